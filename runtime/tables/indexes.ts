import { TEXT_KEYS } from "../hashing/key-codes.js";
import type { Long, Row, Value } from "../values/value.js";
import { HashIndex, type RowFinder, type StoredRows } from "./hash-index.js";
import { StringVector } from "./string-vector.js";
import { type RowSpan, Zones } from "./zones.js";

/** Building an index costs some tens of scans, so columns are scanned this often before they get one. */
const SCANS_BEFORE_INDEX = 4;
/** Every write pays for every index. Past this many, the oldest goes. */
const MOST_INDEXES = 16;
/** An index keeps strings and bigints in a Map, which has a limit. Updates may leave it three keys for each row. */
const MOST_KEYS_IN_MAP = TEXT_KEYS.maximum / 3;

/** For one look-up by columns of numbers, booleans, or strings that compare by code point. */
export function finderIn(table: Indexed, positions: readonly number[]): RowFinder {
  table.indexes ??= new Indexes(table);
  return table.indexes.finder(positions);
}

/** Rows outside of which a column of whole numbers has nothing from `low` to `high`. NULL is no bound. */
export function spanIn(table: Indexed, position: number, low: Long | null, high: Long | null): RowSpan {
  table.indexes ??= new Indexes(table);
  return table.indexes.span(position, low, high);
}

interface Indexed extends StoredRows {
  indexes: Indexes | undefined;
}

/** The hash indexes and zones of one table. Each is built when a look-up by its columns repeats, and kept up by writes. */
export class Indexes {
  private all: HashIndex[] = [];
  private zones: (Zones | undefined)[] = [];
  private readonly scans = new Map<string, number>();

  constructor(private readonly table: StoredRows) {}

  get bytes(): number {
    return this.all.reduce((total, index) => total + index.bytes, 0);
  }

  finder(positions: readonly number[]): RowFinder {
    const { all } = this;
    for (let place = 0; place < all.length; place++) if (all[place].isOn(positions)) return all[place];
    return this.finderWithoutIndex(positions);
  }

  /** Zones are made when a column is asked for a range a second time. */
  span(position: number, low: Long | null, high: Long | null): RowSpan {
    const { columns, start, length } = this.table;
    const whole = { start, end: length };
    if (this.zones[position] === undefined && this.countScan(`range ${position}`) > 1) {
      this.zones[position] = new Zones(columns[position]);
    }
    return this.zones[position]?.narrow(whole, low, high) ?? whole;
  }

  cover(position: number): boolean {
    const { all } = this;
    for (let place = 0; place < all.length; place++) if (all[place].covers(position)) return true;
    return position < this.zones.length && this.zones[position] !== undefined;
  }

  /** Takes a row out of the indexes on the column at `position`, or else out of all. */
  remove(row: number, position?: number): void {
    const { all } = this;
    for (let place = 0; place < all.length; place++) if (all[place].covers(position)) all[place].remove(row);
  }

  /** Puts a row back, once its column at `position` has changed. */
  add(row: number, position: number): void {
    this.zones[position]?.widen(row);
    const { all } = this;
    for (let place = 0; place < all.length; place++) if (all[place].covers(position)) all[place].add(row);
  }

  /** Takes in the rows from `first` on. An index that mostly holds keys of the past goes, and is built anew. */
  append(first: number): void {
    const { all, table } = this;
    for (let place = all.length - 1; place >= 0; place--) {
      const index = all[place];
      if (index.keysAdded > table.length + first + 256 || !this.canIndex(index.positions)) all.splice(place, 1);
      else for (let row = first; row < table.length; row++) index.add(row);
    }
  }

  clear(): void {
    this.all = [];
    this.zones = [];
  }

  private canIndex(positions: readonly number[]): boolean {
    const { columns, length } = this.table;
    if (length * positions.length <= MOST_KEYS_IN_MAP) return true;
    const keysIn = (position: number): number => {
      const column = columns[position];
      return column instanceof StringVector ? column.codeCount : Array.isArray(column.data) ? length : 0;
    };
    return positions.reduce((total, position) => total + keysIn(position), 0) <= MOST_KEYS_IN_MAP;
  }

  private countScan(name: string): number {
    const scans = (this.scans.get(name) ?? 0) + 1;
    if (this.scans.size > 16 * MOST_INDEXES) this.scans.clear();
    this.scans.set(name, scans);
    return scans;
  }

  private finderWithoutIndex(positions: readonly number[]): RowFinder {
    const scans = this.countScan(positions.join());
    if (scans <= SCANS_BEFORE_INDEX || !this.canIndex(positions)) return scanningFinder(this.table, positions);
    if (this.all.length === MOST_INDEXES) this.scans.delete((this.all.shift() as HashIndex).positions.join());
    const index = new HashIndex(this.table, positions);
    this.all.push(index);
    return index;
  }
}

function scanningFinder(table: StoredRows, positions: readonly number[]): RowFinder {
  const [leading, ...others] = positions.map((position) => table.columns[position]);
  const findFrom = (start: number, key: Value): number => {
    const parts = positions.length === 1 ? [key] : (key as Row);
    if (parts.includes(null)) return -1;
    const matches = (row: number): boolean =>
      table.isLive(row) && others.every((column, index) => column.find(parts[index + 1], row, row + 1) === row);
    let row = leading.find(parts[0], start, table.length);
    while (row >= 0 && !matches(row)) row = leading.find(parts[0], row + 1, table.length);
    return row;
  };
  return { first: (key) => findFrom(table.start, key), next: (row, key) => findFrom(row + 1, key) };
}
