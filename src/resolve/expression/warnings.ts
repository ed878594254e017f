import type * as syntax from "../../syntax/index.js";
import { quoteName } from "../../text/suggest.js";
import { sameExpression } from "../../typed/equality.js";
import type { Expression } from "../../typed/expression.js";
import { sameName } from "../scope.js";
import type { Site } from "./site.js";

/** Warns of comparisons that are valid, but hardly what their author meant. */
export function warnOfMistakes(node: syntax.Operator, operands: readonly Expression[], site: Site): void {
  if (node.operator === "in") return;
  const [left, right] = operands;
  if (left.kind === "column" && sameExpression(left, right)) warnOfHiddenVariable(node, site);
  if ((node.operator === "=" || node.operator === "<>") && node.operands.some(({ kind }) => kind === "null")) {
    const note = `Write ${node.operator === "=" ? "IS NULL" : "IS NOT NULL"} instead.`;
    site.resolver.environment.warn("COMPARISON_WITH_NULL", node.span, "A comparison with NULL is never true.", note);
  }
}

function warnOfHiddenVariable(node: syntax.Operator, { resolver, scope }: Site): void {
  const { environment } = resolver;
  for (const operand of [...node.operands].reverse()) {
    if (operand.kind !== "reference" || operand.name.kind !== "parts" || operand.name.parts.length > 1) continue;
    const [name] = operand.name.parts;
    if (!environment.knownNames("variable").some((variable) => sameName(variable, name))) return;
    const table = scope.findAll([name])[0]?.attribute.qualifier.slice(-1) ?? [];
    const column = table.length > 0 ? `the column of ${quoteName(table)}` : "a column";
    environment.warn(
      "HIDDEN_VARIABLE",
      operand.span,
      `${quoteName([name])} is ${column} here, not the variable`,
      "The column is compared with itself. Rename the variable, or qualify it with the label of its block or the name of its routine.",
    );
    return;
  }
}
