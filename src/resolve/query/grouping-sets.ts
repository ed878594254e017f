import { condition, GROUPING_SIZE_LIMIT_EXCEEDED } from "../../../runtime/errors/index.js";
import { BIGINT, INT } from "../../../runtime/values/types.js";
import { toLong } from "../../../runtime/values/value.js";
import { applyBuiltin } from "../../functions/apply.js";
import type { Surroundings } from "../../functions/declaration.js";
import { bind, intLiteral, literal, passThrough, reference } from "../../typed/build.js";
import type { Column, Expression } from "../../typed/expression.js";
import { freeColumnsOf } from "../../typed/free-columns.js";
import { type Aggregate, columnsOf, outputOf, type Plan } from "../../typed/plan.js";
import { substitute } from "../../typed/rewrite.js";
import { mapAggregate } from "../../typed/traverse-expression.js";
import { extend } from "./source.js";

const MOST_KEYS = 64;

/** Groups by several sets of keys at once: each row is repeated for each set, with NULL for the keys that it lacks. */
export class GroupingSets {
  /** Has a bit for each key that the set leaves out. The last key's is the lowest. */
  readonly id: Column = { name: "grouping_id", type: BIGINT };

  constructor(
    private readonly sets: readonly (readonly number[])[],
    private readonly keyCount: number,
    private readonly surroundings: Surroundings,
  ) {
    if (keyCount > MOST_KEYS) throw condition(GROUPING_SIZE_LIMIT_EXCEEDED, { maxSize: String(MOST_KEYS) });
  }

  isLeftOut(position: number): Expression {
    const shifted = applyBuiltin(
      ">>",
      [reference(this.id), intLiteral(this.keyCount - 1 - position)],
      this.surroundings,
    );
    return applyBuiltin("&", [shifted, literal(1, BIGINT)], this.surroundings);
  }

  expand({ input, groups, aggregates }: Aggregate): Plan {
    const keys = groups.map(({ column, value }) => bind(column.name, value));
    const read = new Set(aggregates.flatMap(({ value }) => [...freeColumnsOf(value)]));
    const carried = outputOf(input).filter((column) => read.has(column));
    const rows = this.sets.map((set, index) => [
      ...keys.map(({ column }, position) => (set.includes(position) ? reference(column) : literal(null, column.type))),
      this.idOf(set),
      intLiteral(index),
      ...carried.map(reference),
    ]);
    // A set that is listed twice gives its groups twice, so its position is a key too.
    const keyColumns = [...columnsOf(groups), this.id, { name: "set", type: INT }];
    const copies = carried.map((column) => ({ ...column }));
    const renamed = new Map(carried.map((column, index) => [column, reference(copies[index])]));
    return {
      kind: "aggregate",
      input: { kind: "expand", input: extend(input, keys), output: [...keyColumns, ...copies], rows },
      groups: keyColumns.map(passThrough),
      aggregates: aggregates.map(({ column, value }) => ({
        column,
        value: mapAggregate(value, (operand) => substitute(operand, renamed)),
      })),
    };
  }

  private idOf(set: readonly number[]): Expression {
    let id = 0n;
    for (let position = 0; position < this.keyCount; position++) id = (id << 1n) | (set.includes(position) ? 0n : 1n);
    return literal(toLong(BigInt.asIntN(MOST_KEYS, id)), BIGINT);
  }
}
