import type { ReadOptions } from "../../../runtime/host/file-options.js";
import { type Dialect, hideBackslashes, isIdle, parseRows } from "./records.js";

export type Rows = readonly (readonly string[])[];

/** The start of a file, or all of it. */
export interface Sample {
  readonly text: string;
  readonly isWhole: boolean;
}

interface Trial {
  readonly dialect: Dialect;
  /** The first rows, after those that the option skipRows passes over. */
  readonly rows: Rows;
  readonly width: number;
  readonly score: number;
}

const DELIMITERS = [",", ";", "\t", "|"];
export const SAMPLE_ROWS = 200;

/** Takes the dialect under which the most rows agree on a number of fields above one. */
export function sniff(sample: Sample, options: ReadOptions): Trial {
  const { quote = '"' } = options;
  const escapes =
    options.escape === undefined ? [quote, ...(sample.text.includes(`\\${quote}`) ? ["\\"] : [])] : [options.escape];
  const trials = (options.delimiter ? [options.delimiter] : DELIMITERS).flatMap((delimiter) =>
    escapes.map((escaper) => {
      const bare = attempt(sample, { delimiter, quote, escape: escaper }, options);
      if (options.delimiter || !isPadded(bare)) return bare;
      // A quote opens a field only directly after the delimiter, so the space may have to count as part of that.
      if (!sample.text.includes(`${delimiter} ${quote}`))
        return { ...bare, dialect: { ...bare.dialect, isPadded: true } };
      return attempt(sample, { ...bare.dialect, delimiter: `${delimiter} ` }, options);
    }),
  );
  return trials.reduce((best, trial) => {
    const isWider = trial.score === best.score && trial.score > 0 && trial.width > best.width;
    return trial.score > best.score || isWider ? trial : best;
  });
}

function attempt({ text, isWhole }: Sample, dialect: Dialect, options: ReadOptions): Trial {
  const { skipRows = 0 } = options;
  const { data, errors } = parseRows(hideBackslashes(text, dialect), dialect, !isWhole);
  const rows = data.slice(skipRows, skipRows + SAMPLE_ROWS);
  const filled = rows.filter((row) => !isIdle(row, options.comment));
  const width = usualWidth(filled);
  const agreeing = filled.filter((row) => row.length === width).length;
  return { dialect, rows, width, score: (width > 1 ? agreeing / filled.length : 0) - (errors.length > 0 ? 0.5 : 0) };
}

/** Whether a space follows every delimiter of the first row that has the usual number. */
function isPadded({ rows, width }: Trial): boolean {
  const first = rows.find((row) => row.length === width);
  return width > 1 && first?.slice(1).every((cell) => cell.startsWith(" ")) === true;
}

/** The commonest number of fields. Of two as common, the one that is met first. */
function usualWidth(rows: Rows): number {
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best), [0, 0])[0];
}
