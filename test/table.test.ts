import { test } from "uvu";
import * as assert from "uvu/assert";
import { finderIn, spanIn } from "../runtime/tables/indexes.js";
import { Storage } from "../runtime/tables/storage.js";
import { Table } from "../runtime/tables/table.js";
import { arrayType, BIGINT, BOOLEAN, DOUBLE, INT, STRING } from "../runtime/values/types.js";

function rowsOf(table) {
  const rows = [];
  for (let row = table.start; row < table.length; row++) {
    if (table.isLive(row)) rows.push(table.columns.map((column) => column.get(row)));
  }
  return rows;
}

function lookup(table, positions, key) {
  const finder = finderIn(table, positions);
  const rows = [];
  for (let row = finder.first(key); row >= 0; row = finder.next(row, key)) rows.push(row);
  return rows;
}

function insert(table, rows) {
  table.beginWrite();
  for (const row of rows) table.stage(row);
  return table.commit();
}

const KINDS = [
  { type: INT, values: [null, 0, 1, -7, 2147483647] },
  { type: BIGINT, values: [null, 0, 3, 2 ** 40, 2n ** 62n] },
  { type: DOUBLE, values: [null, 0, 0.5, Number.NaN] },
  { type: BOOLEAN, values: [null, true, false] },
  { type: STRING, values: [null, "", "a", "a string long enough to be a view"] },
];

test("a table agrees with a list of rows under random writes and rollbacks", () => {
  let seed = 1;
  const below = (bound) => {
    seed = (seed * 48271) % 2147483647;
    return seed % bound;
  };
  const pick = (items) => items[below(items.length)];

  for (let round = 0; round < 20; round++) {
    const storage = new Storage();
    let kinds = KINDS;
    let rows = [];
    let saved: { kinds; rows } | undefined;
    const table = new Table(
      kinds.map(({ type }) => type),
      storage,
    );
    const newRows = () => Array.from({ length: below(40) }, () => kinds.map(({ values }) => pick(values)));

    for (let step = 0; step < 200; step++) {
      const position = below(kinds.length);
      const positions = position > 0 && below(2) === 0 ? [0, position] : [position];
      const key = positions.map((at) => pick(kinds[at].values));
      const matches = (row) => !key.includes(null) && positions.every((at, part) => Object.is(row[at], key[part]));
      table.beginWrite();
      const found = lookup(table, positions, key.length === 1 ? key[0] : key);
      assert.equal(
        found.map((row) => table.columns.map((column) => column.get(row))),
        rows.filter(matches),
      );

      const action = below(20);
      if (action < 7) {
        const added = newRows();
        for (const row of added) table.stage(row);
        rows = [...rows, ...added];
      } else if (action < 11) {
        const target = below(kinds.length);
        const value = pick(kinds[target].values);
        for (const row of found.reverse()) table.update(target, row, value);
        rows = rows.map((row) => (matches(row) ? row.with(target, value) : row));
      } else if (action < 14) {
        for (const row of found) table.remove(row);
        rows = rows.filter((row) => !matches(row));
      } else if (action === 14) {
        rows = newRows();
        for (const row of rows) table.stage(row);
        table.truncate();
      } else if (action === 15) {
        for (const row of newRows()) table.stage(row);
        table.beginWrite();
      } else if (action === 16) {
        const kind = pick(KINDS);
        const value = pick(kind.values);
        table.addColumn(position, kind.type, value);
        kinds = kinds.toSpliced(position, 0, kind);
        rows = rows.map((row) => row.toSpliced(position, 0, value));
      } else if (action === 17 && kinds.length > 1) {
        table.keepColumns([...kinds.keys()].toSpliced(position, 1));
        kinds = kinds.toSpliced(position, 1);
        rows = rows.map((row) => row.toSpliced(position, 1));
      } else if (!saved) {
        storage.begin();
        saved = { kinds, rows };
      } else {
        if (below(3) === 0) storage.commit();
        else {
          storage.rollback();
          ({ kinds, rows } = saved);
        }
        saved = undefined;
      }
      table.commit();
      assert.equal(rowsOf(table), rows);
      assert.is(table.rowCount, rows.length);
    }
  }
});

