import { Draws } from "./draws.js";

/**
 * Makes random queries whose answer does not depend on the plan: nothing in them raises, and every order is total.
 * Each relation has the same columns, so that any part fits anywhere.
 */
export class RandomQueries extends Draws {
  private aliases = 0;
  private tables = ["few", "few", "few", "some", "some", "some", "some", "many", "many", "none"];

  /** Statements that make and fill the tables. */
  setup() {
    const orNull = (text) => (this.below(6) === 0 ? "NULL" : text);
    const row = (range) => [this.below(range), this.below(4), `'${"pqrs"[this.below(4)]}'`, `${this.below(9) - 2}.5`];
    return Object.entries({ none: 0, few: 4, some: 11, many: 30 }).flatMap(([name, count]) => {
      const rows = Array.from(
        { length: count },
        () =>
          `(${row(count > 20 ? 12 : 5)
            .map(orNull)
            .join(", ")})`,
      );
      const create = `CREATE TABLE t_${name} (a INT, b BIGINT, s STRING, d DECIMAL(6, 1))`;
      return count === 0 ? [create] : [create, `INSERT INTO t_${name} VALUES ${rows.join(", ")}`];
    });
  }

  number(scope, depth = 1) {
    const column = () => `${this.pick(...scope)}.${this.pick("a", "a", "b")}`;
    if (depth === 0) return this.pick(column, column, column, column, () => String(this.below(5)));
    const operand = () => this.number(scope, depth - 1);
    return this.pick(
      operand,
      operand,
      operand,
      () => `(${operand()} ${this.pick("+", "-")} ${operand()})`,
      () => `(${operand()} % 3)`,
      () => `coalesce(${operand()}, ${operand()})`,
      () => `nullif(${operand()}, ${operand()})`,
      () => `CASE WHEN ${this.test(scope, 0)} THEN ${operand()} ${this.pick("", () => `ELSE ${operand()} `)}END`,
    );
  }

  /** A condition without subqueries. */
  test(scope, depth = 1) {
    const alias = () => this.pick(...scope);
    const operator = () => this.pick("=", "=", "<>", "<", ">=", "<=>");
    const part = () => this.test(scope, depth - 1);
    const simple = () =>
      this.pick(
        () => `${this.number(scope, 0)} ${operator()} ${this.number(scope, depth)}`,
        () => `${alias()}.${this.pick("a", "b")} ${operator()} ${this.below(5)}`,
        () => `${alias()}.s ${operator()} ${this.pick("'q'", `${alias()}.s`)}`,
        () => `${alias()}.d ${operator()} ${this.pick("1.5", `${alias()}.d`, `${alias()}.a`)}`,
        () => `${alias()}.${this.pick("a", "b", "s")} IS ${this.pick("", "NOT ")}NULL`,
        () => `${this.number(scope, 0)} ${this.pick("", "NOT ")}IN (1, 3, ${this.pick("2", "NULL", `${alias()}.b`)})`,
      );
    if (depth === 0) return simple();
    const shared = part();
    return this.pick(
      simple,
      simple,
      () => `${part()} AND ${part()}`,
      () => `(${part()} OR ${part()})`,
      () => `NOT (${part()})`,
      () => `(${shared} AND ${part()} OR ${part()} AND ${this.pick(shared, part)})`,
    );
  }

  /** A condition that ties one relation to others. */
  link(alias, others) {
    const equality = () => {
      const column = this.pick("a", "a", "b", "s");
      const other = column === "s" ? "s" : this.pick("a", "b", "a + 1");
      return `${alias}.${column} ${this.pick("=", "=", "=", "<=>")} ${this.pick(...others)}.${other}`;
    };
    return this.pick(
      equality,
      equality,
      () => `${equality()} AND ${equality()}`,
      () => `${equality()} AND ${this.test([alias, ...others])}`,
      () => `${alias}.a < ${this.pick(...others)}.b`,
    );
  }

  /** The FROM and WHERE of a subquery, which is usually correlated. */
  inner(scope, depth) {
    const { from, aliases } = this.from(depth - 1, this.pick(0, 0, 0, 1));
    const link = () => this.link(this.pick(...aliases), scope);
    return {
      alias: aliases[0],
      rest: `FROM ${from} WHERE ${this.pick(link, link, link, () => this.condition(aliases, depth - 1))}`,
    };
  }

