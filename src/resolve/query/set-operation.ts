import {
  condition,
  INCOMPATIBLE_COLUMN_TYPE,
  NUM_COLUMNS_MISMATCH,
  UNSUPPORTED_FEATURE,
} from "../../../runtime/errors/index.js";
import type * as syntax from "../../syntax/index.js";
import { quoteName } from "../../text/suggest.js";
import { passThrough, reference } from "../../typed/build.js";
import type { Column, Expression } from "../../typed/expression.js";
import { outputOf, type Plan } from "../../typed/plan.js";
import { containsType } from "../../types/classes.js";
import { listTypes, tryUnify, withFirstFieldNames } from "../../types/coercion.js";
import { collationsIn, INDETERMINATE, requireDeterminate } from "../../types/collation.js";
import type { Resolver } from "../resolver.js";
import { planOfValues, rebind, type Source } from "./source.js";

type Operation = Pick<syntax.SetOperation, "operator" | "all">;

export function resolveSetOperation(node: syntax.SetOperation, resolver: Resolver): Source {
  // UNION and UNION ALL in turn nest to the left, as deep as the query is long.
  const spine: syntax.SetOperation[] = [];
  let first: syntax.Query = node;
  for (; first.kind === "setOperation"; first = first.operands[0]) spine.push(first);
  return spine.reduceRight((left, link) => {
    const others = link.operands.slice(1).map((operand) => resolver.source(operand));
    return combine(link, [left, ...others], resolver.environment.ansi);
  }, resolver.source(first));
}

export function combine({ operator, all }: Operation, sources: readonly Source[], ansi: boolean): Source {
  const name = operator.toUpperCase();
  if (operator === "union") {
    const inputs = align(sources, name, ansi);
    const output = outputOf(inputs[0]).map((column) => ({ ...column }));
    const union: Source = { plan: { kind: "union", inputs, output }, scope: rebind(sources[0].scope.visible, output) };
    return all ? union : distinct(union, name);
  }
  return sources.reduce((earlier, later) => {
    const [left, right] = align([earlier, later], name, ansi);
    const output = outputOf(left);
    requireComparable(output, name);
    return { plan: { kind: "setOperation", operator, all, left, right }, scope: rebind(earlier.scope.visible, output) };
  });
}

export function distinct({ plan, scope }: Source, operation = "DISTINCT"): Source {
  const columns = [...new Set(scope.visible.map(({ column }) => column))];
  requireComparable(columns, operation);
  return { plan: { kind: "aggregate", input: plan, groups: columns.map(passThrough), aggregates: [] }, scope };
}

/** Plans that all give the same types. */
function align(sources: readonly Source[], operation: string, ansi: boolean): Plan[] {
  const rows = sources.map(({ scope }) => scope.visible.map(({ column }) => reference(column)));
  requireSameWidth(rows, operation);
  const columns = sources[0].scope.visible.map(({ name }, index): Expression[] => {
    const values = rows.map((row) => row[index]);
    const unified = tryUnify(values, ansi) ?? tryUnify(withFirstFieldNames(values), ansi);
    if (unified && !collationsIn(unified[0].type).includes(INDETERMINATE)) return unified;
    throw condition(INCOMPATIBLE_COLUMN_TYPE, { operation, name: quoteName([name]), types: listTypes(values) });
  });
  return sources.map((source, index) =>
    planOfValues(
      source,
      columns.map((values) => values[index]),
    ),
  );
}

export function requireSameWidth(rows: readonly (readonly unknown[])[], operation: string): void {
  const uneven = rows.findIndex((row) => row.length !== rows[0].length);
  if (uneven < 0) return;
  const detail = `Query ${uneven + 1} of this ${operation} gives ${rows[uneven].length} columns, and the first gives ${rows[0].length}.`;
  throw condition(NUM_COLUMNS_MISMATCH, { detail });
}

function requireComparable(columns: readonly Column[], operation: string): void {
  for (const { name, type } of columns) {
    requireDeterminate(type);
    const refused = ["map", "variant"].find((kind) => containsType(type, (part) => part.kind === kind))?.toUpperCase();
    if (refused === undefined) continue;
    const detail = `${operation} cannot compare the column ${quoteName([name])}, since it holds a ${refused}.`;
    throw condition(UNSUPPORTED_FEATURE, { detail }, `SET_OPERATION_ON_${refused}_TYPE`);
  }
}
