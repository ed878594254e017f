import {
  condition,
  INCOMPARABLE_PIVOT_COLUMN,
  NON_LITERAL_PIVOT_VALUES,
  PIVOT_VALUE_DATA_TYPE_MISMATCH,
  within,
} from "../../../runtime/errors/index.js";
import { BIGINT, type DataType, STRING, structType } from "../../../runtime/values/types.js";
import { applyBuiltin } from "../../functions/apply.js";
import type * as syntax from "../../syntax/index.js";
import { bind, choose, compare, construct, intLiteral, literal, project, reference } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { freeColumnsOf } from "../../typed/free-columns.js";
import { columnsOf } from "../../typed/plan.js";
import { canCast } from "../../types/cast.js";
import { isNumeric } from "../../types/classes.js";
import { coerce } from "../../types/coercion.js";
import { isOrderable } from "../../types/ordering.js";
import { sqlName } from "../../types/rules.js";
import { mapOwnAggregates, withFilter } from "../expression/aggregate.js";
import { isSameForAllRows } from "../expression/clauses.js";
import { columnNameOf } from "../expression/naming.js";
import { resolveReference } from "../expression/reference.js";
import { resolveAt, type Site } from "../expression/site.js";
import type { Resolver } from "../resolver.js";
import { Scope } from "../scope.js";
import { Aggregation } from "./aggregation.js";
import { bindAs, rebind, type Source } from "./source.js";

/**
 * Groups by every column that the clause does not mention, with one filtered aggregate for each value.
 *
 *   PIVOT (sum(x) FOR k IN (1, 2))   →   sum(x) FILTER (WHERE k <=> 1), sum(x) FILTER (WHERE k <=> 2)
 */
export function pivot(input: Source, clause: syntax.PivotClause, resolver: Resolver): Source {
  const site: Site = { resolver, scope: input.scope, clause: "PIVOT" };
  const key = resolveKey(clause.columns, site);
  const resolveMeasures = (): Expression[] => clause.aggregates.map(({ expression }) => resolveAt(site, expression));
  const measures = resolveMeasures();
  const mentioned = new Set([key, ...measures].flatMap((expression) => [...freeColumnsOf(expression)]));
  const kept = input.scope.visible.filter(({ column }) => !mentioned.has(column));
  const aggregation = new Aggregation(input, { keys: kept.map(({ column }) => reference(column)) }, site);
  // Spark has two ways to pivot. The one that it takes for numbers gives NULL for no rows, even from count.
  const nullWhenAbsent = measures.every(({ type }) => isNumeric(type) || type.kind === "boolean");

  const cells = clause.values.flatMap((item) => {
    const value = within(item.span, () => resolveValue(item.expression, key.type, site));
    const heading = item.alias ?? headingOf(value, resolver);
    const test = compare("<=>", key, coerce(value, key.type, resolver.environment.ansi));
    return resolveMeasures().map((measure, index) => {
      const { alias, expression, span } = clause.aggregates[index];
      const name = measures.length === 1 ? heading : `${heading}_${alias ?? columnNameOf(expression, site)}`;
      const present = nullWhenAbsent ? onlyWithRows(measure, resolver) : measure;
      const cell = mapOwnAggregates(present, (aggregate) => withFilter(aggregate, test));
      return bind(
        name,
        within(span, () => aggregation.overGroups(cell)),
      );
    });
  });
  const groups = kept.map(({ name }, index) => bindAs(name, reference(aggregation.groups[index].column)));
  const scope = rebind(kept, columnsOf(groups)).join(Scope.of(columnsOf(cells)));
  return { plan: project(aggregation.plan(), [...groups, ...cells]), scope };
}

function resolveKey(columns: readonly syntax.Identifier[], site: Site): Expression {
  const parts = columns.map(({ text, span }) => within(span, () => resolveReference([text], site)));
  const fields = parts.map(({ type }, index) => ({ name: columns[index].text, type }));
  const key = parts.length === 1 ? parts[0] : construct(parts, structType(fields));
  if (!isOrderable(key.type)) throw condition(INCOMPARABLE_PIVOT_COLUMN, { dataType: sqlName(key.type) });
  return key;
}

function resolveValue(node: syntax.Expression, keyType: DataType, site: Site): Expression {
  const value = resolveAt({ ...site, clause: "expression" }, node);
  if (!isSameForAllRows(value)) throw condition(NON_LITERAL_PIVOT_VALUES, {});
  if (canCast(value.type, keyType, "legacy")) return value;
  throw condition(PIVOT_VALUE_DATA_TYPE_MISMATCH, { valueType: sqlName(value.type), pivotType: sqlName(keyType) });
}

const headingOf = (value: Expression, { environment }: Resolver): string =>
  String(environment.constant(coerce(value, STRING, environment.ansi)));

function onlyWithRows(measure: Expression, { environment }: Resolver): Expression {
  if (measure.kind === "aggregate" && measure.primitive !== undefined && measure.primitive !== "count") return measure;
  const rows = applyBuiltin("count", [intLiteral(1)], environment);
  return choose(compare(">", rows, literal(0, BIGINT)), measure, literal(null, measure.type));
}
