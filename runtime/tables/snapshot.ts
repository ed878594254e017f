import { BUFFERED_CELLS, checkLimit } from "../limits.js";
import type { Row, Value } from "../values/value.js";
import { typicalCells } from "./footprint.js";
import type { Writer } from "./writer.js";

const ROWS_PER_PAGE = 1024;

/**
 * Keeps rows to be read once, in order. Their cells lie end to end in pages, because an array for each row would be
 * copied again and again by the garbage collector.
 */
export class Snapshot implements Writer {
  private page: Value[] = [];
  private readonly pages = [this.page];
  private count = 0;

  constructor(
    private readonly width: number,
    private readonly deliver: (rows: Generator<Row, undefined>) => void,
  ) {}

  add(row: Row): void {
    const { page } = this;
    for (let position = 0; position < row.length; position++) page.push(row[position]);
    if (++this.count % ROWS_PER_PAGE === 0) this.turnPage();
  }

  finish(): undefined {
    this.deliver(this.rows());
  }

  private turnPage(): void {
    checkLimit(BUFFERED_CELLS, this.count * (1 + typicalCells(this.count, (index) => this.rowAt(index))));
    this.page = [];
    this.pages.push(this.page);
  }

  private rowAt(index: number): Row {
    const start = this.width * (index % ROWS_PER_PAGE);
    return this.pages[Math.floor(index / ROWS_PER_PAGE)].slice(start, start + this.width);
  }

  private *rows(): Generator<Row, undefined> {
    for (let index = 0; index < this.count; index++) yield this.rowAt(index);
  }
}
