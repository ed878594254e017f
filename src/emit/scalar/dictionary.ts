import type { Column, Expression } from "../../typed/expression.js";
import { operandsOf } from "../../typed/traverse-expression.js";
import { allOf, anyOf, atom, type Code, compose, conditional, not, Precedence, relation } from "../code.js";
import type { Scope } from "../scope.js";

/**
 * In a long loop, a test that reads only one column of strings in a table is made once for each entry of that column's dictionary.
 * Its verdicts are kept by code: 0 until it is known, then 1 or 2. A code beyond the dictionary is never remembered.
 */
export function testByDictionary(expression: Expression, scope: Scope, emit: (scope: Scope) => Code): Code | undefined {
  const column = scope.situation.loop?.isLong ? soleColumnOf(expression) : undefined;
  const operand = column && scope.column(column);
  const dictionary = operand?.cell?.dictionary;
  if (!column || !operand || !dictionary) return undefined;

  const draft = scope.draft();
  draft.bind(column, { ...operand, nullIf: [], whole: undefined, cell: undefined });
  const test = emit(draft);
  if (!draft.body.isEmpty) return undefined;

  const name = scope.freshInStatement(`${column.name}Verdicts`);
  const declaration = `const ${name} = new Uint8Array(${dictionary.vector}.entries.length);`;
  scope.statement.hoists.declare(name, () => ({ names: [name], declaration }));
  const verdict = conditional(test, atom("2"), atom("1"));
  const remembered = compose(`${name}[${dictionary.code.text}] ||= ${verdict.text}`, Precedence.assignment, [verdict]);
  return allOf([not(anyOf(operand.nullIf)), relation(remembered, "===", atom("2"))]);
}

/** The only column that a simple expression reads, if the expression is NULL whenever that column is. */
function soleColumnOf(expression: Expression): Column | undefined {
  const columns = new Set<Column>();
  const pending = [expression];
  for (let part = pending.pop(); part && columns.size < 2; part = pending.pop()) {
    if (part.kind === "column") columns.add(part.column);
    else if (!propagatesNull(part)) return undefined;
    for (const operand of operandsOf(part)) pending.push(operand);
  }
  return columns.size === 1 ? [...columns][0] : undefined;
}

function propagatesNull(part: Expression): boolean {
  switch (part.kind) {
    case "call": {
      const isStrict = part.nulls === "propagate" || part.nulls === "introduce";
      return isStrict && !part.volatile && part.arguments.every(({ kind }) => kind !== "lambda");
    }
    case "comparison":
      return part.operator !== "<=>";
    case "inList":
      return part.items.every(({ kind }) => kind === "literal");
    default:
      return part.kind === "literal" || part.kind === "variable";
  }
}
