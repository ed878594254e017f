import {
  CAST_OVERFLOW_IN_TABLE_INSERT,
  type Condition,
  condition,
  DELTA_CAST_OVERFLOW_IN_TABLE_WRITE,
  DELTA_EXCEED_CHAR_VARCHAR_LIMIT,
  DELTA_NEW_CHECK_CONSTRAINT_VIOLATION,
  DELTA_NEW_NOT_NULL_VIOLATION,
  DELTA_NOT_NULL_CONSTRAINT_VIOLATED,
  DELTA_REPLACE_WHERE_MISMATCH,
  DELTA_VIOLATE_CONSTRAINT_WITH_VALUES,
} from "../errors/index.js";
import type { Value } from "../values/value.js";
import type { Writer } from "./writer.js";

export function raiseNullInColumn(columnName: string): never {
  throw condition(DELTA_NOT_NULL_CONSTRAINT_VIOLATED, { columnName });
}

/** `values` has the text of each column that the constraint reads. */
export function raiseCheckViolation(constraint: string, columns: readonly string[], values: readonly Value[]): never {
  const shown = columns.map((column, index) => `${column} = ${values[index] ?? "NULL"}`).join(", ");
  throw condition(DELTA_VIOLATE_CONSTRAINT_WITH_VALUES, { constraint, values: shown || "any values" });
}

export function raiseOutsideReplacement(predicate: string): never {
  throw condition(DELTA_REPLACE_WHERE_MISMATCH, { predicate });
}

export function insertOverflow(cause: Condition, columnName: string, targetType: string): Condition {
  return cause.definition.state === "22003"
    ? condition(CAST_OVERFLOW_IN_TABLE_INSERT, { columnName, targetType })
    : cause;
}

/** Delta takes any failure of arithmetic under a narrowing cast for an overflow, even a division by zero. */
export function changeOverflow(cause: Condition, columnName: string, targetType: string): Condition {
  if (cause.definition.state !== "22003" && cause.definition.state !== "22012") return cause;
  return condition(DELTA_CAST_OVERFLOW_IN_TABLE_WRITE, { columnName, targetType, cause: cause.message });
}

/** Unlike Spark's own tables, Delta does not drop surplus spaces from a VARCHAR. */
export function fitDeltaText(text: string, columnName: string, length: number, pads: boolean): string {
  if (!pads && text.length <= length) return text;
  const size = Array.from(text).length;
  if (size > length) throw condition(DELTA_EXCEED_CHAR_VARCHAR_LIMIT, { columnName, limit: `${length}`, value: text });
  return pads ? text + " ".repeat(length - size) : text;
}

/** Spark keeps a partition's value in the name of a folder, where an empty string cannot be told from NULL. */
export const partitionText = (text: string): string | null => (text === "" ? null : text);

/** Takes the rows that break a rule which is about to be added, and raises if there are any. */
export function offenderCounter(tableName: string, rule: string, kind: "check" | "notNull"): Writer {
  let count = 0;
  return {
    add() {
      count++;
    },
    finish(): undefined {
      const definition = kind === "check" ? DELTA_NEW_CHECK_CONSTRAINT_VIOLATION : DELTA_NEW_NOT_NULL_VIOLATION;
      if (count > 0) throw condition(definition, { numRows: `${count}`, tableName, rule });
    },
  };
}
