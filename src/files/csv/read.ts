import type { Vector } from "../../../runtime/tables/vector.js";
import { type InputFile, nameKey } from "../../resolve/files/request.js";
import { isNested } from "../../types/classes.js";
import { ambiguous, malformed, type Spot, shown } from "../failures.js";
import { jsonSpelling } from "../json/values.js";
import { partitionNames } from "../partitions.js";
import { NULL_REFUSED, type Reading } from "../reading.js";
import { Choice, complaintAbout, inferredSpellings, spellingsOf } from "../spellings/choice.js";
import { countLines, decodePieces, type Piece } from "../text.js";
import { type Layout, layoutOf } from "./layout.js";
import { type Batch, batchesOf, isBlank, isIdle, lineOf, withLineFeeds } from "./records.js";

const LONGEST_SAMPLE = 1 << 20;

interface Column {
  readonly name: string;
  /** Its place in a row of the file, and in the table. */
  readonly field: number;
  readonly position: number;
  readonly choice: Choice;
}

/** The rows of a batch that hold data, and where in the table the first of them goes. */
interface Stretch {
  readonly file: string;
  readonly batch: Batch;
  readonly rows: readonly string[][];
  readonly first: number;
}

/** Every value has a say in the type of its column, so the files are read again whenever one changes it. */
export async function readCsv(reading: Reading): Promise<void> {
  const reader = new CsvReader(reading);
  while (!(await reader.pass())) reading.restart();
}

class CsvReader {
  private readonly choices = new Map<string, Choice>();
  private layouts = new Map<InputFile, Layout>();
  /** A column has changed its spelling in this pass, which now only looks for further changes. */
  private isStale = false;

  constructor(private readonly reading: Reading) {}

  /** Says whether what it read stands. */
  async pass(): Promise<boolean> {
    const { reading } = this;
    this.isStale = false;
    for (const choice of this.choices.values()) choice.startPass();
    for (const file of reading.files) {
      reading.startFile();
      const bytes = await file.bytes();
      const pieces = (): Iterable<Piece> => withLineFeeds(decodePieces(bytes, file.name, reading.options.encoding));
      const layout = this.layouts.get(file) ?? this.layoutFrom(pieces(), file);
      const columns = this.columnsOf(layout);
      let skipped = layout.skipped;
      let last: Stretch | undefined;
      for (const batch of batchesOf(pieces(), layout.dialect, file.name)) {
        const rows = batch.rows.filter((row, at) => at >= skipped && !isIdle(row, reading.options.comment));
        skipped -= batch.rows.length;
        if (rows.length > 0) last = this.take(file.name, batch, rows, layout, columns);
        // Most changes come with the first rows, and starting again from there costs next to nothing.
        if (this.isStale && batch.line === 1 && file === reading.files[0]) return false;
        await reading.turn(batch.done);
      }
      if (last) this.refuseTotals(last, layout);
    }
    if (!this.isStale) for (const choice of this.choices.values()) choice.refuseDoubt();
    return !this.isStale;
  }

  private layoutFrom(pieces: Iterable<Piece>, file: InputFile): Layout {
    let sample = "";
    let isWhole = true;
    for (const { text, done } of pieces) {
      sample += text;
      isWhole = done === 1;
      if (sample.length >= LONGEST_SAMPLE || countLines(sample) > 50 + (this.reading.options.skipRows ?? 0)) break;
    }
    const layout = layoutOf({ text: sample, isWhole }, file.name, this.reading, partitionNames(file));
    this.layouts.set(file, layout);
    return layout;
  }

  private columnsOf({ names, dialect }: Layout): Column[] {
    return names.flatMap((name, field) => {
      if (!this.reading.wants(name)) return [];
      const choice = this.choices.get(nameKey(name)) ?? this.choiceFor(name, dialect.delimiter);
      return { name, field, choice, position: this.reading.column({ name, type: choice.spelling.type }) };
    });
  }

  private choiceFor(name: string, delimiter: string): Choice {
    const { timeZone } = this.reading;
    const options = { ...this.reading.options, delimiter };
    const type = this.reading.knownColumn(name)?.type;
    const isJson = type && (isNested(type) || type.kind === "variant");
    const given = type && (isJson ? [jsonSpelling(type, options, timeZone)] : spellingsOf(type, options, timeZone));
    const choice = new Choice(given ?? inferredSpellings(options, timeZone));
    choice.startPass();
    this.choices.set(nameKey(name), choice);
    return choice;
  }

  private take(
    file: string,
    batch: Batch,
    rows: string[][],
    { names, dialect }: Layout,
    columns: readonly Column[],
  ): Stretch {
    const { reading } = this;
    const positions = columns.map(({ position }) => position);
    const stretch = { file, batch, rows, first: reading.append(rows.length, positions) };
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at];
      if (row.length === names.length || (row.length > names.length && isBlank(row.slice(names.length)))) continue;
      const spot = (): Spot => spotOf(stretch, at, Math.min(row.length, names.length), names[row.length]);
      const counts = `This row has ${row.length} ${row.length === 1 ? "field" : "fields"}, and should have ${names.length}.`;
      const advice = `The options delimiter (now ${shown(dialect.delimiter)}) and skipRows say how the file is laid out.`;
      reading.reject(stretch.first + at, spot, `${counts} ${advice}`);
    }
    for (const column of columns) this.fillColumn(stretch, column, reading.table.columns[column.position]);
    return stretch;
  }

  /** Taken for data, a last row of totals would double every sum. */
  private refuseTotals(stretch: Stretch, { names: [name] }: Layout): void {
    const at = stretch.rows.length - 1;
    const [label] = stretch.rows[at];
    if (
      !/^(grand )?totals?:?$/i.test(label) ||
      this.reading.knownColumn(name) ||
      this.reading.options.inferSchema === false
    )
      return;
    const advice = `Set the option comment to ${shown(label)} to skip it, or give the column's type in schemaHints to keep it.`;
    throw ambiguous(spotOf(stretch, at, 0, name), `The last row may hold totals, and not data. ${advice}`);
  }

  private fillColumn(stretch: Stretch, { name, field, choice }: Column, vector: Vector): void {
    const { rows, first } = stretch;
    const { nullValue, ignoreLeadingWhiteSpace, ignoreTrailingWhiteSpace } = this.reading.options;
    const notNull = this.reading.knownColumn(name)?.notNull;
    let at = 0;
    const spot = (): Spot => spotOf(stretch, at, field, name);
    for (; at < rows.length; at++) {
      let text = rows[at][field] ?? "";
      if (ignoreLeadingWhiteSpace) text = text.trimStart();
      if (ignoreTrailingWhiteSpace) text = text.trimEnd();
      const isNull = text === "" || text === nullValue;
      const value = isNull ? null : choice.read(text, spot);
      if (value === null) {
        if (isNull || text.trim() === "" || text.trim() === nullValue) {
          if (notNull) throw malformed(spot(), NULL_REFUSED);
        } else if (choice.moveOnFor(text)) this.isStale = true;
        else this.reading.reject(first + at, spot, complaintAbout(text, choice.spelling.type));
      }
      if (!this.isStale) vector.set(first + at, value);
    }
  }
}

function spotOf({ file, batch, rows }: Stretch, at: number, field: number, columnName: string | undefined): Spot {
  return { file, line: lineOf(batch, batch.rows.indexOf(rows[at]), field), column: field + 1, columnName };
}
