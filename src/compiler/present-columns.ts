import { literal } from "../typed/build.js";
import type { AggregateCall, Column, Expression, Static, WindowCall } from "../typed/expression.js";
import { mayBeNull } from "../typed/nullability.js";
import { type Binding, columnsOf, type Join, outputOf, type Plan, type SharedRows } from "../typed/plan.js";
import { isExpression, transform } from "../typed/traverse-expression.js";

type Present = ReadonlySet<Column>;
/** For the rows that several scans read, which of their columns are present. */
type Shared = ReadonlyMap<SharedRows, readonly boolean[]>;

const NONE: Present = new Set();
const NEVER_NULL =
  /^(list|set)Accumulator$|^window(RowNumber|Rank|DenseRank|PercentRank|CumulativeDistribution|Tiles)$/;
const NULL_FOR_NO_VALUES = /^(first|last|extreme)Accumulator$/;

/** For each output column of a plan, whether it is certain not to be NULL. */
export function presenceOf(plan: Plan, shared: Shared = new Map()): boolean[] {
  const present = presentColumns(plan, shared);
  return outputOf(plan).map((column) => present.has(column));
}

/** Puts a constant in place of each scalar subquery that always has a value, for `mayBeNull` to see. */
export const withPresentSubqueries = (expression: Expression): Expression =>
  transform(expression, (part) =>
    part.kind === "subquery" && part.form === "scalar" && hasRows(part.plan) && presenceOf(part.plan)[0]
      ? literal(0, part.type)
      : part,
  );

function hasRows(plan: Plan): boolean {
  if (plan.kind === "project" || plan.kind === "with") return hasRows(plan.input);
  return plan.kind === "aggregate" ? plan.groups.length === 0 : plan.kind === "values" && plan.rows.length > 0;
}

const isPresent = (value: Expression, present: Present): boolean => !mayBeNull(withPresentSubqueries(value), present);

const among = <Source>(bindings: readonly Binding<Source>[], test: (value: Source) => boolean): Column[] =>
  columnsOf(bindings.filter(({ value }) => test(value)));

function presentColumns(plan: Plan, shared: Shared): Present {
  const input = "input" in plan && plan.kind !== "with" ? presentColumns(plan.input, shared) : NONE;
  switch (plan.kind) {
    case "scan": {
      const keys = plan.lookup?.map(({ position }) => position) ?? [];
      return new Set(among(plan.columns, (at) => plan.table.columns[at].notNull || keys.includes(at)));
    }
    case "sharedScan":
      return new Set(among(plan.columns, (at) => shared.get(plan.shared)?.[at] ?? false));
    case "range":
      return new Set([plan.column]);
    case "values":
    case "expand":
      return new Set(plan.output.filter((_, at) => plan.rows.every((row) => isPresent(row[at], input))));
    case "filter":
      return new Set([...input, ...requiredBy(plan.condition)]);
    case "sort":
    case "limit":
    case "generate":
      return input;
    case "window":
      return new Set([...input, ...among(plan.calls, (call) => windowIsPresent(call, input))]);
    case "project":
      return new Set(among(plan.bindings, (value) => isPresent(value, input)));
    case "aggregate":
      return new Set([
        ...among(plan.groups, (value) => isPresent(value, input)),
        ...among(plan.aggregates, (call) => aggregateIsPresent(call, plan.groups.length > 0, input)),
      ]);
    case "join":
      return presentAfterJoin(plan, shared);
    case "union": {
      const inputs = plan.inputs.map((part) => presenceOf(part, shared));
      return new Set(plan.output.filter((_, at) => inputs.every((present) => present[at])));
    }
    case "setOperation":
      return presentColumns(plan.left, shared);
    case "with":
      return presentColumns(plan.input, new Map(shared).set(plan.shared, presenceOf(plan.definition, shared)));
    case "recursive":
      for (let assumed = presenceOf(plan.anchor, shared); ; ) {
        const next = presenceOf(plan.step, new Map(shared).set(plan.shared, assumed));
        if (assumed.every((present, at) => !present || next[at]))
          return new Set(plan.output.filter((_, at) => assumed[at]));
        assumed = assumed.map((present, at) => present && next[at]);
      }
  }
}

function presentAfterJoin({ type, left, right, keys, condition }: Join, shared: Shared): Present {
  const compared = keys.flatMap((key) => (key.nullSafe ? [] : [key.left, key.right])).flatMap(propagatedBy);
  return new Set([
    ...(type === "right" || type === "full" ? NONE : presentColumns(left, shared)),
    ...(type === "inner" || type === "right" ? presentColumns(right, shared) : NONE),
    ...(type === "inner" || type === "semi" ? [...compared, ...(condition ? requiredBy(condition) : [])] : NONE),
  ]);
}

const nameOf = (code: Static): string =>
  code.kind === "export" ? code.name : code.kind === "prepared" ? code.implementation : "";

function aggregateIsPresent(call: AggregateCall, hasInput: boolean, present: Present): boolean {
  const name = nameOf(call.accumulator);
  if (call.primitive === "count" || NEVER_NULL.test(name)) return true;
  const hasValues = hasInput && !call.filter && call.arguments.every((value) => isPresent(value, present));
  return hasValues && (call.primitive !== undefined || NULL_FOR_NO_VALUES.test(name));
}

function windowIsPresent({ function: call, frame: { start, end } }: WindowCall, present: Present): boolean {
  if (call.kind === "windowFunction") return NEVER_NULL.test(nameOf(call.implementation));
  const holdsOwnRow = [start, end].every(
    (bound, side) =>
      bound.kind !== "value" && (bound.kind !== "rows" || (side ? bound.offset >= 0 : bound.offset <= 0)),
  );
  return aggregateIsPresent(call, holdsOwnRow, present);
}

/** The columns that are not NULL wherever a condition is true. */
function requiredBy(condition: Expression): Column[] {
  switch (condition.kind) {
    case "and":
      return condition.operands.flatMap(requiredBy);
    case "or":
      return condition.operands.map(requiredBy).reduce((left, right) => left.filter((one) => right.includes(one)));
    case "not":
      return propagatedBy(condition.operand.kind === "isNull" ? condition.operand.operand : condition.operand);
    default:
      return propagatedBy(condition);
  }
}

/** The columns whose NULL makes an expression NULL. */
function propagatedBy(expression: Expression): Column[] {
  switch (expression.kind) {
    case "column":
      return [expression.column];
    case "comparison":
      return expression.operator === "<=>" ? [] : [expression.left, expression.right].flatMap(propagatedBy);
    case "inList":
      return expression.items.length > 0 ? propagatedBy(expression.operand) : [];
    case "call":
      return expression.nulls === "propagate" || expression.nulls === "introduce"
        ? expression.arguments.filter(isExpression).flatMap(propagatedBy)
        : [];
    default:
      return [];
  }
}
