import type * as Syntax from "../../syntax/index.js";
import { type Node, nodesIn } from "../../syntax/walk.js";
import { partsOf, type Rule, statementsWithin } from "../outline.js";

const JOINING = new Set(["concat", "concat_ws", "format_string", "printf", "replace", "array_join"]);

const joinsText = (node: Node): boolean =>
  (node.kind === "operator" && node.operator === "||") ||
  (node.kind === "call" && JOINING.has(partsOf(node.name).join(".")));

/** How the caller's text has reached a value. */
interface Taint {
  readonly parameter: string;
  readonly joined: boolean;
}

/** Follows parameters through the variables that they are assigned to, in the order in which the script is written. */
export const concatenatedParameter: Rule = ({ syntax, around }) => {
  const isRoot = syntax.kind === "createProcedure" || around.length === 0;
  if (!isRoot) return [];
  const parameters = syntax.kind === "createProcedure" ? syntax.parameters.filter(({ mode }) => mode !== "out") : [];
  const taints = new Map(
    parameters.map(({ name }): [string, Taint] => [name.toLowerCase(), { parameter: `\`${name}\``, joined: false }]),
  );
  return statementsWithin([syntax]).flatMap((inner) => {
    for (const [name, value] of assignmentsOf(inner)) {
      const taint = value && taintOf(value, taints);
      if (taint) taints.set(name, taint);
    }
    const taint = inner.kind === "executeImmediate" ? taintOf(inner.text, taints) : undefined;
    if (inner.kind !== "executeImmediate" || !taint?.joined) return [];
    return {
      code: "CONCATENATED_PARAMETER",
      span: inner.text.span,
      message: `The parameter ${taint.parameter} becomes part of this text, so a caller can change what it does.`,
      note: "Pass a value with USING, and a name with IDENTIFIER(?).",
    };
  });
};

function assignmentsOf(syntax: Syntax.Statement): [string, Syntax.Expression | undefined][] {
  const last = (name: Syntax.Name): string => partsOf(name).at(-1) ?? "";
  if (syntax.kind === "declareVariable") return syntax.names.map((name) => [last(name), syntax.default?.expression]);
  return syntax.kind === "setVariables" ? syntax.assignments.map(({ target, value }) => [last(target), value]) : [];
}

function taintOf(value: Syntax.Expression, taints: ReadonlyMap<string, Taint>): Taint | undefined {
  // What a query or a condition reads chooses the text, but is not in it.
  const nodes = nodesIn(
    value,
    (node) => node.kind !== "subquery" && !(node.kind === "operator" && node.operator !== "||"),
  );
  const found = nodes.flatMap((node): Taint | [] => {
    if (node.kind === "marker") return { parameter: `:${node.key}`, joined: false };
    return (node.kind === "reference" && taints.get(partsOf(node.name).at(-1) ?? "")) || [];
  });
  return (
    found[0] && { parameter: found[0].parameter, joined: found.some(({ joined }) => joined) || nodes.some(joinsText) }
  );
}