test("a span holds every row in its range, through appends, updates and a rollback", () => {
  const storage = new Storage();
  const table = new Table([BIGINT], storage);
  const spanOf = (low, high) => [spanIn(table, 0, low, high), spanIn(table, 0, low, high)][1];
  const append = (from) =>
    insert(
      table,
      Array.from({ length: 2000 }, (_, index) => [index % 9 ? from + index : null]),
    );
  append(0);
  assert.equal(spanOf(600, 700), { start: 512, end: 768 });
  append(2000);
  assert.equal(spanOf(3900, null), { start: 3840, end: 4000 });
  storage.begin();
  table.update(0, 10, 2n ** 60n);
  assert.equal(spanOf(2n ** 60n, null), { start: 0, end: 256 });
  storage.rollback();
  const { start, end } = spanOf(2n ** 60n, null);
  assert.ok(start >= end);
});

test("staged rows do not show before the commit", () => {
  const table = new Table([INT]);
  table.stage([1]);
  assert.equal([rowsOf(table), lookup(table, [0], 1)], [[], []]);
  assert.is(table.commit(), 1);
  assert.equal(rowsOf(table), [[1]]);
});

test("strings that all differ leave the dictionary, and read the same", () => {
  const table = new Table([STRING]);
  const rows = Array.from({ length: 70_000 }, (_, index) => [index % 1000 === 0 ? "again" : `é${index}𝄞`]);
  insert(table, rows);
  assert.ok(table.strings(0).entries.length < 66_000);
  assert.equal(rowsOf(table), rows);
  assert.is(lookup(table, [0], "again").length, 70);
});

test("equal strings have one identity, in the dictionary and past it", () => {
  const table = new Table([STRING]);
  const texts = Array.from({ length: 140_000 }, (_, index) => `key ${index % 70_000}`);
  insert(
    table,
    [...texts, "", ""].map((text) => [text]),
  );
  const strings = table.strings(0);
  const identities = Array.from({ length: 140_002 }, (_, row) => strings.identity(strings.data[row]));
  assert.equal(identities.slice(0, 70_000), identities.slice(70_000, 140_000));
  assert.is(new Set(identities).size, 70_001);
});

test("a table that is rewritten again and again does not grow", () => {
  const table = new Table([STRING, INT]);
  insert(table, [["kept", 0]]);
  for (let pass = 1; pass <= 20_000; pass++) {
    insert(table, [["passing", pass]]);
    table.update(0, lookup(table, [1], 0)[0], `name ${pass}`);
    table.remove(lookup(table, [1], pass)[0]);
    table.commit();
  }
  assert.equal(rowsOf(table), [["name 20000", 0]]);
  assert.ok(table.bytes < 100_000);
});

test("rows keep their numbers when a write begins after one that failed", () => {
  const table = new Table([INT]);
  insert(table, [[1], [2]]);
  table.remove(0);
  table.commit();
  for (let count = 0; count < 5000; count++) table.stage([3]);
  const [row] = lookup(table, [0], 2);
  table.beginWrite();
  table.update(0, row, 4);
  table.commit();
  assert.equal(rowsOf(table), [[4]]);
  assert.ok(table.bytes < 1000);
});

test("a write that passes the memory limit fails, and gives its memory back", () => {
  const storage = new Storage();
  storage.memoryLimit = 4_000_000;
  const table = new Table([arrayType(INT)], storage);
  insert(table, [[[1]]]);
  assert.throws(
    () => insert(table, Array(1_000_000).fill([[1, 2, 3]])),
    (raised) => raised.name === "LIMIT_EXCEEDED",
  );
  assert.equal(rowsOf(table), [[[1]]]);
  assert.ok(table.bytes < 1000);
});

test.run();
