import { bind, ONE_ROW, project } from "../typed/build.js";
import type { Expression } from "../typed/expression.js";
import type { Plan, Project } from "../typed/plan.js";
import { bottomUp, transformExpressions } from "../typed/rewrite.js";
import { hasSubquery, type Rewrite, transform } from "../typed/traverse-expression.js";
import { visitPlan } from "../typed/traverse-plan.js";
import { Estimates } from "./estimates.js";
import { Variance } from "./properties.js";
import { boundScans } from "./rules/bound-scans.js";
import { decorrelate } from "./rules/decorrelate.js";
import { extractJoinKeys } from "./rules/extract-join-keys.js";
import { factorDisjunction } from "./rules/factor-disjunctions.js";
import { factorValues } from "./rules/factor-values.js";
import { constantFolder } from "./rules/fold-constants.js";
import { keepTopRows } from "./rules/keep-top-rows.js";
import { lookUpRows } from "./rules/look-up-rows.js";
import { mergeProjections } from "./rules/merge-projections.js";
import { orderJoins } from "./rules/order-joins.js";
import { pruneColumns } from "./rules/prune-columns.js";
import { pushFilters } from "./rules/push-filters.js";
import { readRowCount } from "./rules/read-row-count.js";
import { rememberSubqueries } from "./rules/remember-subqueries.js";
import { removeIdleWork } from "./rules/remove-idle-work.js";
import { turnInIntoExists, turnSettledInIntoExists } from "./rules/turn-in-into-exists.js";
import { turnInIntoJoin } from "./rules/turn-in-into-join.js";
import type { Statistics } from "./statistics.js";

export { type Statistics, statisticsOf } from "./statistics.js";

type Feature = Plan["kind"] | "subquery";
type Rule = (plan: Plan, estimates: Estimates, variance: Variance) => Plan;

interface Pass {
  /** It is skipped for a statement that has none of these. */
  readonly needs?: readonly Feature[];
  readonly run: Rule;
}

/** Tries the rules, in order, on each node of a statement, from the leaves up. */
function everywhere(...rules: readonly Rule[]): Rule {
  return (plan, estimates, variance) =>
    bottomUp(plan, (node) => rules.reduce((current, rule) => rule(current, estimates, variance), node));
}

const PASSES: readonly Pass[] = [
  { run: simplifyPlan },
  { needs: ["filter", "join"], run: pushFilters },
  { needs: ["subquery"], run: everywhere(turnInIntoJoin) },
  { needs: ["join", "subquery"], run: orderJoins },
  { needs: ["filter", "join", "limit"], run: everywhere(lookUpRows, extractJoinKeys, keepTopRows) },
  { needs: ["subquery", "join", "recursive"], run: (plan, _, variance) => decorrelate(plan, variance) },
  { run: pruneColumns },
  { run: everywhere(factorValues, mergeProjections, readRowCount) },
  { needs: ["filter"], run: everywhere(boundScans) },
  { needs: ["subquery", "join"], run: everywhere(rememberSubqueries) },
];

/** A plan with the same output columns and rows, which is cheaper to run. */
export function optimizePlan(plan: Plan, statistics: Statistics): Plan {
  const features = featuresOf(plan);
  const estimates = new Estimates(statistics);
  const passes = PASSES.filter(({ needs }) => needs?.some((feature) => features.has(feature)) ?? true);
  return passes.reduce((current, { run }) => run(current, estimates, new Variance(current)), plan);
}

export function optimizeExpression(expression: Expression, statistics: Statistics): Expression {
  if (!hasSubquery(expression)) return transform(expression, simplifier());
  const optimized = optimizePlan(project(ONE_ROW, [bind("value", expression)]), statistics) as Project;
  return optimized.bindings[0].value;
}

function simplifier(): Rewrite {
  const fold = constantFolder();
  return (expression) => turnSettledInIntoExists(factorDisjunction(fold(expression)));
}

function simplifyPlan(plan: Plan): Plan {
  const simplify = simplifier();
  return bottomUp(plan, (node) => turnInIntoExists(removeIdleWork(transformExpressions(node, simplify))));
}

function featuresOf(plan: Plan): Set<Feature> {
  const features = new Set<Feature>();
  visitPlan(plan, {
    plan: ({ kind }) => features.add(kind),
    expression: ({ kind }) => kind === "subquery" && features.add(kind),
  });
  return features;
}
