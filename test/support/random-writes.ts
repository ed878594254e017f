import { Draws } from "./draws.ts";

const LARGEST = 90;

export const SETUP = `
  CREATE TABLE items (k INT NOT NULL, v INT, tag STRING);
  ALTER TABLE items ADD CONSTRAINT small CHECK (v IS NULL OR v <= ${LARGEST});`;

class Refused extends Error {}

function failUnless(holds) {
  if (!holds) throw new Refused();
}

function checked(row) {
  failUnless(row.k !== null && (row.v === null || row.v <= LARGEST));
  return row;
}

/** Gives undefined if the statement fails. */
function tryOn(rows, { change }) {
  try {
    return change(rows);
  } catch (raised) {
    if (raised instanceof Refused) return undefined;
    throw raised;
  }
}

const plus = (value, amount) => (value === null || amount === null ? null : value + amount);

const valuesOf = (rows) =>
  `SELECT CAST(col1 AS INT) AS k, CAST(col2 AS INT) AS v, col3 AS tag
   FROM VALUES ${rows.map(({ k, v, tag }) => `(${k}, ${v}, '${tag}')`).join(", ")}`;

/** Makes random writes to `items`, some of which fail part way, each with what it does to an array of rows. */
export class RandomWrites extends Draws {
  step() {
    const kind = this.pick("lone", "lone", "atomic", "handled");
    const statements = Array.from({ length: kind === "lone" ? 1 : 2 + this.below(3) }, () => this.statement());
    if (kind !== "lone" && this.below(4) === 0)
      statements.push({ sql: "SIGNAL SQLSTATE '45000'", change: () => failUnless(false) });
    const body = statements.map(({ sql }) => `${sql};`).join("\n");
    if (kind === "handled") {
      const sql = `BEGIN DECLARE failures INT DEFAULT 0; DECLARE CONTINUE HANDLER FOR SQLEXCEPTION SET failures = failures + 1; ${body} END`;
      const apply = (before) => ({
        rows: statements.reduce((rows, each) => tryOn(rows, each) ?? rows, before),
        failed: false,
      });
      return { kind, sql, apply };
    }
    const apply = (before) => {
      const after = statements.reduce((rows, each) => rows && tryOn(rows, each), before);
      return { rows: after ?? before, failed: after === undefined };
    };
    return { kind, sql: kind === "atomic" ? `BEGIN ATOMIC ${body} END` : body, apply };
  }

  private statement() {
    return this[
      this.pick("insert", "insert", "fill", "update", "update", "remove", "merge", "merge", "replace", "copy")
    ]();
  }

  private rows(count) {
    return Array.from({ length: count }, () => ({
      k: this.below(30) === 0 ? null : this.below(8),
      v: this.below(8) === 0 ? null : this.below(LARGEST + 4),
      tag: this.pick("ash", "elm", "oak"),
    }));
  }

  private predicate() {
    const [key, bound] = [this.below(8), this.below(LARGEST)];
    return this.pick(
      { sql: `k = ${key}`, test: ({ k }) => k === key },
      { sql: `k = ${key} AND tag <> 'elm'`, test: ({ k, tag }) => k === key && tag !== "elm" },
      { sql: `v > ${bound}`, test: ({ v }) => v !== null && v > bound },
      { sql: `k >= ${key}`, test: ({ k }) => k !== null && k >= key },
    );
  }

  private insert() {
    const added = this.rows(1 + this.below(4));
    if (this.below(8) === 0)
      return { sql: `INSERT OVERWRITE items ${valuesOf(added)}`, change: () => added.map(checked) };
    return { sql: `INSERT INTO items ${valuesOf(added)}`, change: (rows) => [...rows, ...added.map(checked)] };
  }

  /** Enough rows for the columns to grow, and to be compacted once many are deleted. */
  private fill() {
    const count = 20 + this.below(LARGEST - 10);
    const added = Array.from({ length: count }, (_, id) => ({ k: id % 8, v: id, tag: `t${id}` }));
    return {
      sql: `INSERT INTO items SELECT id % 8, id, 't' || id FROM range(${count})`,
      change: (rows) => [...rows, ...added.map(checked)],
    };
  }

  private copy() {
    const { sql, test } = this.predicate();
    return {
      sql: `INSERT INTO items SELECT (k + 1) % 8, v, tag FROM items WHERE ${sql} AND v % 5 = 0`,
      change: (rows) => [
        ...rows,
        ...rows
          .filter((row) => test(row) && row.v !== null && row.v % 5 === 0)
          .map((row) => ({ ...row, k: (row.k + 1) % 8 })),
      ],
    };
  }

  private update() {
    const { sql, test } = this.predicate();
    const number = this.below(10);
    const remainder = ({ v, k }) => {
      failUnless(v === null || k !== number);
      return v === null ? null : v % (k - number);
    };
    const [assignments, assign] = this.pick(
      [`v = v + ${number}, tag = 'up'`, ({ v }) => ({ v: plus(v, number), tag: "up" })],
      [`k = (k + ${number}) % 8, v = k`, ({ k }) => ({ k: (k + number) % 8, v: k })],
      [`v = v % (k - ${number})`, (row) => ({ v: remainder(row) })],
      [`k = nullif(k, ${number})`, ({ k }) => ({ k: k === number ? null : k })],
    );
    return {
      sql: `UPDATE items SET ${assignments} WHERE ${sql}`,
      change: (rows) => rows.map((row) => (test(row) ? checked({ ...row, ...assign(row) }) : row)),
    };
  }

  private remove() {
    if (this.below(6) === 0) return { sql: this.pick("DELETE FROM items", "TRUNCATE TABLE items"), change: () => [] };
    const { sql, test } = this.predicate();
    return { sql: `DELETE FROM items WHERE ${sql}`, change: (rows) => rows.filter((row) => !test(row)) };
  }

  private replace() {
    const { sql, test } = this.predicate();
    const added = this.rows(1);
    const change = (rows) => {
      failUnless(added.every(test));
      return [...rows.filter((row) => !test(row)), ...added.map(checked)];
    };
    return { sql: `INSERT INTO items REPLACE WHERE ${sql} ${valuesOf(added)}`, change };
  }

  private merge() {
    const source = this.rows(1 + this.below(3));
    const [inserts, prunes] = [this.below(3) > 0, this.below(3) === 0];
    const sql = `MERGE INTO items t USING (${valuesOf(source)}) s ON t.k = s.k
      WHEN MATCHED AND s.tag = 'ash' THEN DELETE
      WHEN MATCHED AND t.v < 45 THEN UPDATE SET v = t.v + s.v, tag = s.tag
      ${inserts ? "WHEN NOT MATCHED THEN INSERT *" : ""}
      ${prunes ? "WHEN NOT MATCHED BY SOURCE AND v > 20 THEN DELETE" : ""}`;
    const mergeRow = (row) => {
      const [match, second] = source.filter(({ k }) => k === row.k);
      failUnless(second === undefined);
      if (match ? match.tag === "ash" : prunes && row.v > 20) return [];
      return match && row.v !== null && row.v < 45 ? checked({ ...row, v: plus(row.v, match.v), tag: match.tag }) : row;
    };
    const unmatched = (rows) => source.filter(({ k }) => inserts && !rows.some((row) => row.k === k));
    return { sql, change: (rows) => [...rows.flatMap(mergeRow), ...unmatched(rows).map(checked)] };
  }
}
