// `GROUP BY window(time, …)` adds a column named `window` to the rows, and groups by that. So does `session_window`.

import { applyBuiltin } from "../../functions/apply.js";
import type * as syntax from "../../syntax/index.js";
import { choose, compare, construct, field, literal, reference } from "../../typed/build.js";
import type { AggregateCall, Column, Expression, FrameBound, GeneratorCall } from "../../typed/expression.js";
import type { Plan } from "../../typed/plan.js";
import { resolveGenerator } from "../expression/call.js";
import { columnNameOf } from "../expression/naming.js";
import type { Site } from "../expression/site.js";
import type { Resolver } from "../resolver.js";
import { Scope } from "../scope.js";
import { generate, generatedColumns } from "./generate.js";
import { bindAs, extend, type Source } from "./source.js";

const isTimeWindow = (node: syntax.Expression): boolean =>
  node.kind === "call" && node.name.kind === "parts" && /^(session_)?window$/i.test(node.name.parts.join("."));

/** The rows with the window's column, and the query with a reference to it in place of each such call. */
export function withTimeWindow(input: Source, select: syntax.Select, resolver: Resolver): [Source, syntax.Select] {
  const { groupBy } = select;
  const keys = groupBy?.elements.flatMap((element) => (element.kind === "expression" ? element.expression : [])) ?? [];
  const call = keys.find(isTimeWindow);
  if (groupBy === undefined || call === undefined) return [input, select];

  const site: Site = { resolver, clause: "SELECT", scope: input.scope };
  const generator = resolveGenerator(call, site) as GeneratorCall;
  const [generated] = generatedColumns(generator);
  const rows = generate(input.plan, generator, [generated]);
  const otherKeys = (): Expression[] =>
    keys.filter((key) => key !== call).map((key) => resolver.expression(key, input.scope));
  const [plan, column] =
    generated.name === "window" ? [rows, generated] : mergeSessions(rows, generated, otherKeys(), resolver);

  const replace = (node: syntax.Expression): syntax.Expression => {
    if (node.kind === "field") return { ...node, operand: replace(node.operand) };
    if (!isTimeWindow(node) || columnNameOf(node, site) !== columnNameOf(call, site)) return node;
    return { kind: "reference", name: { kind: "parts", parts: [column.name], span: node.span }, span: node.span };
  };
  const elements = groupBy.elements.map((element) =>
    element.kind === "expression" ? { ...element, expression: replace(element.expression) } : element,
  );
  const items = select.items.map((item) => ({ ...item, expression: replace(item.expression) }));
  return [
    { plan, scope: input.scope.join(Scope.of([column])) },
    { ...select, items, groupBy: { ...groupBy, elements } },
  ];
}

/** Gives each row the span of all the sessions that touch its own, directly or through others, within its group. */
function mergeSessions(rows: Plan, own: Column, keys: readonly Expression[], resolver: Resolver): [Plan, Column] {
  const [start, end] = [0, 1].map((index) => field(reference(own), index));
  let plan = rows;
  const latest = (value: Expression, partition: readonly Expression[], until: FrameBound): Expression => {
    const column = { name: "latest", type: value.type };
    const maximum = applyBuiltin("max", [value], resolver.environment) as AggregateCall;
    const order = [{ value: start, descending: false, nullsFirst: true }];
    const frame = { start: { kind: "unbounded" }, end: until } as const;
    plan = {
      kind: "window",
      input: plan,
      calls: [{ column, value: { kind: "window", type: value.type, function: maximum, partition, order, frame } }],
    };
    return reference(column);
  };
  const reach = latest(end, keys, { kind: "rows", offset: -1 });
  const opening = choose(compare("<=", start, reach), literal(null, start.type), start);
  const mergedStart = latest(opening, keys, { kind: "peers" });
  const mergedEnd = latest(end, [...keys, mergedStart], { kind: "unbounded" });
  const merged = bindAs(own.name, construct([mergedStart, mergedEnd], own.type));
  return [extend(plan, [merged]), merged.column];
}
