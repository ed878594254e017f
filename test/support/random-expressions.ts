import { RandomQueries } from "./random-queries.js";

/** Makes random expressions, which may raise, of the columns or variables `i`, `j`, `big`, `x`, `s`, `t` and `flag`. */
export class RandomExpressions extends RandomQueries {
  static readonly FIELDS = {
    i: ["INT", "0", "1", "-3", "2147483647"],
    j: ["INT", "0", "2", "7"],
    big: ["BIGINT", "0", "5", "9007199254740993", "4000000000"],
    x: ["DOUBLE", "0D", "-0D", "1.5D", "double('NaN')", "double('-inf')"],
    s: ["STRING", "''", "'7'", "'a'", "'\uffff'", "'𝄞'"],
    t: ["STRING", "'a'", "'b'", "'12'"],
    flag: ["BOOLEAN", "true", "false"],
  };

  /** A value for each field. */
  row() {
    return Object.values(RandomExpressions.FIELDS).map(([, ...values]) => this.pick("NULL", ...values));
  }

  whole(depth) {
    if (depth === 0) return this.pick("i", "i", "j", "j", "big", "1", "2", "0", "CAST(NULL AS INT)");
    const whole = () => this.whole(depth - 1);
    return this.pick(
      whole,
      () => `(${whole()} ${this.pick("+", "-", "*", "DIV", "%")} ${whole()})`,
      () => `try_add(${whole()}, ${whole()})`,
      () => `${this.pick("CAST", "TRY_CAST")}(${this.text(depth - 1)} AS INT)`,
      () => `length(${this.text(depth - 1)})`,
      () => `try_element_at(array(${whole()}, ${whole()}), 2)`,
      () => `named_struct('f', ${whole()}, 'g', ${whole()}).g`,
      () => `aggregate(array(1, 2), 0L, (total, e) -> total + e + ${whole()})`,
      () => this.choice(whole, depth),
    );
  }

  fraction(depth) {
    if (depth === 0) return this.pick("x", "x", "0D", "1.5D", "-2D");
    const fraction = () => this.fraction(depth - 1);
    return this.pick(
      fraction,
      () => `(${fraction()} ${this.pick("+", "-", "*", "/")} ${this.pick(fraction, () => this.whole(depth - 1))})`,
      () => this.choice(fraction, depth),
    );
  }

  text(depth) {
    if (depth === 0) return this.pick("s", "s", "t", "'a'", "'𝄞'");
    const text = () => this.text(depth - 1);
    return this.pick(
      text,
      () => `concat(${Array.from({ length: this.pick(2, 3, 8) }, () => this.text(this.below(depth))).join(", ")})`,
      () => `concat_ws('-', ${text()}, ${this.whole(depth - 1)})`,
      () => `substr(${text()}, CAST(${this.whole(depth - 1)} AS INT))`,
      () => this.choice(text, depth),
    );
  }

  truth(depth) {
    if (depth === 0) return this.pick("flag", "flag", "i < j", "s = 'a'", "true");
    const truth = () => this.truth(depth - 1);
    const make = this.pick("whole", "whole", "fraction", "text", "truth");
    const side = () => `(${this[make](this.below(depth))})`;
    return this.pick(
      () => `${side()} ${this.pick("=", "<>", "<", "<=", ">", ">=", "<=>")} ${side()}`,
      () => `${side()} ${this.pick("=", "<>", "<", "<=", ">", ">=", "<=>")} ${side()}`,
      () => `${side()} IS ${this.pick("", "NOT ")}NULL`,
      () => `${side()} ${this.pick("", "NOT ")}IN (${side()}, ${this.pick(side, "NULL")})`,
      () => `${side()} BETWEEN ${side()} AND ${side()}`,
      () => `(${truth()} ${this.pick("AND", "OR")} ${truth()} ${this.pick("AND", "OR")} ${truth()})`,
      () => `(NOT ${truth()})`,
      () => this.choice(truth, depth),
    );
  }

  choice(result, depth) {
    const branch = () => `WHEN ${this.truth(depth - 1)} THEN ${result()}`;
    return this.pick(
      () => `CASE ${branch()} ${this.pick("", branch)} ${this.pick("", () => `ELSE ${result()}`)} END`,
      () => `coalesce(${result()}, ${result()}, ${result()})`,
      () => `${this.pick("nullif", "greatest")}(${result()}, ${result()})`,
    );
  }

  expression(depth) {
    return this[this.pick("whole", "fraction", "text", "truth", "truth")](depth);
  }
}
