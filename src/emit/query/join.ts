import { and, compare, conjunctsOf } from "../../typed/build.js";
import type { Column } from "../../typed/expression.js";
import { type Join, outputOf } from "../../typed/plan.js";
import { anyOf, atom, type Code, conditional, FALSE_CODE, not } from "../code.js";
import { type Computation, compute, computeOnce, subjectOf } from "../computation.js";
import { boxed, nullOperand, nullTestsOf } from "../operand.js";
import { keyed } from "../scalar/static.js";
import type { Consumer, Scope } from "../scope.js";
import { fork, type Producer } from "./fork.js";
import { foldKey } from "./keys.js";
import { countedLoop, shortLoop } from "./loops.js";
import { Payload } from "./payload.js";
import { provided } from "./streaming.js";

export function join(plan: Join, scope: Scope, consume: Consumer): void {
  if (plan.lateral) scope.produce(plan.left, (row) => joinRow(plan, lateralMatches(plan), row, consume));
  else new HashJoin(plan, scope).produce(scope, consume);
}

const keepsRight = ({ type }: Join): boolean => type === "right" || type === "full";
const keepsLeft = ({ type }: Join): boolean => type === "left" || type === "full";

function lateralMatches({ right, keys, condition }: Join): Producer {
  const equalities = keys.map((key) => compare(key.nullSafe ? "<=>" : "=", key.left, key.right));
  const conditions = [...equalities, ...conjunctsOf(condition)];
  const all = conditions.length > 0 ? and(conditions) : undefined;
  return (scope, consume) => scope.produce(right, (pair) => provided(all, pair, consume));
}

/** Gives what the join makes of one left row, whose pairs come from `matches`. */
function joinRow(plan: Join, matches: Producer, scope: Scope, consume: Consumer): void {
  if (plan.type === "inner" || plan.type === "right") {
    matches(scope, consume);
  } else if (plan.type === "anti") {
    scope.labelled("unmatched", (inner, leave) => {
      matches(inner.section(), (pair) => pair.line(leave));
      consume(inner);
    });
  } else if (plan.type === "semi") {
    const matched = scope.mutable("matched", FALSE_CODE, "boolean");
    scope.labelled("search", (inner, leave) =>
      matches(inner, (pair) => {
        pair.line(`${matched} = true;`);
        pair.line(leave);
      }),
    );
    scope.when(atom(matched), consume);
  } else {
    const matched = scope.mutable("matched", FALSE_CODE, "boolean");
    const columns = outputOf(plan.right);
    const pairs: Producer = (inner, consumePair) =>
      matches(inner, (pair) => {
        pair.line(`${matched} = true;`);
        consumePair(pair);
      });
    const alone: Producer = (inner, consumeAlone) =>
      inner.when(not(atom(matched)), (row) => consumeAlone(withNulls(columns, row)));
    fork([pairs, alone], columns, scope, consume);
  }
}

function withNulls(columns: readonly Column[], scope: Scope): Scope {
  for (const column of columns) scope.bind(column, nullOperand(scope.unit, column.type));
  return scope;
}

class HashJoin {
  private readonly payload: Payload;
  /** Names the `JoinTable` that holds the right side. */
  private readonly table: string;
  /** Names the flags of the right rows that have found a partner. */
  private readonly paired: string | undefined;

  constructor(
    private readonly plan: Join,
    scope: Scope,
  ) {
    const needsColumns = plan.condition !== undefined || (plan.type !== "semi" && plan.type !== "anti");
    this.payload = new Payload(needsColumns ? outputOf(plan.right) : []);
    const type = scope.unit.runtime("JoinTable");
    const noun = `${subjectOf(plan.right)}ByKey`;
    const build: Computation = {
      verb: "hash",
      noun,
      plan: plan.right,
      type,
      write: (inner) => this.build(noun, inner),
    };
    const isKept = plan.reusable && scope.situation.repeats;
    this.table = isKept ? computeOnce(build, scope, scope.statement.caches)(scope) : compute(build, scope);
    this.paired = keepsRight(plan) ? scope.constant("paired", `new Uint8Array(${this.table}.size)`) : undefined;
  }

  produce(scope: Scope, consume: Consumer): void {
    const probe: Producer = (inner, consumeRow) => inner.produce(this.plan.left, (row) => this.probe(row, consumeRow));
    if (this.paired === undefined) probe(scope, consume);
    else fork([probe, (inner, consumeRow) => this.unpaired(inner, consumeRow)], outputOf(this.plan), scope, consume);
  }

