import type { Identity } from "../catalog/definitions.js";
import type { Context } from "../context.js";
import { condition, DELTA_IDENTITY_COLUMNS_EXHAUSTED } from "../errors/index.js";
import { type Long, toLong } from "../values/value.js";
import type { Table } from "./table.js";
import type { Writer } from "./writer.js";
import type { OpenWriter, WriteTarget } from "./writers.js";

/** How many values each identity column of a table has handed out. */
interface Counts {
  kept: ReadonlyMap<string, number>;
  /** With those of the write that is under way. */
  drawn: Map<string, number>;
}

const countsByTable = /* @__PURE__ */ new WeakMap<Table, Counts>();

function countsOf(table: Table): Counts {
  const counts = countsByTable.get(table) ?? { kept: new Map(), drawn: new Map() };
  countsByTable.set(table, counts);
  return counts;
}

export function nextIdentity(context: Context, key: string, columnName: string, { start, step }: Identity): Long {
  const { drawn } = countsOf(context.catalog.table(key));
  const count = drawn.get(columnName) ?? 0;
  drawn.set(columnName, count + 1);
  const value = BigInt(start) + BigInt(count) * BigInt(step);
  if (value !== BigInt.asIntN(64, value)) throw condition(DELTA_IDENTITY_COLUMNS_EXHAUSTED, { columnName });
  return toLong(value);
}

export function identityWriter<Target extends WriteTarget>(
  context: Context,
  target: Target,
  open: OpenWriter<Target>,
): Writer {
  return countingIdentities(context, context.catalog.table(target.key), open(context, target));
}

/** Wraps a writer, so that the identity values drawn for a write are used up only if it stands. */
export function countingIdentities(context: Context, table: Table, writer: Writer): Writer {
  const counts = countsOf(table);
  const before = counts.kept;
  counts.drawn = new Map(before);
  return {
    add: (row) => writer.add(row),
    finish() {
      const result = writer.finish();
      counts.kept = counts.drawn;
      context.catalog.storage.undoLog?.push(() => {
        counts.kept = before;
      });
      return result;
    },
  };
}

/** Carries the counters over a change of columns. `names` pairs each new name with the old one. */
export function moveIdentities(from: Table, to: Table, names: readonly (readonly [string, string])[]): void {
  const { kept } = countsOf(from);
  countsOf(to).kept = new Map(names.map(([name, previous]) => [name, kept.get(previous) ?? 0]));
}
