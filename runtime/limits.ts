import { type Condition, condition, LIMIT_EXCEEDED } from "./errors/index.js";
import { noteLargeValue } from "./heap.js";

export interface Limit {
  readonly on: string;
  readonly maximum: number;
}

/** A cell is about eight bytes. */
export const BUFFERED_CELLS: Limit = { on: "the cells that one step of a query holds in memory", maximum: 80_000_000 };
export const CALL_DEPTH: Limit = { on: "nested CALLs and EXECUTE IMMEDIATEs", maximum: 64 };
/** AND, OR, `||` and a run of one set operator are flat, and count once. */
export const CHAIN_LENGTH: Limit = { on: "the operators, joins or steps in one chain", maximum: 5000 };
export const COLLECTION_SIZE: Limit = { on: "the elements of an array or map", maximum: 10_000_000 };
export const NESTING_DEPTH: Limit = { on: "the nesting of expressions, queries and blocks", maximum: 400 };
export const MATCHING_STEPS: Limit = { on: "the steps of matching a pattern", maximum: 50_000_000 };
export const EXPANSION_DEPTH: Limit = { on: "views and functions that use one another", maximum: 100 };
export const EXPANSIONS: Limit = { on: "the uses of views and functions in one statement", maximum: 20_000 };
export const FILE_COLUMNS: Limit = { on: "the columns of a file", maximum: 10_000 };
export const GROUPING_SETS: Limit = { on: "grouping sets", maximum: 4096 };
export const NOTEBOOK_RUNS: Limit = { on: "the notebooks that one file reaches through %run", maximum: 1000 };
export const SOURCE_LENGTH: Limit = { on: "the characters of a SQL text", maximum: 50_000_000 };
export const SOURCE_TOKENS: Limit = { on: "the words, values and signs of a SQL text", maximum: 2_500_000 };
export const PATTERN_LENGTH: Limit = { on: "the length of a pattern or a format", maximum: 100_000 };
export const STATEMENT_PARTS: Limit = { on: "the grammatical parts of one statement", maximum: 2_500_000 };
export const STRING_LENGTH: Limit = { on: "the length of a string or binary value", maximum: 100_000_000 };
export const TABLE_ROWS: Limit = { on: "the rows of a table", maximum: 100_000_000 };

export const limitExceeded = (limit: Limit): Condition =>
  condition(LIMIT_EXCEEDED, { limit: limit.on, maximum: String(limit.maximum) });

const LARGE_VALUE = 10_000;

export function checkLimit(limit: Limit, size: number | bigint): void {
  if (size > limit.maximum) throw limitExceeded(limit);
  if (size > LARGE_VALUE && (limit === COLLECTION_SIZE || limit === STRING_LENGTH)) noteLargeValue(Number(size));
}
