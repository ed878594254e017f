import { test } from "uvu";
import * as assert from "uvu/assert";
import { Context } from "../runtime/context.js";
import { Groups } from "../runtime/hashing/groups.js";
import { JoinTable } from "../runtime/hashing/join-table.js";
import { KeyCodes } from "../runtime/hashing/key-codes.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const ODD_KEYS = [null, Number.NaN, 0.5, -1, 2 ** 31 - 1, -(2 ** 31), -(2 ** 30) - 1, 2 ** 53 - 1, 2n ** 60n, "", "1"];

const KEY_LISTS = {
  none: [],
  dense: times(3000, (index) => index % 700),
  "dense, but the large ones first": times(30_000, (index) => 60_000 - 2 * index),
  sparse: times(3000, (index) => Math.imul(index % 900, 0x9e3779b1)),
  doubles: times(3000, (index) => (index % 900) * 2 ** 33 + 0.25),
  mixed: times(300, (index) => ODD_KEYS[index % 13] ?? index % 5).concat(ODD_KEYS),
};

for (const [name, keys] of Object.entries(KEY_LISTS)) {
  const places = new Map();
  for (const [index, key] of keys.entries()) places.set(key, [...(places.get(key) ?? []), index]);

  test(`groups are numbered as they first come: ${name}`, () => {
    const groups = new Groups({});
    for (const key of keys) if (groups.find(key) < 0) groups.add(key);
    assert.equal(
      [...places.keys()].map((key) => groups.find(key)),
      times(places.size, (index) => index),
    );
  });

  test(`a join table gives the entries of a key in order, and no others: ${name}`, () => {
    const table = new JoinTable(new Context(), {});
    for (const key of keys) table.add(key);
    table.addWithoutKey();
    table.finish();
    for (const key of [...places.keys(), ...ODD_KEYS, 701, 1 << 20]) {
      const found = [];
      for (let entry = table.first(key); entry >= 0; entry = table.next(entry)) found.push(entry);
      assert.equal(found, places.get(key) ?? []);
    }
  });
}

test("tuples have the same code just when they are equal", () => {
  const parts = [...ODD_KEYS, 0, 1, 63, 64, 4096, 4097];
  const tuples = parts.flatMap((a) => parts.flatMap((b) => parts.map((c) => [a, b, c])));
  const keys = new KeyCodes();
  const codes = tuples.map((tuple) => keys.tuple(tuple));
  assert.is(new Set(codes).size, tuples.length);
  assert.equal(
    tuples.map((tuple) => keys.findTuple(tuple)),
    codes,
  );
  assert.not.ok(codes.includes(keys.findTuple([1, "other", 1])));
  assert.is(keys.code(-0), keys.code(0));
});

test.run();
