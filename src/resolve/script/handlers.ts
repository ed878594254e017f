import {
  CURSOR_NO_MORE_ROWS,
  condition,
  DUPLICATE_EXCEPTION_HANDLER,
  INVALID_HANDLER_DECLARATION,
} from "../../../runtime/errors/index.js";
import { BOOLEAN } from "../../../runtime/values/types.js";
import type * as Syntax from "../../syntax/index.js";
import { didYouMean } from "../../text/suggest.js";
import { and, data, not, or, read } from "../../typed/build.js";
import type { Expression, RuntimeName, Variable } from "../../typed/expression.js";
import { internal } from "../binding/statements.js";
import { checkState, findSystemCondition, systemConditionNames } from "./conditions.js";
import type { Nesting, Watch } from "./nesting.js";

/** From the most specific. A condition declared for a SQLSTATE also catches the engine's errors with that state. */
const PRECEDENCE = ["subcondition", "condition", "state", "declaredState", "class"] as const;

/** One of the things that a handler is declared for. */
interface Match {
  readonly rank: number;
  /** As a message would name it. No two handlers of a block may share it. */
  readonly key: string;
  readonly state: string | undefined;
  readonly test: Expression;
  readonly takesEndOfRows: boolean;
}

export interface Selection extends Watch {
  readonly syntax: Syntax.DeclareHandler;
  readonly test: Expression;
}

/** Orders a block's handlers, and gives each a test, so that the first to pass is the most specific. */
export function selectHandlers(
  declared: readonly Syntax.DeclareHandler[],
  raised: Variable,
  nesting: Nesting,
): Selection[] {
  const seen = new Set<string>();
  const handlers = declared.map((syntax) => ({ syntax, matches: matchesOf(syntax, raised, nesting, seen) }));
  const best = ({ matches }: (typeof handlers)[number]): number => Math.min(...matches.map(({ rank }) => rank));
  handlers.sort((left, right) => best(left) - best(right));
  return handlers.map(({ syntax, matches }, index) => {
    const rivals = handlers.slice(index + 1).flatMap((later) => later.matches);
    const outranking = (match: Match): Match[] =>
      rivals.filter((rival) => rival.rank < match.rank && rival.state === match.state);
    return {
      syntax,
      exits: syntax.type === "exit",
      notFoundOnly: matches.every(({ state }) => state?.startsWith("02")),
      takesEndOfRows: matches.some((match) => match.takesEndOfRows),
      test: or(matches.map((match) => and([match.test, ...outranking(match).map((rival) => not(rival.test))]))),
    };
  });
}

function matchesOf(syntax: Syntax.DeclareHandler, raised: Variable, nesting: Nesting, seen: Set<string>): Match[] {
  const invalid = (detail: string, kind: string): unknown =>
    condition(INVALID_HANDLER_DECLARATION, { detail }, kind).at(syntax.span);
  const classes = syntax.conditions.filter(({ kind }) => kind === "exception" || kind === "notFound");
  if (classes.length > 0 && classes.length < syntax.conditions.length) {
    throw invalid(
      "SQLEXCEPTION and NOT FOUND cannot be listed with a condition or a SQLSTATE.",
      "INVALID_CONDITION_COMBINATION",
    );
  }
  const own = new Set<string>();
  return syntax.conditions.flatMap((value) => {
    const matches = matchesFor(value, raised, nesting);
    const [{ key }] = matches;
    const kind = value.kind === "state" ? "SQLSTATE" : "CONDITION";
    if (own.has(key)) throw invalid(`The handler lists ${key} twice.`, `DUPLICATE_${kind}_IN_HANDLER_DECLARATION`);
    if (seen.has(key)) throw condition(DUPLICATE_EXCEPTION_HANDLER, { condition: key }, kind).at(value.span);
    own.add(key);
    seen.add(key);
    return matches;
  });
}

function matchesFor(value: Syntax.ConditionValue, raised: Variable, nesting: Nesting): Match[] {
  const ask = (question: RuntimeName, ...texts: string[]): Expression =>
    internal(question, [read(raised), ...texts.map(data)], BOOLEAN);
  const match = (
    level: (typeof PRECEDENCE)[number],
    key: string,
    state: string | undefined,
    test: Expression,
    takesEndOfRows = false,
  ): Match => ({ rank: PRECEDENCE.indexOf(level), key, state, test, takesEndOfRows });
  const endOfRows = CURSOR_NO_MORE_ROWS.state;
  if (value.kind === "state") {
    const state = checkState(value.state, value.span);
    return [match("state", `SQLSTATE '${state}'`, state, ask("hasState", state), state === endOfRows)];
  }
  if (value.kind === "notFound") return [match("class", "NOT FOUND", endOfRows, ask("isNotFound"), true)];
  if (value.kind !== "named") return [match("class", "SQLEXCEPTION", undefined, ask("isException"))];
  const name = value.parts.join(".").toUpperCase();
  const declared = nesting.conditions.get(name);
  if (declared) {
    const { state, explicit } = declared;
    const byState = and([ask("hasState", state), not(ask("wasDeclared"))]);
    // Spark matches by name alone, so one named like a condition of the engine catches that too.
    const namesake = findSystemCondition(name) ? [ask("isCondition", name)] : [];
    const byName = match("condition", name, state, or([ask("isDeclaredCondition", name, state), ...namesake]));
    return explicit ? [byName, match("declaredState", name, state, byState, state === endOfRows)] : [byName];
  }
  const system = value.parts.length <= 2 && findSystemCondition(value.parts[0].toUpperCase());
  if (!system) {
    const detail = `No condition is named ${name}.${didYouMean(name, [...nesting.conditions.keys(), ...systemConditionNames()])}`;
    throw condition(INVALID_HANDLER_DECLARATION, { detail }, "CONDITION_NOT_FOUND").at(value.span);
  }
  const level = value.parts.length === 2 ? "subcondition" : "condition";
  return [match(level, name, system.state, ask("isCondition", name), system === CURSOR_NO_MORE_ROWS)];
}
