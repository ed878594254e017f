// Parquet and Arrow, whose files state their own types.

import { sqlType } from "../../runtime/catalog/sql-text.js";
import { isRecoverable } from "../../runtime/errors/index.js";
import { type DataType, type Field, sameType } from "../../runtime/values/types.js";
import type { Value } from "../../runtime/values/value.js";
import { type InputFile, nameKey } from "../resolve/files/request.js";
import { widerTypeWithoutStrings } from "../types/common-type.js";
import { converterTo } from "./conversion.js";
import { ambiguous, asDamage, malformed, type Spot, shown } from "./failures.js";
import { NULL_REFUSED, type Reading } from "./reading.js";

export interface Cells {
  set(row: number, value: Value): void;
}

export interface RowGroup {
  readonly rowCount: number;
  /** Writes the values of a column to the rows from `first` on. */
  copy(column: number, cells: Cells, first: number): void;
}

export interface ColumnarFile {
  readonly fields: readonly Field[];
  readonly groups: readonly RowGroup[];
}

export interface ColumnarFormat {
  readonly name: string;
  open(bytes: Uint8Array): Promise<ColumnarFile>;
}

/** The files may have different columns. One that they share takes the type that holds the values of all. */
export async function readColumnar(reading: Reading, format: ColumnarFormat): Promise<void> {
  const types = new Map<string, DataType>();
  for (let index = 0; index < reading.files.length; index++) {
    const file = reading.files[index];
    const bytes = await file.bytes();
    const opened = await format.open(bytes).catch((raised) => Promise.reject(asDamage(raised, file.name, format.name)));
    if (widen(types, opened.fields, file, reading)) {
      reading.restart();
      index = -1;
      continue;
    }
    reading.startFile();
    await copyFile(opened, file, types, reading, format);
  }
}

/** Says whether a column that has been read must now have a wider type. */
function widen(types: Map<string, DataType>, fields: readonly Field[], file: InputFile, reading: Reading): boolean {
  let hasWidened = false;
  const seen = new Set<string>();
  for (const { name, type } of fields) {
    const key = nameKey(name);
    if (seen.size === seen.add(key).size) throw ambiguous({ file: file.name }, `Two columns are named ${shown(name)}.`);
    if (reading.knownColumn(name) || !reading.wants(name)) continue;
    const earlier = types.get(key) ?? type;
    const common = sameType(earlier, type) ? type : widerTypeWithoutStrings(earlier, type, true);
    if (!common) {
      const detail = `The column is ${sqlType(type)} here, and ${sqlType(earlier)} in an earlier file. Give its type in the option schemaHints.`;
      throw ambiguous({ file: file.name, columnName: name }, detail);
    }
    hasWidened ||= !sameType(common, earlier);
    types.set(key, common);
  }
  return hasWidened;
}

async function copyFile(
  { fields, groups }: ColumnarFile,
  file: InputFile,
  types: ReadonlyMap<string, DataType>,
  reading: Reading,
  format: ColumnarFormat,
): Promise<void> {
  const wanted = [...fields.keys()].filter((column) => reading.wants(fields[column].name));
  const positions = wanted.map((column) => {
    const { name, type } = fields[column];
    return reading.column({ name, type: types.get(nameKey(name)) ?? type });
  });
  const rowCount = groups.reduce((total, group) => total + group.rowCount, 0);
  const start = reading.append(rowCount, positions);
  const targets = wanted.map((column, at) => {
    const spot = (row: number): Spot => ({
      file: file.name,
      row: row - start + 1,
      column: column + 1,
      columnName: fields[column].name,
    });
    return cellsFor(fields[column].type, positions[at], spot, reading);
  });
  let first = start;
  for (const group of groups) {
    for (const [at, column] of wanted.entries()) {
      try {
        group.copy(column, targets[at], first);
      } catch (raised) {
        throw asDamage(raised, file.name, format.name);
      }
      await reading.turn((first - start + (group.rowCount * (at + 1)) / wanted.length) / Math.max(1, rowCount));
    }
    first += group.rowCount;
  }
}

/** The column itself, where the values need no conversion and no check. */
function cellsFor(type: DataType, position: number, spot: (row: number) => Spot, reading: Reading): Cells {
  const vector = reading.table.columns[position];
  const field = reading.fields[position];
  const column = reading.knownColumn(field.name) ?? { ...field, notNull: false };
  if (sameType(type, column.type) && !column.notNull) return vector;
  const convert = converterTo(column, type, reading.context);
  return {
    set(row, value) {
      if (value === null && column.notNull) throw malformed(spot(row), NULL_REFUSED);
      try {
        vector.set(row, convert(value));
      } catch (raised) {
        if (!isRecoverable(raised)) throw raised;
        reading.reject(row, () => spot(row), raised.message);
        vector.set(row, null);
      }
    },
  };
}