  scalar(scope, depth) {
    const { alias, rest } = this.inner(scope, depth);
    return this.pick(
      () => `(SELECT ${this.aggregate([alias])} ${rest})`,
      () => `(SELECT count(*) + 1 ${rest})`,
      () =>
        `(SELECT count(*) FROM (SELECT ${alias}.a ${rest} ${this.pick("UNION", "EXCEPT", "INTERSECT")} SELECT a FROM t_few))`,
      () => `(SELECT ${alias}.a ${rest} ORDER BY 1 DESC LIMIT 1)`,
    );
  }

  condition(scope, depth) {
    if (depth <= 0) return this.test(scope);
    const exists = () => `${this.pick("", "NOT ")}EXISTS (SELECT 1 ${this.inner(scope, depth).rest})`;
    const among = () => {
      const { alias, rest } = this.inner(scope, depth);
      const outer = this.pick(...scope);
      const [sought, items] = this.pick(
        [`${outer}.a`, `${alias}.b`],
        [`(${outer}.a, ${outer}.s)`, `${alias}.a, ${alias}.s`],
      );
      return `${sought} ${this.pick("", "NOT ")}IN (SELECT ${items} ${rest})`;
    };
    const listed = () => `${this.pick(...scope)}.a IN (SELECT b FROM t_${this.pick(...this.tables)} WHERE s = 'q')`;
    const subquery = () =>
      this.pick(exists, among, listed, () => `${this.number(scope, 0)} <= ${this.scalar(scope, depth)}`);
    const test = () => this.test(scope);
    return this.pick(test, test, subquery, () => `(${test()} ${this.pick("AND", "OR")} ${subquery()})`);
  }

  aggregate(scope) {
    const call = `${this.pick("count", "sum", "min", "max")}(${this.pick("", "", "DISTINCT ")}${this.number(scope)})`;
    return this.pick("count(*)", call, call, () => `${call} FILTER (WHERE ${this.test(scope, 0)})`);
  }

  window(alias) {
    const partition = this.pick("", `PARTITION BY ${alias}.b`, `PARTITION BY ${alias}.s, ${alias}.b`);
    const order = `ORDER BY ${alias}.a ${this.pick("", "DESC", "NULLS LAST")}`;
    const total = `${order}, ${alias}.b, ${alias}.s, ${alias}.d`;
    const call = `${this.pick("sum", "count", "min", "max")}(${alias}.${this.pick("a", "b")})`;
    const start = this.pick("UNBOUNDED PRECEDING", "20 PRECEDING", "2 PRECEDING", "CURRENT ROW");
    const frame = `BETWEEN ${start} AND ${this.pick("CURRENT ROW", "1 FOLLOWING", "UNBOUNDED FOLLOWING")}`;
    return this.pick(
      `${this.pick("rank", "dense_rank")}() OVER (${partition} ${order})`,
      `${this.pick("row_number()", `lag(${alias}.b)`, `lead(${alias}.a, 2) IGNORE NULLS`)} OVER (${partition} ${total})`,
      `${call} OVER (${partition} ${total} ROWS ${frame})`,
      `${call} OVER (${partition} ${order} RANGE ${frame})`,
    );
  }

  relation(depth) {
    const alias = `r${++this.aliases}`;
    const source = depth > 0 && this.below(3) === 0 ? `(${this.query(depth - 1)})` : `t_${this.pick(...this.tables)}`;
    return { alias, text: `${source} ${alias}` };
  }

  from(depth, joins = this.pick(0, 0, 1, 1, 2, 3)) {
    const first = this.relation(depth);
    const aliases = [first.alias];
    let from = first.text;
    for (let count = 0; count < joins; count++) {
      const type = this.pick("", "", "", "LEFT", "LEFT", "RIGHT", "FULL", "LEFT SEMI", "LEFT ANTI", "LATERAL");
      const { alias, text } = type === "LATERAL" ? this.lateral(aliases) : this.relation(depth);
      if (type === "LATERAL") from += ` ${this.pick("", "LEFT")} JOIN LATERAL ${text}`;
      else from += ` ${type} JOIN ${text} ON ${this.link(alias, aliases)}`;
      if (!/SEMI|ANTI/.test(type)) aliases.push(alias);
    }
    return { from, aliases };
  }