  private build(hint: string, scope: Scope): string {
    const table = scope.fresh(hint);
    const declaration = scope.section();
    scope.produce(this.plan.right, (row) => {
      const { key, isNull } = this.keyOf("right", table, row);
      const add = (inner: Scope, code: Code): void => {
        const entry = inner.constant("entry", code);
        this.payload.save(table, entry, (column) => inner.column(column), inner);
      };
      const added = atom(`${table}.add(${key.text})`);
      if (keepsRight(this.plan)) add(row, conditional(isNull, atom(`${table}.addWithoutKey()`), added));
      else row.when(not(isNull), (inner) => add(inner, added));
    });
    declaration.line(`const ${table} = new ${scope.unit.runtime("JoinTable")}(context, ${this.payload.shape()});`);
    scope.line(`${table}.finish();`);
    return table;
  }

  /** Where `isNull` holds, the row can match nothing. */
  private keyOf(side: "left" | "right", table: string, scope: Scope): { key: Code; isNull: Code } {
    const { keys } = this.plan;
    const operands = keys.map((key) => keyed(scope.settle(scope.value(key[side]), "key"), scope.unit));
    const parts = operands.map((operand, index) => (keys[index].nullSafe ? boxed(operand) : operand.code));
    const isNull = anyOf(nullTestsOf(operands.filter((_, index) => !keys[index].nullSafe)));
    return { key: foldKey(table, side === "right" ? "pair" : "findPair", parts), isNull };
  }

  private firstMatch(scope: Scope): string {
    const { key, isNull } = this.keyOf("left", this.table, scope);
    return conditional(isNull, atom("-1"), atom(`${this.table}.first(${key.text})`)).text;
  }

  private probe(scope: Scope, consume: Consumer): void {
    const { plan } = this;
    if ((plan.type === "semi" || plan.type === "anti") && plan.condition === undefined) {
      scope.block(`if ((${this.firstMatch(scope)}) ${plan.type === "semi" ? ">=" : "<"} 0)`, consume);
    } else if (keepsLeft(plan) && plan.keys.length > 0) this.matchesOrNulls(scope, consume);
    else joinRow(plan, (inner, consumePair) => this.matches(inner, consumePair), scope, consume);
  }

  private matches(scope: Scope, consume: Consumer): void {
    const { table } = this;
    const match = scope.fresh("match");
    const consumeMatch = (pair: Scope): void => this.accept(match, pair, consume);
    if (this.plan.keys.length === 0) countedLoop(match, "0", `${table}.size`, scope, consumeMatch);
    else {
      const head = `for (let ${match} = ${this.firstMatch(scope)}; ${match} >= 0; ${match} = ${table}.next(${match}))`;
      shortLoop(head, scope, consumeMatch);
    }
  }

  private accept(match: string, scope: Scope, consume: Consumer): void {
    this.payload.restore(this.table, match, false, scope);
    provided(this.plan.condition, scope, (pair) => {
      if (this.paired) pair.line(`${this.paired}[${match}] = 1;`);
      consume(pair);
    });
  }

  /** One loop gives the matches or, if there are none, a last pass for the row of NULLs. The consumer is written once. */
  private matchesOrNulls(scope: Scope, consume: Consumer): void {
    const { table } = this;
    const [match, alone] = [scope.fresh("match"), scope.fresh("alone")];
    const start = `let ${match} = ${this.firstMatch(scope)}, ${alone} = true`;
    shortLoop(
      `for (${start}; ${match} >= 0 || ${alone}; ${match} = ${match} < 0 ? -1 : ${table}.next(${match}))`,
      scope,
      (row) => {
        if (this.plan.condition || this.paired) {
          const label = row.fresh("check");
          row.block(`${label}: if (${match} >= 0)`, (candidate) => {
            this.accept(match, candidate, (pair) => pair.line(`break ${label};`));
            candidate.line("continue;");
          });
        }
        row.line(`${alone} = false;`);
        this.payload.restore(table, match, true, row);
        consume(row);
      },
    );
  }

  private unpaired(scope: Scope, consume: Consumer): void {
    const entry = scope.fresh("entry");
    countedLoop(entry, "0", `${this.table}.size`, scope, (inner) =>
      inner.block(`if (${this.paired}[${entry}] === 0)`, (row) => {
        this.payload.restore(this.table, entry, false, row);
        consume(withNulls(outputOf(this.plan.left), row));
      }),
    );
  }
}
