// The fast paths on plain numbers must agree with bigint arithmetic, above all around 2³¹, 2⁵³ and 2⁶³.

import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseLong } from "../runtime/casts/strings.ts";
import * as bits from "../runtime/functions/math/bits.ts";
import {
  divideHalfUp,
  doubleToScaledNumber,
  dropDigits,
  plainlyNearest,
  roundScaledNumber,
} from "../runtime/values/decimal.ts";
import * as long from "../runtime/values/long.ts";
import { toLong } from "../runtime/values/value.ts";

const landmarks = [
  0n,
  5n,
  15n,
  1000n,
  2n ** 31n,
  2n ** 32n,
  94906266n,
  4n * 10n ** 15n,
  2n ** 52n,
  2n ** 53n,
  2n ** 63n - 3n,
];
const values = landmarks.flatMap((landmark) =>
  [-2n, -1n, 0n, 1n, 2n].flatMap((step) => [landmark + step, -landmark - step]),
);
const divisors = values.filter((value) => value !== 0n);
const shifts = [0n, 1n, 21n, 31n, 32n, 33n, 53n, 63n];

const sign = (value) => (value < 0n ? -1n : 1n);
const halfUp = (left, right) => (2n * left + sign(left) * sign(right) * right) / (2n * right);

const operations = [
  [long.addExact, values, (left, right) => left + right],
  [long.subtractExact, values, (left, right) => left - right],
  [long.multiplyExact, values, (left, right) => left * right],
  [long.multiplyLongWrapping, values, (left, right) => BigInt.asIntN(64, left * right)],
  [long.divideExact, divisors, (left, right) => left / right],
  [long.remainderExact, divisors, (left, right) => left % right],
  [long.remainderOfBits, [0n, 1n, 255n, 2n ** 30n - 1n], (left, mask) => left % (mask + 1n)],
  [divideHalfUp, divisors, halfUp],
  [dropDigits, [10n, 1000n, 10n ** 15n, 10n ** 16n], halfUp],
  [bits.bitAndLong, values, (left, right) => left & right],
  [bits.bitOrLong, values, (left, right) => left | right],
  [bits.bitXorLong, values, (left, right) => left ^ right],
  [bits.shiftLeftLong, shifts, (left, count) => BigInt.asIntN(64, left << count)],
  [bits.shiftRightLong, shifts, (left, count) => left >> count],
];

for (const [operation, rights, expected] of operations) {
  test(`${operation.name} agrees with bigint, in its one form and without -0`, () => {
    for (const left of values) {
      for (const right of rights) {
        const result = operation(toLong(left), toLong(right));
        assert.ok(Object.is(result, toLong(expected(left, right))), `${left}, ${right} gave ${result}`);
      }
    }
  });
}

test("a BIGINT reads back from its digits", () => {
  for (const value of values) assert.ok(Object.is(parseLong(String(value)), toLong(value)), String(value));
});

test("the shortcut for rounding a DOUBLE agrees with rounding its digits", () => {
  for (let thousandths = -3000; thousandths <= 3000; thousandths++) {
    for (const value of [thousandths / 1000, (9e12 + thousandths) / 1000]) {
      const exact = roundScaledNumber(doubleToScaledNumber(value), 2);
      assert.is(plainlyNearest(value, 2) ?? exact, exact, String(value));
    }
  }
});

test.run();
