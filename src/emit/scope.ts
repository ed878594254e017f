import type { DataType } from "../../runtime/values/types.js";
import type { Column, Expression } from "../typed/expression.js";
import type { Plan, SharedRows } from "../typed/plan.js";
import { Body } from "./body.js";
import { atom, type Code, conditionText, not, TRUE_CODE } from "./code.js";
import type { Frame, Hoists, Local } from "./frame.js";
import type { Names } from "./names.js";
import { boxed, isNullable, named, type Operand } from "./operand.js";
import type { Unit } from "./unit.js";

/** Writes what becomes of one row, whose columns are bound in `row`. It must not `continue` a loop of another's. */
export type Consumer = (row: Scope) => void;

/** What all the code for one SQL statement shares. Expressions and plans hold each other, and meet only here. */
export interface Statement {
  readonly hoists: Hoists;
  readonly names: Names;
  /** For each set of shared rows in reach, what writes the code that gives them. */
  readonly sharedRows: Map<SharedRows, (scope: Scope) => string>;
  /** Where what is computed once for the whole statement is kept. */
  readonly caches: Caches;
  value(expression: Expression, scope: Scope): Operand;
  test(expression: Expression, scope: Scope, wanted: boolean): Code;
  produce(plan: Plan, scope: Scope, consume: Consumer): void;
}

export interface Caches {
  readonly body: Body;
  readonly frame: Frame;
}

/** What is true of a place in the code. An inner scope inherits it. */
export interface Situation {
  readonly frame: Frame;
  /** It may run more than once for each time that `caches` are made. */
  readonly repeats: boolean;
  readonly caches: Caches;
  readonly inLambda: boolean;
  /** How many copies of this code are written, because several producers share a consumer. */
  readonly copies: number;
  /** The steady tests that are known to hold. */
  readonly passed?: ReadonlySet<string>;
  /** The innermost loop, which a short loop within it tells of itself. It `isLong` if it or one around it is. */
  readonly loop?: { holdsLoops: boolean; readonly isLong: boolean };
}

/** A place in the code of a statement, with the columns that can be read there. */
export class Scope {
  private columns: Map<Column, Operand | (() => Operand)> | undefined;

  constructor(
    readonly statement: Statement,
    readonly body: Body,
    readonly situation: Situation,
    private readonly parent?: Scope,
  ) {}

  get unit(): Unit {
    return this.body.unit;
  }

  get isInScript(): boolean {
    return this.situation.frame.caller === undefined;
  }

  value(expression: Expression): Operand {
    return this.statement.value(expression, this);
  }

  /** Code that is true just where the expression is `wanted`, and so false where it is NULL. */
  test(expression: Expression, wanted = true): Code {
    return this.statement.test(expression, this, wanted);
  }

  produce(plan: Plan, consume: Consumer): void {
    this.statement.produce(plan, this, consume);
  }

  /** A function is called only if the column is read. */
  bind(column: Column, operand: Operand | (() => Operand)): void {
    this.columns ??= new Map();
    this.columns.set(column, operand);
  }

  column(column: Column): Operand {
    const operand = this.bound(column);
    const { passed } = this.situation;
    if (!passed || !operand.cell) return operand;
    return { ...operand, nullIf: operand.nullIf.filter((test) => !passed.has(not(test).text)) };
  }

