import { literal } from "../../typed/build.js";
import type { Expression, Variable } from "../../typed/expression.js";
import { mayBeNull } from "../../typed/nullability.js";
import type { Plan } from "../../typed/plan.js";
import type { Declare, If, Label, Protect, Script, Statement } from "../../typed/script.js";
import { isExpression, transform } from "../../typed/traverse-expression.js";
import { mapExpressions, mapInputs } from "../../typed/traverse-plan.js";
import { mapBodies, mapParts, type Parts, statementsIn, targetsOf } from "../../typed/traverse-script.js";

/**
 * Marks the reads of a variable that cannot be NULL, because of what was assigned to it or how it was tested. Where that
 * is so for all its reads, it starts at zero, so that V8 can keep it unboxed.
 *
 *   DECLARE x BIGINT; … SET x = 1; … SET x = x + 1   →   let x = 0; … x = 1; … x = addLong(x, 1)
 */
export function findPresentVariables(script: Script): Script {
  const givenNull = variablesGivenNull(script.body);
  const flow = new Flow(givenNull, true);
  const body = flow.sequence(script.body, false);
  const outputs = script.outputs.map(flow.parts.expression);
  const finish = (statement: Statement): Statement => {
    if (statement.kind !== "declare") return mapBodies(statement, (list) => list.map(finish));
    return givenNull.has(statement.variable) || flow.readAsNull.has(statement.variable)
      ? statement
      : neverNull(statement);
  };
  return { ...script, body: body.map(finish), outputs };
}

const MOST_ROUNDS = 8;

/** Starts from the hope that no assignment gives a NULL, and goes round until a round disproves nothing. */
function variablesGivenNull(body: readonly Statement[]): Set<Variable> {
  const found = new Set<Variable>();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const before = found.size;
    new Flow(found, false).sequence(body);
    if (found.size === before) return found;
  }
  return new Set([...found, ...statementsIn(body).flatMap(targetsOf)]);
}

const NUMBERS = new Set(["tinyint", "smallint", "int", "bigint", "float", "double", "decimal", "date"]);

function neverNull(statement: Declare): Declare {
  const { type } = statement.variable;
  const zero = NUMBERS.has(type.kind) ? 0 : type.kind === "string" ? "" : type.kind === "boolean" ? false : undefined;
  const value = statement.value ?? (zero === undefined ? undefined : literal(zero, type));
  return value ? { ...statement, value, neverNull: true } : statement;
}

/** The variables that are certain not to be NULL; or `undefined` where nothing can arrive. */
type Present = ReadonlySet<Variable> | undefined;

const keeping = (present: Present, test: (variable: Variable) => boolean): Present =>
  present && new Set([...present].filter(test));

const merge = (left: Present, right: Present): Present =>
  left && right && left !== right ? keeping(left, (variable) => right.has(variable)) : (left ?? right);

class Flow {
  readonly readAsNull = new Set<Variable>();
  private readonly leaving = new Map<Label, Present>();
  private present: Present = new Set();
  /** A CONTINUE handler is in reach, so a statement may be cut short, and an action run. */
  private resumable = false;

  readonly parts: Parts = {
    expression: (expression) => transform(expression, (part) => this.mark(part)),
    plan: (plan): Plan =>
      this.entersPlans ? mapExpressions(mapInputs(plan, this.parts.plan), this.parts.expression) : plan,
  };

  constructor(
    private readonly givenNull: Set<Variable>,
    private readonly entersPlans: boolean,
  ) {}

  /** Drops the statements that nothing can reach, of which neither this analysis nor TypeScript's knows anything. */
  sequence(list: readonly Statement[], endsScope = true): Statement[] {
    const marked = list.flatMap((statement) => (this.present ? this.statement(mapParts(statement, this.parts)) : []));
    const declared = new Set(
      list.flatMap((statement) => (endsScope && statement.kind === "declare" ? statement.variable : [])),
    );
    if (declared.size > 0) this.present = keeping(this.present, (variable) => !declared.has(variable));
    return marked;
  }

  private mark(part: Expression): Expression {
    if (part.kind === "subquery") return { ...part, plan: this.parts.plan(part.plan) };
    if (part.kind !== "variable" || part.neverNull) return part;
    if (part.variable.holds || this.present?.has(part.variable)) return { ...part, neverNull: true };
    this.readAsNull.add(part.variable);
    return part;
  }

