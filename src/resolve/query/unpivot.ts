import {
  condition,
  UNPIVOT_VALUE_DATA_TYPE_MISMATCH,
  UNPIVOT_VALUE_SIZE_MISMATCH,
  within,
} from "../../../runtime/errors/index.js";
import { STRING } from "../../../runtime/values/types.js";
import type * as syntax from "../../syntax/index.js";
import { quoteName } from "../../text/suggest.js";
import { filter, isNull, not, or, reference, stringLiteral } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { listTypes, tryUnify } from "../../types/coercion.js";
import { widerTypeWithoutStrings } from "../../types/common-type.js";
import { resolveReference } from "../expression/reference.js";
import type { Site } from "../expression/site.js";
import type { Resolver } from "../resolver.js";
import { Scope } from "../scope.js";
import { rebind, type Source, sourceOf } from "./source.js";

/** Gives each input row once for each group of columns, with the columns that the clause does not mention. */
export function unpivot(input: Source, clause: syntax.UnpivotClause, resolver: Resolver): Source {
  const site: Site = { resolver, scope: input.scope, clause: "expression" };
  const { valueColumns, groups } = clause;
  const members = groups.map(({ columns }) => {
    if (columns.length !== valueColumns.length) {
      throw condition(UNPIVOT_VALUE_SIZE_MISMATCH, { names: String(valueColumns.length) }).at(columns[0].span);
    }
    return columns.map(({ parts, span }) => within(span, () => resolveReference(parts, site)));
  });
  const mentioned = new Set(members.flat().map((value) => value.kind === "column" && value.column));
  const kept = input.scope.visible.filter(({ column }) => !mentioned.has(column));
  const stacks = valueColumns.map((name, index) =>
    unifyStack(
      name,
      members.map((values) => values[index]),
      resolver.environment.ansi,
    ),
  );

  const values = valueColumns.map((name, index) => ({ name, type: stacks[index][0].type }));
  const output = [
    ...kept.map(({ name, column }) => ({ ...column, name })),
    { name: clause.nameColumn, type: STRING },
    ...values,
  ];
  const rows = groups.map(({ alias, columns }, index) => [
    ...kept.map(({ column }) => reference(column)),
    stringLiteral(alias ?? columns.map(({ parts }) => parts.at(-1)).join("_")),
    ...stacks.map((stack) => stack[index]),
  ]);
  const tests = clause.includeNulls ? [] : [or(values.map((column) => not(isNull(reference(column)))))];
  const plan = filter({ kind: "expand", input: input.plan, output, rows }, tests);
  if (clause.alias !== undefined) return sourceOf(plan, [clause.alias]);
  return { plan, scope: rebind(kept, output).join(Scope.of(output.slice(kept.length))) };
}

function unifyStack(name: string, values: readonly Expression[], ansi: boolean): Expression[] {
  const unified = tryUnify(values, ansi, widerTypeWithoutStrings);
  if (unified) return unified;
  throw condition(UNPIVOT_VALUE_DATA_TYPE_MISMATCH, { name: quoteName([name]), types: listTypes(values) });
}
