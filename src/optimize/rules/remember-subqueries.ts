import { arrayType, structType } from "../../../runtime/values/types.js";
import { construct, exported, reference } from "../../typed/build.js";
import type { AggregateCall, Column, Subquery } from "../../typed/expression.js";
import { freeColumnsOfPlan } from "../../typed/free-columns.js";
import { type Join, outputOf, type Plan } from "../../typed/plan.js";
import { mapSubqueries } from "../../typed/rewrite.js";
import { inputsOf } from "../../typed/traverse-plan.js";
import { isFloating } from "../../types/classes.js";
import { comparesNatively } from "../../types/ordering.js";
import type { Estimates } from "../estimates.js";
import { isVolatilePlan, type Variance } from "../properties.js";

/** Reading this few rows again costs less than remembering what came of them. */
const FEW_ROWS = 8;

/**
 * Runs a correlated subquery once for each combination of the outer values that it reads.
 *
 *   (SELECT avg(pay) FROM staff WHERE team = o.team)   →   the same, once for each team
 */
export function rememberSubqueries(plan: Plan, estimates: Estimates, variance: Variance): Plan {
  const keyOf = (inner: Plan): Column[] | undefined => {
    const outer = [...freeColumnsOfPlan(inner)];
    const possible =
      outer.length > 0 && outer.every(isPrimitive) && !isVolatilePlan(inner) && !variance.readsVaryingRows(inner);
    return possible && readsManyRows(inner, estimates) ? outer : undefined;
  };
  const asGenerator = isSummary(plan) && keyOf(plan.right) ? throughArray(plan) : plan;
  return mapSubqueries(asGenerator, (subquery) => ({ ...subquery, cachedBy: keyOf(subquery.plan) }));
}

const isPrimitive = ({ type }: Column): boolean => type.kind === "string" || isFloating(type) || comparesNatively(type);

function readsManyRows(plan: Plan, estimates: Estimates): boolean {
  if (plan.kind === "values") return plan.rows.length > FEW_ROWS;
  if (plan.kind === "scan") return (estimates.provenMatchesOf(plan) ?? Number.POSITIVE_INFINITY) > FEW_ROWS;
  const inputs = inputsOf(plan);
  return inputs.length === 0 || inputs.some((input) => readsManyRows(input, estimates));
}

function isSummary(plan: Plan): plan is Join {
  const isLateral = plan.kind === "join" && plan.lateral && plan.condition === undefined;
  return isLateral === true && (plan.type === "inner" || plan.type === "left") && reducesRows(plan.right);
}

const reducesRows = (plan: Plan): boolean =>
  plan.kind === "aggregate" || plan.kind === "limit" || plan.kind === "window" || inputsOf(plan).some(reducesRows);

/** A lateral side becomes a subquery that gives an array of its rows, which can be remembered like any other. */
function throughArray({ type: joinType, left, right }: Join): Plan {
  const columns = outputOf(right);
  const row = construct(columns.map(reference), structType(columns.map(({ name, type }) => ({ name, type }))));
  const type = arrayType(row.type);
  const accumulator = exported("listAccumulator");
  const value: AggregateCall = { kind: "aggregate", type, accumulator, arguments: [row], skipsNulls: false };
  const plan: Plan = {
    kind: "aggregate",
    input: right,
    groups: [],
    aggregates: [{ column: { name: "rows", type }, value }],
  };
  const rows: Subquery = { kind: "subquery", type, form: "scalar", operands: [], plan };
  return { kind: "generate", input: left, rows, columns, outer: joinType === "left" };
}
