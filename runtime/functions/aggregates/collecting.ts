import { COLLECTION_SIZE, checkLimit, STRING_LENGTH } from "../../limits.js";
import type { Accumulator, AccumulatorFactory } from "../../operators/accumulator.js";
import { compareRows, type SortColumn } from "../../operators/sort/order.js";
import type { Comparator } from "../../values/compare.js";
import type { KeyFunction } from "../../values/keys.js";
import type { Row, Value } from "../../values/value.js";

class List implements Accumulator {
  private readonly values: Value[] = [];

  add(value: Value): void {
    checkLimit(COLLECTION_SIZE, this.values.push(value));
  }

  result(): Value[] {
    return this.values.slice();
  }
}

export const listAccumulator: AccumulatorFactory = () => new List();

/** Counts each distinct value, under the first spelling that it sees. */
class Tally {
  private readonly entries = new Map<Value, { readonly value: Value; count: number }>();

  constructor(private readonly keyOf: KeyFunction) {}

  add(value: Value): void {
    const key = value === null ? null : this.keyOf(value);
    const entry = this.entries.get(key);
    if (entry) entry.count++;
    else checkLimit(COLLECTION_SIZE, this.entries.set(key, { value: value === 0 ? 0 : value, count: 1 }).size);
  }

  counts(): { readonly value: Value; readonly count: number }[] {
    return [...this.entries.values()];
  }
}

/** Spark promises no order. An ascending one does not depend on the plan, and is Spark's for small integers. */
export function setAccumulator(keyOf: KeyFunction, compare: Comparator): AccumulatorFactory {
  const nullFirst: Comparator = (left, right) => (left === null ? -1 : right === null ? 1 : compare(left, right));
  return () => {
    const tally = new Tally(keyOf);
    return {
      add: (value) => tally.add(value),
      result: () =>
        tally
          .counts()
          .map(({ value }) => value)
          .sort(nullFirst),
    };
  };
}

/** Feeds another accumulator the elements of arrays. */
export function elementsAccumulator(create: AccumulatorFactory, skipsNulls: boolean): AccumulatorFactory {
  return () => {
    const inner = create();
    return {
      add(array: readonly Value[]) {
        for (const element of array) if (element !== null || !skipsNulls) inner.add(element);
      },
      result: () => inner.result(),
    };
  };
}

/** Of equally frequent values it gives the first by `compare` times `direction`. */
export function modeAccumulator(keyOf: KeyFunction, compare: Comparator, direction: number): AccumulatorFactory {
  return () => {
    const tally = new Tally(keyOf);
    return {
      add: (value) => tally.add(value),
      result() {
        const counts = tally.counts();
        if (counts.length === 0) return null;
        return counts.reduce((best, other) => {
          const lead = other.count - best.count || (direction && direction * compare(best.value, other.value));
          return lead > 0 ? other : best;
        }).value;
      },
    };
  };
}

/** The most frequent values, each with its count. The counts are exact. */
export function frequentAccumulator(keyOf: KeyFunction, wanted: number): AccumulatorFactory {
  return () => {
    const tally = new Tally(keyOf);
    return {
      add: (value) => tally.add(value),
      result() {
        const counts = tally.counts().sort((left, right) => right.count - left.count);
        return counts.slice(0, wanted).map(({ value, count }) => [value, count]);
      },
    };
  };
}

/** Its arguments are a string or a binary value, as the delimiter is, and then the keys of `order`. */
export function joiningAccumulator(delimiter: string | Uint8Array, order: readonly SortColumn[]): AccumulatorFactory {
  return () => {
    const rows: Row[] = [];
    let length = -delimiter.length;
    return {
      add(...row) {
        if (row[0] === null) return;
        length += delimiter.length + (row[0] as string | Uint8Array).length;
        checkLimit(STRING_LENGTH, length);
        checkLimit(COLLECTION_SIZE, rows.push(row));
      },
      result() {
        if (rows.length === 0) return null;
        const parts = rows.sort((left, right) => compareRows(order, left, right)).map(([part]) => part);
        return typeof delimiter === "string"
          ? parts.join(delimiter)
          : joinBytes(parts as Uint8Array[], delimiter, length);
      },
    };
  };
}

function joinBytes(parts: readonly Uint8Array[], delimiter: Uint8Array, length: number): Uint8Array {
  const joined = new Uint8Array(length);
  let offset = 0;
  for (const part of parts.flatMap((bytes, index) => (index === 0 ? [bytes] : [delimiter, bytes]))) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}
