import { conjunctsOf } from "../typed/build.js";
import type { Column, Expression } from "../typed/expression.js";
import { freeColumnsOf } from "../typed/free-columns.js";
import { type Join, outputOf, type Plan } from "../typed/plan.js";
import type { Estimates } from "./estimates.js";
import { asKey, hasCorrelatedSubquery, isVolatile } from "./properties.js";

/** Some of the relations, joined. */
export type JoinTree = { readonly rows: number } & (
  | { readonly relation: Plan }
  | { readonly first: JoinTree; readonly second: JoinTree; readonly conditions: readonly Expression[] }
);

interface Edge {
  readonly condition: Expression;
  /** The positions of the relations that it reads. */
  readonly relations: readonly number[];
  /** For an equality, the number of values that its key can have, and the rows of the smaller of its two tables. */
  readonly key?: { readonly domain: number; readonly rows: number };
}

export const isReorderable = (plan: Plan): plan is Join =>
  plan.kind === "join" && plan.type === "inner" && !plan.lateral && !(plan.condition && isVolatile(plan.condition));

/** The relations and conditions of a nest of inner joins. */
export function flattenJoins(
  plan: Plan,
  relations: Plan[] = [],
  conditions: Expression[] = [],
): [Plan[], Expression[]] {
  if (isReorderable(plan)) {
    flattenJoins(plan.left, relations, conditions);
    flattenJoins(plan.right, relations, conditions);
    for (const condition of conjunctsOf(plan.condition)) conditions.push(condition);
  } else {
    relations.push(plan);
  }
  return [relations, conditions];
}

/** Joins, again and again, the two connected parts that give the fewest rows. Only unconnected parts make a product. */
export function chooseJoinTree(
  relations: readonly Plan[],
  conditions: readonly Expression[],
  estimates: Estimates,
): JoinTree {
  let treeOf: JoinTree[] = relations.map((relation) => ({ relation, rows: estimates.rowsOf(relation) }));
  let edges = edgesOf(relations, conditions, estimates);
  for (let joins = 1; joins < relations.length; joins++) {
    const trees = treeOf;
    const [first, second] = bestPair(trees, edges, estimates);
    const isJoined = (relation: number): boolean => trees[relation] === first || trees[relation] === second;
    const used = edges.filter((edge) => edge.relations.every(isJoined));
    const rows = rowsOfPair(first, second, used, estimates);
    const joined = { first, second, rows, conditions: used.map(({ condition }) => condition) };
    edges = edges.filter((edge) => !used.includes(edge));
    treeOf = trees.map((tree, relation) => (isJoined(relation) ? joined : tree));
  }
  return treeOf[0];
}

function edgesOf(relations: readonly Plan[], conditions: readonly Expression[], estimates: Estimates): Edge[] {
  const owners = new Map<Column, number>(
    relations.flatMap((relation, index) => outputOf(relation).map((column) => [column, index] as const)),
  );
  const readBy = (expression: Expression): number[] => [
    ...new Set([...freeColumnsOf(expression)].flatMap((column) => owners.get(column) ?? [])),
  ];
  const readsOne = (side: Expression): boolean => readBy(side).length === 1;
  return conditions.map((condition) => {
    const edge = { condition, relations: readBy(condition) };
    const key = !hasCorrelatedSubquery(condition) && asKey(condition, readsOne, readsOne);
    if (!key) return edge;
    const rows = Math.min(...edge.relations.map((relation) => estimates.unfilteredRowsOf(relations[relation])));
    const domain = Math.min(
      rows,
      Math.max(estimates.distinctOf(key.left) ?? rows, estimates.distinctOf(key.right) ?? rows),
    );
    return { ...edge, key: { domain, rows } };
  });
}

function bestPair(treeOf: readonly JoinTree[], edges: readonly Edge[], estimates: Estimates): [JoinTree, JoinTree] {
  const trees = [...new Set(treeOf)];
  const places = new Map(trees.map((tree, place) => [tree, place]));
  const between = new Map<number, Edge[]>();
  for (const edge of edges) {
    const ends = [...new Set(edge.relations.map((relation) => places.get(treeOf[relation]) ?? 0))];
    const pair = Math.min(...ends) * trees.length + Math.max(...ends);
    if (ends.length === 2) between.set(pair, [...(between.get(pair) ?? []), edge]);
  }
  const candidates = [...between].map(([pair, connecting]) => {
    const [first, second] = [trees[Math.floor(pair / trees.length)], trees[pair % trees.length]];
    return {
      first,
      second,
      keyed: connecting.some(({ key }) => key),
      rows: rowsOfPair(first, second, connecting, estimates),
    };
  });
  // Sizes may be stale, and a join without a key is quadratic, so it waits until there is no other.
  const [best] = candidates.sort((one, other) => Number(other.keyed) - Number(one.keyed) || one.rows - other.rows);
  return best ? [best.first, best.second] : [trees[0], trees[1]];
}

/** Several keys together have no more values than the smaller table has rows. */
function rowsOfPair(first: JoinTree, second: JoinTree, edges: readonly Edge[], estimates: Estimates): number {
  const keys = edges.flatMap(({ key }) => key ?? []);
  const combinations = keys.reduce((product, { domain }) => product * domain, 1);
  const share = edges.reduce((product, edge) => (edge.key ? product : product * estimates.shareOf(edge.condition)), 1);
  return Math.max(
    1,
    (first.rows * second.rows * share) / Math.min(combinations, Math.max(1, ...keys.map(({ rows }) => rows))),
  );
}