  private statement(statement: Statement): Statement {
    const before = this.present;
    switch (statement.kind) {
      case "declare":
        if (statement.value) this.assign(statement.variable, !mayBeNull(statement.value));
        return statement;
      case "if":
        return this.branch(statement);
      case "loop":
      case "forEach":
      case "block": {
        const start = statement.kind === "block" ? before : this.onEveryPass(statement.body);
        this.present = start;
        const body = this.sequence(statement.body);
        const falling = { loop: undefined, forEach: start, block: this.present }[statement.kind];
        this.present = merge(falling, this.leaving.get(statement.label));
        return { ...statement, body };
      }
      case "leave":
      case "iterate":
      case "raise":
        if (statement.kind === "leave")
          this.leaving.set(statement.label, merge(before, this.leaving.get(statement.label)));
        this.present = undefined;
        return statement;
      case "step":
      case "atomic": {
        const body = this.sequence(statement.body);
        if (this.resumable) this.present = merge(this.whateverRuns(before), this.present);
        return { ...statement, body };
      }
      case "protect":
        return this.protect(statement);
      default:
        for (const [index, target] of targetsOf(statement).entries()) {
          this.assign(
            target,
            statement.kind === "assign" ? !mayBeNull(statement.values[index]) : statement.kind === "collect",
          );
        }
        return statement;
    }
  }

  private assign(variable: Variable, isPresent: boolean): void {
    if (!isPresent) this.givenNull.add(variable);
    if (!this.present || this.present.has(variable) === isPresent) return;
    this.present = isPresent
      ? new Set(this.present).add(variable)
      : keeping(this.present, (other) => other !== variable);
  }

  private branch(statement: If): If {
    const before = this.present;
    const arm = (list: readonly Statement[], isTrue: boolean): [Statement[], Present] => {
      const proved = provedBy(statement.condition, isTrue);
      this.present = before && proved.length > 0 ? new Set([...before, ...proved]) : before;
      return [this.sequence(list), this.present];
    };
    const [[body, afterBody], [otherwise, afterOtherwise]] = [
      arm(statement.body, true),
      arm(statement.otherwise, false),
    ];
    this.present = merge(afterBody, afterOtherwise);
    return { ...statement, body, otherwise };
  }

  private whateverRuns(present: Present): Present {
    return keeping(present, (variable) => !this.givenNull.has(variable));
  }

  private onEveryPass(body: readonly Statement[]): Present {
    if (this.resumable) return this.whateverRuns(this.present);
    const assigned = new Set(statementsIn(body).flatMap(targetsOf));
    return keeping(this.present, (variable) => !(assigned.has(variable) && this.givenNull.has(variable)));
  }

  private protect(statement: Protect): Protect {
    const [before, wasResumable] = [this.present, this.resumable];
    let afterActions: Present;
    const handlers = statement.handlers.map((handler) => {
      this.present = this.whateverRuns(before);
      const action = this.sequence(handler.action);
      if (handler.exits) afterActions = merge(afterActions, this.present);
      return { ...handler, action, test: this.parts.expression(handler.test) };
    });
    this.present = before;
    this.resumable ||= handlers.some(({ exits }) => !exits);
    const body = this.sequence(statement.body);
    this.resumable = wasResumable;
    this.present = merge(this.present, afterActions);
    return { ...statement, handlers, body };
  }
}

/** The variables that cannot be NULL when a condition is TRUE, or when it is not. */
function provedBy(condition: Expression, isTrue: boolean): Variable[] {
  if (condition.kind === (isTrue ? "and" : "or"))
    return condition.operands.flatMap((operand) => provedBy(operand, isTrue));
  if (condition.kind === "isNull") return isTrue ? [] : neededFor(condition.operand);
  if (condition.kind === "not" && condition.operand.kind === "isNull") return provedBy(condition.operand, !isTrue);
  return isTrue ? neededFor(condition) : [];
}

/** The variables whose NULL would make the expression NULL. */
function neededFor(expression: Expression): Variable[] {
  if (expression.kind === "variable") return [expression.variable];
  if (expression.kind === "not") return neededFor(expression.operand);
  if (expression.kind === "comparison")
    return expression.operator === "<=>" ? [] : [expression.left, expression.right].flatMap(neededFor);
  const isStrict = expression.kind === "call" && (expression.nulls === "propagate" || expression.nulls === "introduce");
  return isStrict ? expression.arguments.filter(isExpression).flatMap(neededFor) : [];
}
