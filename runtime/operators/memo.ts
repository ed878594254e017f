import type { Row } from "../values/value.js";
import { TupleIndex } from "./tuple-index.js";

const CAPACITY = 1_000_000;

/** A subquery may tell -0.0 from 0.0, which the index does not. */
const exactly = (key: Row): Row => (key.includes(0) ? key.map((value) => (Object.is(value, -0) ? "-0" : value)) : key);

/** The results of a correlated subquery, by the values of the outer columns that it reads. */
export class Memo<Result> {
  private readonly index: TupleIndex;
  private readonly results: Result[] = [];

  constructor(width: number) {
    this.index = new TupleIndex(width);
  }

  recall(key: Row, compute: () => Result): Result {
    const known = this.find(key);
    return known === undefined ? this.remember(key, compute()) : known;
  }

  find(key: Row): Result | undefined {
    const known = this.index.find(exactly(key));
    return known < 0 ? undefined : this.results[known];
  }

  remember(key: Row, result: Result): Result {
    if (this.index.size < CAPACITY) this.results[this.index.add(exactly(key))] = result;
    return result;
  }
}
