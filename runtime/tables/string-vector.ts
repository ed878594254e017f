import type { Value } from "../values/value.js";
import { resized } from "./arrays.js";
import { footprintOf } from "./footprint.js";
import { PackedStrings } from "./packed-strings.js";
import { Vector } from "./vector.js";

/** From this size on, a dictionary is closed if nearly all the strings written differ. */
const TRIAL_ENTRIES = 1 << 16;
const MOST_ENTRIES = 1 << 21;

/**
 * Strings, as a code in each row. Codes below `entries.length` are in the dictionary, where equal strings have one
 * code. Once the dictionary is closed, each string written takes a new code, and is packed.
 */
export class StringVector extends Vector<number> {
  /** One byte a code while they are few. */
  data: Uint8Array | Int32Array = new Uint8Array(0);
  /** The empty string is always there, so that the code at a NULL is a valid one. */
  readonly entries: string[] = [""];
  private readonly codes = new Map<string, number>([["", 0]]);
  private packed: PackedStrings | undefined;
  /** Of the packed codes, or 0 where none is known yet. */
  private identities = new Int32Array(0);
  private written = 0;

  get codeCount(): number {
    return this.entries.length + (this.packed?.length ?? 0);
  }

  text(code: number): string {
    const { entries } = this;
    return code < entries.length ? entries[code] : (this.packed as PackedStrings).at(code - entries.length);
  }

  /** A primitive that is the same for just the equal strings of this column: a code, where that will do. */
  identity(code: number): number | string {
    return code < this.entries.length ? code : this.identities[code] || this.identify(code);
  }

  /** The first code that is asked about stands for its text from then on, so a string is hashed once. */
  private identify(code: number): number | string {
    const text = this.text(code);
    let identity = this.codes.get(text);
    if (identity === undefined) {
      if (this.codes.size >= MOST_ENTRIES) return text;
      identity = code;
      this.codes.set(text, code);
      this.charge(64);
    }
    if (code >= this.identities.length) this.identities = resized(this.identities, Math.ceil(1.5 * this.codeCount));
    this.identities[code] = identity;
    return identity;
  }

  get(row: number): Value {
    return this.isNull(row) ? null : this.text(this.data[row]);
  }

  set(row: number, value: Value): void {
    if (this.markNull(row, value)) return;
    const code = this.encode(value as string);
    this.data[row] = code;
  }

  override isWasteful(rowCount: number): boolean {
    return this.codeCount > 2 * rowCount + 256;
  }

  override find(key: Value, start: number, end: number): number {
    if (this.packed === undefined) {
      const code = this.codes.get(key as string);
      return code === undefined ? -1 : super.find(code, start, end);
    }
    for (let row = start; row < end; row++) if (this.get(row) === key) return row;
    return -1;
  }

  private encode(text: string): number {
    if (this.packed === undefined) {
      this.written++;
      return this.codes.get(text) ?? this.enter(text);
    }
    this.charge(4 + 2 * text.length);
    this.packed.push(text);
    return this.entries.length + this.packed.length - 1;
  }

  private enter(text: string): number {
    const entry = detached(text);
    const size = this.entries.push(entry);
    this.codes.set(entry, size - 1);
    if (size === 257) this.data = new Int32Array(this.data);
    this.charge(64 + footprintOf(entry));
    if (size >= MOST_ENTRIES || (size >= TRIAL_ENTRIES && size > 0.8 * this.written)) this.packed = new PackedStrings();
    return size - 1;
  }

  protected resizeData(capacity: number): void {
    this.data = resized(this.data, capacity);
  }
}

/** V8 keeps a substring of 13 or more units as a view, which would keep a whole file alive. Joining makes a copy. */
function detached(text: string): string {
  return text.length < 13 || text.length > 4096 ? text : [text[0], text.slice(1)].join("");
}