  lateral(scope) {
    const { alias: inner, rest } = this.inner(scope, 1);
    const body = this.pick(
      `SELECT ${inner}.* ${rest}`,
      `SELECT ${inner}.* ${rest} ORDER BY 1, 2, 3, 4 LIMIT 2`,
      `SELECT count(*) a, sum(${inner}.b) b, max(${inner}.s) s, min(${inner}.d) d ${rest}`,
    );
    const alias = `r${++this.aliases}`;
    return { alias, text: `(${body}) ${alias}` };
  }

  select(depth) {
    const { from, aliases } = this.from(depth);
    const alias = this.pick(...aliases);
    const rest = `FROM ${from}${this.pick("", () => ` WHERE ${this.condition(aliases, depth)}`)}`;
    const tail = `${this.pick(...aliases)}.s, ${alias}.d`;
    const grouping = this.pick(`${alias}.a, ${alias}.s`, `ROLLUP (${alias}.a, ${alias}.s)`);
    return this.pick(
      () => `SELECT ${this.pick("", "DISTINCT ")}${this.number(aliases)} a, ${this.number(aliases)} b, ${tail} ${rest}`,
      () => `SELECT ${alias}.a, ${depth > 0 ? this.scalar(aliases, depth) : "7"} b, ${tail} ${rest}`,
      () => `SELECT ${alias}.a, ${this.window(alias)} b, ${alias}.s, ${alias}.d ${rest}`,
      () =>
        `SELECT ${alias}.a, ${this.aggregate(aliases)} b, ${alias}.s, sum(${alias}.d) d ${rest} GROUP BY ${grouping}`,
      () => `SELECT ${this.aggregate(aliases)} a, count(*) b, min(${alias}.s) s, max(${alias}.d) d ${rest}`,
    );
  }

  query(depth = 2) {
    const select = () => this.select(depth);
    const operator = () => `${this.pick("UNION", "INTERSECT", "EXCEPT")} ${this.pick("", "ALL")}`;
    return this.pick(
      select,
      select,
      select,
      () => `(${select()}) ${operator()} (${select()})`,
      () => `SELECT * FROM (${select()}) ORDER BY a ${this.pick("", "DESC")}, b, s, d LIMIT ${this.below(6)}`,
      () => this.shared(depth),
      () => (this.below(2) === 0 ? this.exploded(depth) : this.recursion(depth)),
    );
  }

  exploded(depth) {
    const { alias, text } = this.relation(depth);
    const elements = `filter(array(${alias}.a, ${alias}.b), x -> x > 1)`;
    const rows = `SELECT ${alias}.a, e.b, ${alias}.s, ${alias}.d FROM ${text} LATERAL VIEW ${this.pick("", "OUTER")} explode(${elements}) e AS b`;
    return `SELECT * FROM (${rows}) x WHERE ${this.test(["x"])}`;
  }

  /** Walks a table for three levels, which `b` counts. */
  recursion(depth) {
    const { alias, text } = this.relation(0);
    const step = `SELECT ${alias}.a, w.b + 1, ${alias}.s, w.d FROM walk w JOIN ${text} ON ${alias}.a = w.a + 1 WHERE w.b < 2`;
    const walk = `walk AS (SELECT a, 0L b, s, d FROM t_few UNION ALL ${step} AND ${this.test([alias, "w"])})`;
    return `WITH RECURSIVE ${walk} SELECT * FROM walk x WHERE ${this.condition(["x"], depth)}`;
  }

  shared(depth) {
    const name = `c${++this.aliases}`;
    const definition = this.select(Math.max(0, depth - 1));
    const { tables } = this;
    this.tables = [...tables, name, name, name, name];
    const body = this.select(depth);
    this.tables = tables;
    return `WITH t_${name} AS (${definition}) ${body}`;
  }
}
