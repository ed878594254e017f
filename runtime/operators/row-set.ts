import type { Row } from "../values/value.js";
import { keepRow } from "./loops.js";
import { TupleIndex } from "./tuple-index.js";

/** The rows of an IN subquery, as hash keys. */
export class RowSet {
  private readonly index: TupleIndex;
  private readonly rows: Row[] = [];
  private readonly rowsWithNull: Row[] = [];

  constructor(width: number) {
    this.index = new TupleIndex(width);
  }

  add(row: Row): void {
    if (this.index.add(row) < this.rows.length) return;
    keepRow(this.rows, row);
    if (row.includes(null)) this.rowsWithNull.push(row);
  }

  /** NULL if no row is equal, but one differs only where it or the sought row has a NULL. */
  contains(sought: Row): boolean | null {
    const complete = !sought.includes(null);
    if (complete && this.index.find(sought) >= 0) return true;
    const mightEqual = (row: Row): boolean =>
      row.every((key, index) => key === null || sought[index] === null || [key].includes(sought[index]));
    return (complete ? this.rowsWithNull : this.rows).some(mightEqual) ? null : false;
  }
}
