import {
  AMBIGUOUS_FILE_CONTENT,
  Condition,
  type ConditionDefinition,
  FAILED_READ_FILE,
  MALFORMED_FILE_RECORD,
} from "../../runtime/errors/index.js";

/** A place in a file of data. Counting starts at 1. In CSV, a column is a field. */
export interface Spot {
  readonly file: string;
  readonly line?: number;
  /** For a file that has no lines. */
  readonly row?: number;
  readonly column?: number;
  readonly columnName?: string;
}

/** The parts of the spot are message arguments too, for a caller that wants to point at it. */
function failure(definition: ConditionDefinition, spot: Spot, detail: string): Condition {
  const parts = Object.entries(spot).flatMap(([part, value]) => (value === undefined ? [] : [[part, String(value)]]));
  const counts = (["line", "row", "column"] as const).filter((part) => spot[part]);
  const position = [spot.file, ...counts.map((part) => `${part} ${spot[part]}`)].join(", ");
  const where = spot.columnName === undefined ? position : `${position} (${spot.columnName})`;
  return new Condition(definition, { ...Object.fromEntries(parts), where, detail }, undefined);
}

export const malformed = (spot: Spot, detail: string): Condition => failure(MALFORMED_FILE_RECORD, spot, detail);
export const ambiguous = (spot: Spot, detail: string): Condition => failure(AMBIGUOUS_FILE_CONTENT, spot, detail);
export const unreadable = (spot: Spot, detail: string): Condition => failure(FAILED_READ_FILE, spot, detail);

export const shown = (text: string): string => `'${text.length > 60 ? `${text.slice(0, 60)}…` : text}'`;

/** What a library throws for a damaged file becomes a condition. */
export function asDamage(raised: unknown, file: string, format: string): unknown {
  if (!(raised instanceof Error)) return raised;
  return unreadable({ file }, `This is not a whole and valid ${format} file (${raised.message}).`);
}
