import {
  CANNOT_MERGE_INCOMPATIBLE_DATA_TYPE,
  condition,
  INVALID_RECURSIVE_CTE,
  INVALID_RECURSIVE_REFERENCE,
  UNION_NOT_SUPPORTED_IN_RECURSIVE_CTE,
  within,
} from "../../../runtime/errors/index.js";
import { sameType } from "../../../runtime/values/types.js";
import type * as syntax from "../../syntax/index.js";
import { quoteName } from "../../text/suggest.js";
import { reference } from "../../typed/build.js";
import { passesThrough } from "../../typed/free-columns.js";
import type { Aggregate, Plan, SharedRows } from "../../typed/plan.js";
import { contains } from "../../typed/traverse-expression.js";
import { expressionsOf, inputsOf } from "../../typed/traverse-plan.js";
import { coerce, commonType } from "../../types/coercion.js";
import { sqlName } from "../../types/rules.js";
import type { Resolver } from "../resolver.js";
import type { Scope } from "../scope.js";
import { combine, requireSameWidth } from "./set-operation.js";
import { scanShared } from "./shared-scan.js";
import { planOf, planOfValues, rebind, type Source, withAlias } from "./source.js";
import type { withTables } from "./table-expressions.js";

const DEFAULT_LEVEL_LIMIT = 100;
const DEFAULT_ROW_LIMIT = 1_000_000;

/** A table expression of WITH RECURSIVE. It need not read itself. */
export function resolveRecursive(
  table: syntax.TableExpression,
  around: Resolver,
  enter: typeof withTables,
): Source & { recursive: boolean } {
  const self = new SelfReference(table);
  const descend = (query: syntax.Query, resolver: Resolver): Source => {
    if (query.kind === "with") return enter(query.with, resolver, (inner) => descend(query.query, inner));
    if (query.kind === "setOperation" && query.operator === "union") return resolveUnion(query, self, resolver);
    return self.named(resolver.source(query));
  };
  const tables = { name: table.name.text.toLowerCase(), read: () => self.read(), earlier: around.enclosure.tables };
  const source = within(table.span, () => descend(table.query, around.enclosedBy({ tables })));
  return { ...source, recursive: self.isRead };
}

/** The table's own name within its definition. It has columns only once the anchor is resolved. */
class SelfReference {
  readonly shared: SharedRows;
  anchor: Scope | undefined;
  isRead = false;

  constructor(readonly table: syntax.TableExpression) {
    this.shared = { name: table.name.text };
  }

  named(source: Source): Source {
    return withAlias(source, { ...this.table, name: this.shared.name });
  }

  read(): Source {
    if (this.anchor === undefined) throw condition(INVALID_RECURSIVE_CTE, { name: quoteName([this.shared.name]) });
    this.isRead = true;
    return scanShared(this.shared, this.anchor);
  }
}

function resolveUnion(union: syntax.SetOperation, self: SelfReference, resolver: Resolver): Source {
  const { environment } = resolver;
  const operands = union.operands.slice(0, -1);
  const anchor = self.named(resolver.source(operands.length === 1 ? operands[0] : { ...union, operands }));
  self.anchor = anchor.scope;
  const step = resolver.source(union.operands[operands.length]);
  if (!self.isRead) return combine(union, [anchor, step], environment.ansi);
  if (!union.all) throw condition(UNION_NOT_SUPPORTED_IN_RECURSIVE_CTE, {});
  checkPlaces(step.plan, new Set([self.shared]));

  const { visible } = anchor.scope;
  const output = visible.map(({ name, column }) => ({ name, type: column.type }));
  const setting = environment.setting("spark.sql.cteRecursionLevelLimit");
  const levelLimit = self.table.maximumRecursion ?? Number(setting ?? DEFAULT_LEVEL_LIMIT);
  const rowLimit = Number(environment.setting("spark.sql.cteRecursionRowLimit") ?? DEFAULT_ROW_LIMIT);
  return {
    plan: {
      kind: "recursive",
      shared: self.shared,
      anchor: planOf(anchor),
      step: inTypesOf(anchor.scope, step, environment.ansi),
      output,
      levelLimit: levelLimit >= 0 ? levelLimit : Number.MAX_SAFE_INTEGER,
      rowLimit: rowLimit >= 0 ? rowLimit : Number.MAX_SAFE_INTEGER,
    },
    scope: rebind(visible, output),
  };
}

/** The anchor alone decides the types, so the step may only be narrower. */
function inTypesOf({ visible }: Scope, step: Source, ansi: boolean): Plan {
  const given = step.scope.visible;
  requireSameWidth([visible, given], "UNION");
  const values = given.map(({ column }, index) => {
    const { type } = visible[index].column;
    const common = commonType([type, column.type], ansi);
    if (common && sameType(common, type)) return coerce(reference(column), type, ansi);
    const name = quoteName([visible[index].name]);
    throw condition(CANNOT_MERGE_INCOMPATIBLE_DATA_TYPE, { name, left: sqlName(type), right: sqlName(column.type) });
  });
  return planOfValues(step, values);
}

/** Refuses to read the latest level where a row's fate would depend on the levels not yet made. Says whether it is read. */
function checkPlaces(plan: Plan, recursive: Set<SharedRows>): boolean {
  if (plan.kind === "sharedScan") return recursive.has(plan.shared);
  if (plan.kind === "with") {
    if (checkPlaces(plan.definition, recursive)) recursive.add(plan.shared);
    return checkPlaces(plan.input, recursive);
  }
  for (const root of expressionsOf(plan)) {
    contains(root, (part) => part.kind === "subquery" && checkPlaces(part.plan, recursive));
  }
  const reads = inputsOf(plan).map((input) => checkPlaces(input, recursive));
  const place = forbiddenPlace(plan, reads);
  if (place) throw condition(INVALID_RECURSIVE_REFERENCE, { place }, "PLACE");
  return reads.includes(true);
}

const isDistinct = ({ groups, aggregates }: Aggregate): boolean =>
  aggregates.length === 0 && groups.every(passesThrough);

function forbiddenPlace(plan: Plan, [left, right]: readonly boolean[]): string | undefined {
  switch (plan.kind) {
    case "aggregate":
      return left && !isDistinct(plan) ? "under an aggregate" : undefined;
    case "window":
    case "sort":
      return left ? `under ${plan.kind === "sort" ? "ORDER BY" : "a window function"}` : undefined;
    case "join": {
      const keepsRight = plan.type === "right" || plan.type === "full";
      const refused = (left && keepsRight) || (right && plan.type !== "inner" && plan.type !== "right");
      return refused ? `on this side of a ${plan.type.toUpperCase()} JOIN` : undefined;
    }
    default:
      return undefined;
  }
}
