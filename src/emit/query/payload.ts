import type { EntryShape } from "../../../runtime/hashing/entries.js";
import type { Column } from "../../typed/expression.js";
import { atom, commaList, relation } from "../code.js";
import { dataLiteral } from "../literals.js";
import { boxed, type Cell, isNullable, nullAlsoIf, type Operand, untyped } from "../operand.js";
import type { Scope } from "../scope.js";

/** The code for the place of one of `width` slots of an entry. */
export function slotOf(entry: string, width: number, slot: number): string {
  return `${width === 1 ? entry : `${width} * ${entry}`}${slot === 0 ? "" : ` + ${slot}`}`;
}

interface StoredRow {
  /** Names the row where it is read back. */
  readonly hint: string;
  readonly cells: { readonly column: Column; readonly cell: Cell }[];
}

/**
 * The columns that a hash table or a sort holds for each of its `Entries`. Those that come straight from a table are held as one
 * row number for the table, and are read only if and where they are needed.
 */
export class Payload {
  private readonly rows: StoredRow[] = [];
  private readonly values: Column[] = [];
  private readonly nullable = new Set<Column>();
  private isLaidOut = false;

  constructor(private readonly columns: readonly Column[]) {}

  /** Code for the runtime's `EntryShape`, which is known only after `save`. */
  shape(others: EntryShape = {}): string {
    const widths = Object.entries({ rows: this.rows.length, values: this.values.length, ...others });
    return dataLiteral(Object.fromEntries(widths.filter(([, width]) => width > 0)));
  }

  /** Stores the columns for an entry that has just been added. Each copy of a consumer does so. */
  save(entries: string, entry: string, read: (column: Column) => Operand, scope: Scope): void {
    if (!this.isLaidOut) this.layOut(read, scope.situation.copies > 1);
    for (const [slot, { cells }] of this.rows.entries()) {
      const { row } = read(cells[0].column).cell as Cell;
      scope.line(`${entries}.rows[${slotOf(entry, this.rows.length, slot)}] = ${row};`);
    }
    for (const column of this.values) if (isNullable(read(column))) this.nullable.add(column);
    const values = this.values.map((column) => boxed(read(column)));
    if (values.length > 0) scope.line(`${entries}.values.push(${commaList(values)});`);
  }

  /** Binds the columns. If the entry is `optional`, -1 stands for a row of NULLs. */
  restore(entries: string, entry: string, optional: boolean, scope: Scope): void {
    for (const [slot, { hint, cells }] of this.rows.entries()) {
      const stored = `${entries}.rows[${slotOf(entry, this.rows.length, slot)}]`;
      const declaration = scope.section();
      let row: string | undefined;
      for (const { column, cell } of cells) {
        scope.bind(column, () => {
          row ??= declaration.constant(hint, optional ? `${entry} < 0 ? -1 : ${stored}` : stored);
          return { ...cell.at(row, optional || cell.optional), type: column.type };
        });
      }
    }
    const absence = optional ? [relation(atom(entry), "<", atom("0"))] : [];
    for (const [slot, column] of this.values.entries()) {
      const stored = atom(`${entries}.values[${slotOf(entry, this.values.length, slot)}]`);
      scope.bind(column, nullAlsoIf(absence, untyped(scope.unit, stored, column.type, this.nullable.has(column))));
    }
  }

  /** What one copy of a consumer reads straight from a table, another may have to compute. */
  private layOut(read: (column: Column) => Operand, isCopied: boolean): void {
    const rows = new Map<string, StoredRow>();
    for (const column of this.columns) {
      const { cell } = read(column);
      if (cell === undefined || isCopied) this.values.push(column);
      else {
        const row = rows.get(cell.row) ?? { hint: cell.row.replace(/\d+$/, ""), cells: [] };
        row.cells.push({ column, cell });
        rows.set(cell.row, row);
      }
    }
    this.rows.push(...rows.values());
    this.isLaidOut = true;
  }
}
