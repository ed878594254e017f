import { Condition, NOT_IMPLEMENTED, type Span } from "../../../runtime/errors/index.js";
import { BOOLEAN, type DataType, withoutLimits } from "../../../runtime/values/types.js";
import type * as Syntax from "../../syntax/index.js";
import { placeAt } from "../../text/places.js";
import { and, CONTEXT, data, namedData, prepared, read } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import type { Statement } from "../../typed/script.js";
import { Deferred } from "../environment.js";
import { READS_FILES } from "../files/request.js";
import { parameterTypesIn } from "./arguments.js";
import { resolveFragment, withSetup } from "./fragment.js";
import { type Fragment, runLate } from "./late.js";
import type { Position } from "./position.js";
import { Reliance, StatementEnvironment } from "./statement-environment.js";
import { declare, internal, raise, step } from "./statements.js";

export type Attempt<Outcome> =
  /** It holds while `guard` is true, or always. */
  | { readonly kind: "resolved"; readonly outcome: Outcome; readonly guard?: Expression; readonly reliance: Reliance }
  /** It raises whenever it is reached. */
  | { readonly kind: "fails"; readonly raises: Statement }
  | { readonly kind: "late" };

/** Tries to resolve SQL before it is reached. Spark raises nothing until then, so neither does this. */
export function attemptAhead<Outcome>(
  position: Position,
  { syntax, span, form }: Pick<Fragment, "span" | "form"> & { readonly syntax: unknown },
  resolve: (environment: StatementEnvironment) => Outcome,
): Attempt<Outcome> {
  const used = form.kind === "value" ? { kind: "cast", span, operand: syntax, type: form.type } : syntax;
  const reliance = new Reliance(position.parameters?.complete === false ? parameterTypesIn(used) : undefined);
  const { source, build } = position;
  try {
    const outcome = resolve(new StatementEnvironment(position, reliance));
    if (reliance.fleeting && !position.reached) throw new Deferred(READS_FILES);
    return { kind: "resolved", outcome, guard: guardOf(reliance, placeAt(source, span.start)?.line), reliance };
  } catch (raised) {
    if (raised instanceof Deferred) {
      build?.report({ kind: "late", source, span, reason: raised.reason });
      if (build?.checking) checkNames(position, span, resolve);
      return { kind: "late" };
    }
    if (!(raised instanceof Condition)) throw raised;
    const at = reportRaised(position, span, raised, reliance);
    // What is not built here may yet run on Spark.
    return guardOf(reliance) || raised.definition === NOT_IMPLEMENTED
      ? { kind: "late" }
      : { kind: "fails", raises: step(position, at, [raiseAgain(raised)], false) };
  }
}

function reportRaised({ build, source }: Position, whole: Span, raised: Condition, { assumptions }: Reliance): Span {
  const span = raised.span && isInside(raised.span, whole) ? raised.span : whole;
  build?.report({ kind: "raises", source, span, raised, statement: whole, assumptions: [...assumptions.values()] });
  return span;
}

const ABOUT_NAMES =
  /^(UNRESOLVED_(COLUMN|ROUTINE|VARIABLE)|(TABLE_OR_VIEW|ROUTINE)_NOT_FOUND|WRONG_NUM_ARGS|.*_ARITY_MISMATCH)$/;

/** A wrong name is wrong whatever the types, so a statement that waits for a type can still be checked for one. */
function checkNames(position: Position, span: Span, resolve: (environment: StatementEnvironment) => unknown): void {
  const reliance = new Reliance();
  reliance.guessesTypes = true;
  try {
    resolve(new StatementEnvironment({ ...position, catalog: position.catalog.fork() }, reliance));
  } catch (raised) {
    if (!(raised instanceof Condition || raised instanceof Deferred)) throw raised;
    if (raised instanceof Condition && ABOUT_NAMES.test(raised.definition.name))
      reportRaised(position, span, raised, reliance);
  }
}

const isInside = (inner: Span, outer: Span): boolean => inner.start >= outer.start && inner.end <= outer.end;

function guardOf({ assumptions, doubts }: Reliance, line: number | "" = ""): Expression | undefined {
  const tests = [...doubts].map(read);
  if (assumptions.size > 0)
    tests.push(
      internal("holds", [CONTEXT, prepared("guard", namedData(`guard${line}`, [...assumptions.values()]))], BOOLEAN),
    );
  return tests.length > 0 ? and(tests) : undefined;
}

export function raiseAgain({ definition, messageArguments, subcondition }: Condition): Statement {
  const operands = [data(definition), namedData("messageArguments", messageArguments)];
  return raise(internal("condition", subcondition ? [...operands, data(subcondition)] : operands));
}

/** Inline code behind its guard, with `late` for when the guard fails or nothing could be resolved. */
export function choosePath(
  attempt: Attempt<readonly Statement[]>,
  late: () => readonly Statement[],
): readonly Statement[] {
  if (attempt.kind !== "resolved") return attempt.kind === "late" ? late() : [attempt.raises];
  const inline = withSetup(attempt.reliance, attempt.outcome);
  return attempt.guard
    ? [{ kind: "if", condition: attempt.guard, body: inline, otherwise: late(), isGuard: true }]
    : inline;
}

export function bindAhead(position: Position, fragment: Fragment): readonly Statement[] {
  const attempt = attemptAhead(position, fragment, (environment) => resolveFragment(fragment, environment));
  return choosePath(attempt, () => [runLate(position, fragment)]);
}

export interface Evaluation {
  readonly setup: readonly Statement[];
  readonly value: Expression;
}

/** Binds an expression that control flow needs. Without a `type` it is a condition. */
export function evaluateAhead(
  position: Position,
  syntax: Syntax.Expression,
  type?: DataType,
  text?: string,
): Evaluation {
  const result = type ? { name: "value", type: withoutLimits(type) } : { name: "test", type: BOOLEAN };
  const form = type ? ({ kind: "value", type } as const) : ({ kind: "condition" } as const);
  const statements = bindAhead(position, { form, syntax, span: syntax.span, text, result });
  const last = statements.at(-1);
  if (last?.kind === "assign") return { setup: statements.slice(0, -1), value: last.values[0] };
  return { setup: [declare(result), ...statements], value: read(result) };
}
