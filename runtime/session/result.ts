import type { Settings } from "../catalog/settings.js";
import type { Presenter } from "../host/presenter.js";
import type { ResultSet as Rows } from "../steps.js";
import { typeName } from "../values/types.js";

export interface ResultSet<Row = Record<string, unknown>> {
  /** The type is as Spark prints it: `decimal(12,2)`, `struct<a:int>`. */
  readonly columns: readonly { readonly name: string; readonly type: string }[];
  /** A second column of one name has the key `name_2`, and so on. */
  readonly rows: Row[];
  /** Each cell as `CAST(cell AS STRING)` gives it. */
  toStrings(): (string | null)[][];
}

/** The last result set. With none, its columns and rows are empty. */
export interface Result<Row = Record<string, unknown>> extends ResultSet<Row> {
  /** Every result set, in order. */
  readonly all: readonly ResultSet[];
}

/** The keys of the row objects for columns with these names. */
export function rowKeys(names: readonly string[]): string[] {
  const written = new Set(names);
  const taken = new Set<string>();
  return names.map((name) => {
    let key = name;
    for (let count = 2; taken.has(key) || (key !== name && written.has(key)); count++) key = `${name}_${count}`;
    taken.add(key);
    return key;
  });
}

/** The values behind each public result set, for what writes them to a file. */
export const rawResults = new WeakMap<object, Rows>();

export function present(raw: Rows, presenter: Presenter, { timeZone, ansi }: Settings): ResultSet {
  const { columns } = raw;
  let objects: Record<string, unknown>[] | undefined;
  const resultSet: ResultSet = {
    columns: columns.map(({ name, type }) => ({ name, type: typeName(type) })),
    get rows() {
      const keys = objects ? [] : rowKeys(columns.map(({ name }) => name));
      objects ??= raw.rows.map((row) =>
        Object.fromEntries(keys.map((key, at) => [key, presenter.toHost(row[at], columns[at].type, timeZone)])),
      );
      return objects;
    },
    toStrings: () =>
      raw.rows.map((row) =>
        row.map((cell, at) => (cell === null ? null : presenter.toText(cell, columns[at].type, timeZone, ansi))),
      ),
  };
  rawResults.set(resultSet, raw);
  return resultSet;
}

export function lastOf(all: readonly ResultSet[]): Result {
  const last = all.at(-1);
  return {
    columns: last?.columns ?? [],
    get rows() {
      return last?.rows ?? [];
    },
    toStrings: () => last?.toStrings() ?? [],
    all,
  };
}
