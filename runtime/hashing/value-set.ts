import { BUFFERED_CELLS, checkLimit } from "../limits.js";
import type { Value } from "../values/value.js";
import { IntegerMap } from "./integer-map.js";
import { KeyCodes } from "./key-codes.js";

/** The values of an IN subquery with one column, as hash keys. A quicker `RowSet` for that usual case. */
export class ValueSet {
  private readonly keys = new KeyCodes();
  private readonly members = new IntegerMap();
  private size = 0;
  private holdsNull = false;

  add(key: Value): void {
    if (key === null) this.holdsNull = true;
    else if (this.members.get(this.keys.code(key)) < 0) {
      checkLimit(BUFFERED_CELLS, 4 * ++this.size);
      this.members.set(this.keys.code(key), 0);
    }
  }

  contains(key: Value): boolean | null {
    if (key === null) return this.size === 0 && !this.holdsNull ? false : null;
    return this.members.get(this.keys.find(key)) === 0 || (this.holdsNull ? null : false);
  }
}