  private bound(column: Column): Operand {
    const { frame } = this.situation;
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      const operand = scope.columns?.get(column);
      if (operand) return typeof operand === "function" ? operand() : operand;
      if (scope.parent && scope.parent.situation.frame !== frame) return this.passedIn(column, scope, scope.parent);
    }
    throw new TypeError(`Nothing provides the column ${column.name}.`);
  }

  /** A column from outside a function is given a name where the function is defined, and becomes a parameter. */
  private passedIn(column: Column, top: Scope, site: Scope): Operand {
    const outer = site.column(column);
    const type = this.unit.typeOf(outer.type, isNullable(outer));
    const name = site.freshInStatement(column.name);
    site.line(`const ${name}${this.unit.annotation(type)} = ${boxed(outer).text};`);
    const operand = named(this.use({ name, type, frame: site.situation.frame }), outer.type, isNullable(outer));
    top.bind(column, operand);
    return operand;
  }

  use(local: Local): string {
    return this.situation.frame.use(local);
  }

  fresh(hint: string): string {
    return this.situation.frame.names.fresh(hint);
  }

  /** A name for something that other functions of the statement may be given. */
  freshInStatement(hint: string): string {
    return this.isInScript ? this.fresh(hint) : this.statement.names.fresh(hint);
  }

  line(text: string): void {
    this.body.line(text);
  }

  /** A scope within this one, whose statements go to `body`. */
  inner(body: Body, changes?: Partial<Situation>): Scope {
    return new Scope(this.statement, body, changes ? { ...this.situation, ...changes } : this.situation, this);
  }

  /** A scope whose statements stand nowhere until they are placed. */
  draft(changes?: Partial<Situation>): Scope {
    return this.inner(new Body(this.unit), changes);
  }

  place(draft: Scope): void {
    if (!draft.body.isEmpty) this.body.section(draft.body);
  }

  /** A scope for statements that stand here, but may be written later. */
  section(changes?: Partial<Situation>): Scope {
    return this.inner(this.body.section(), changes);
  }

  block(head: string, fill: (inner: Scope) => void, changes?: Partial<Situation>): void {
    this.body.block(head, (body) => fill(this.inner(body, changes)));
  }

  when(test: Code, fill: (inner: Scope) => void): void {
    if (test === TRUE_CODE) fill(this.section());
    else {
      const passed = (test.conjuncts ?? [test]).filter(({ steady }) => steady).map(({ text }) => text);
      const inner = this.draft({ passed: new Set([...(this.situation.passed ?? []), ...passed]) });
      fill(inner);
      const head = `if (${conditionText(test)})`;
      const only = inner.body.hasAtMost(1) ? inner.body.lines()[0] : undefined;
      if (only && !/^(const|let|if)\b/.test(only) && head.length + only.length < 100) this.line(`${head} ${only}`);
      else this.body.block(head, (block) => block.section(inner.body));
    }
  }

  /** Writes a block, and gives `fill` the statement that leaves it. */
  labelled(hint: string, fill: (inner: Scope, leave: string) => void): void {
    const label = this.fresh(hint);
    this.block(`${label}:`, (inner) => fill(inner, `break ${label};`));
  }

  constant(hint: string, value: Code | string, type?: string): string {
    const name = this.fresh(hint);
    const annotation = type === undefined ? "" : this.unit.annotation(type);
    this.line(`const ${name}${annotation} = ${typeof value === "string" ? value : value.text};`);
    return name;
  }

  /** The code itself if it is a name or a number, and else a new constant for it. */
  nameFor(code: Code, hint: string, type: string): string {
    return /^\w+$/.test(code.text) ? code.text : this.constant(hint, code, type);
  }

  /** Declares a `let`. An assertion gives its type, since TypeScript would narrow an annotated one. */
  mutable(hint: string, initial: Code, type: string): string {
    const name = this.fresh(hint);
    this.line(`let ${name} = ${this.unit.assert(initial, type).text};`);
    return name;
  }

  /** Evaluates an operand here, unless it is atomic, and gives one that is. */
  settle(operand: Operand, hint = "value"): Operand {
    if (operand.purity === "atomic") return operand;
    const nullable = isNullable(operand);
    return named(this.constant(hint, boxed(operand), this.unit.typeOf(operand.type, nullable)), operand.type, nullable);
  }

  /** Declares the variable for a value that statements will compute. It is NULL until they do. */
  result(hint: string, type: DataType): Operand {
    return named(this.mutable(hint, atom("null"), this.unit.typeOf(type)), type, true);
  }

  /** The code that runs a generator to its end. */
  delegate(steps: string): string {
    if (this.situation.inLambda) return `${this.unit.runtime("runWithoutTurns")}(context, ${steps})`;
    this.situation.frame.yields = true;
    return `yield* ${steps}`;
  }
}
