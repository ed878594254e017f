import { literal } from "../../typed/build.js";
import type { Expression, Variable, VariableReference } from "../../typed/expression.js";
import { mayBeNull } from "../../typed/nullability.js";
import type { Plan } from "../../typed/plan.js";
import type { Declare, Label, Protect, Script, Statement } from "../../typed/script.js";
import { transform } from "../../typed/traverse-expression.js";
import { mapExpressions, mapInputs } from "../../typed/traverse-plan.js";
import { mapBodies, mapParts, type Parts, targetsOf } from "../../typed/traverse-script.js";

/**
 * Marks the reads of a variable that cannot be NULL: it has been assigned on every path, and never with a NULL. Where
 * that is so for all its reads, it starts at zero, so that V8 can keep it unboxed.
 *
 *   DECLARE x BIGINT; … SET x = 1; … SET x = x + 1   →   let x = 0; … x = 1; … x = addLong(x, 1)
 */
export function findPresentVariables(script: Script): Script {
  const flow = new Flow();
  const body = flow.sequence(script.body);
  const outputs = script.outputs.map(flow.parts.expression);
  flow.settle();
  const finish = (list: readonly Statement[]): Statement[] =>
    list.map((statement) =>
      statement.kind === "declare" ? flow.declaration(statement) : mapBodies(statement, finish),
    );
  return { ...script, body: finish(body), outputs };
}

type Read = { -readonly [Key in keyof VariableReference]: VariableReference[Key] };

/** What is known of a variable that the script declares. */
interface Facts {
  /** Its reads that come after an assignment on every path. They are taken to be present until that is disproved. */
  readonly reads: Read[];
  readonly values: Expression[];
  mayBeNull: boolean;
  readUnassigned: boolean;
}

/** The variables that may not have been assigned yet; or `undefined` where nothing can arrive. */
type Unassigned = ReadonlySet<Variable> | undefined;

const merge = (left: Unassigned, right: Unassigned): Unassigned =>
  left && right && left !== right ? new Set([...left, ...right]) : (left ?? right);

const ZEROS: Partial<Record<string, number | string | boolean>> = {
  ...Object.fromEntries(
    ["tinyint", "smallint", "int", "bigint", "float", "double", "decimal", "date"].map((kind) => [kind, 0]),
  ),
  string: "",
  boolean: false,
};

class Flow {
  private readonly facts = new Map<Variable, Facts>();
  private readonly leaving = new Map<Label, Unassigned>();
  private unassigned: Unassigned = new Set();
  /** A CONTINUE handler is in reach, so a statement may be skipped. */
  private resumable = false;

  readonly parts: Parts = {
    expression: (expression) => transform(expression, (part) => this.part(part)),
    plan: (plan): Plan => mapExpressions(mapInputs(plan, this.parts.plan), this.parts.expression),
  };

  /** Drops the statements that nothing can reach, of which neither this analysis nor TypeScript's knows anything. */
  sequence(list: readonly Statement[]): Statement[] {
    return list.flatMap((statement) => (this.unassigned ? this.statement(mapParts(statement, this.parts)) : []));
  }

  /** Drops the optimistic marks that an assignment disproves, until none does. */
  settle(): void {
    for (let changed = true; changed; ) {
      changed = false;
      for (const facts of this.facts.values()) {
        facts.mayBeNull ||= facts.values.some((value) => mayBeNull(value));
        if (!facts.mayBeNull || !facts.reads[0]?.neverNull) continue;
        for (const read of facts.reads) read.neverNull = false;
        changed = true;
      }
    }
  }

  declaration(statement: Declare): Declare {
    const { variable } = statement;
    const facts = this.facts.get(variable);
    const zero = ZEROS[variable.type.kind];
    const value = statement.value ?? (zero === undefined ? undefined : literal(zero, variable.type));
    return facts && value && !facts.mayBeNull && !facts.readUnassigned
      ? { ...statement, value, neverNull: true }
      : statement;
  }

  private part(part: Expression): Expression {
    if (part.kind === "subquery") return { ...part, plan: this.parts.plan(part.plan) };
    if (part.kind !== "variable") return part;
    if (part.variable.holds) return { ...part, neverNull: true };
    const facts = part.neverNull ? undefined : this.facts.get(part.variable);
    if (facts && this.unassigned?.has(part.variable)) facts.readUnassigned = true;
    else if (facts) return facts.reads[facts.reads.push({ ...part, neverNull: true }) - 1];
    return part;
  }

  private statement(statement: Statement): Statement {
    const before = this.unassigned;
    switch (statement.kind) {
      case "declare": {
        const { variable, value } = statement;
        this.facts.set(variable, { reads: [], values: value ? [value] : [], mayBeNull: false, readUnassigned: false });
        if (!value && before) this.unassigned = new Set(before).add(variable);
        return statement;
      }
      case "if": {
        const body = this.sequence(statement.body);
        const afterBody = this.unassigned;
        this.unassigned = before;
        const otherwise = this.sequence(statement.otherwise);
        this.unassigned = merge(afterBody, this.unassigned);
        return { ...statement, body, otherwise };
      }
      case "loop":
      case "forEach":
      case "block": {
        const body = this.sequence(statement.body);
        const falling = { loop: undefined, forEach: before, block: this.unassigned }[statement.kind];
        this.unassigned = merge(falling, this.leaving.get(statement.label));
        return { ...statement, body };
      }
      case "leave":
      case "iterate":
      case "raise":
        if (statement.kind === "leave")
          this.leaving.set(statement.label, merge(before, this.leaving.get(statement.label)));
        this.unassigned = undefined;
        return statement;
      case "step":
      case "atomic": {
        const body = this.sequence(statement.body);
        if (this.resumable) this.unassigned = merge(before, this.unassigned);
        return { ...statement, body };
      }
      case "protect":
        return this.protect(statement);
      default:
        this.assign(statement);
        return statement;
    }
  }

  private protect(statement: Protect): Protect {
    const [before, wasResumable] = [this.unassigned, this.resumable];
    let afterActions: Unassigned;
    const handlers = statement.handlers.map((handler) => {
      this.unassigned = before;
      const action = this.sequence(handler.action);
      if (handler.exits) afterActions = merge(afterActions, this.unassigned);
      return { ...handler, action, test: this.parts.expression(handler.test) };
    });
    this.unassigned = before;
    this.resumable ||= handlers.some(({ exits }) => !exits);
    const body = this.sequence(statement.body);
    this.resumable = wasResumable;
    this.unassigned = merge(this.unassigned, afterActions);
    return { ...statement, handlers, body };
  }

  private assign(statement: Statement): void {
    for (const [index, target] of targetsOf(statement).entries()) {
      const facts = this.facts.get(target);
      if (statement.kind === "assign") facts?.values.push(statement.values[index]);
      else if (facts && statement.kind !== "collect") facts.mayBeNull = true;
      if (this.unassigned?.has(target))
        this.unassigned = new Set([...this.unassigned].filter((other) => other !== target));
    }
  }
}
