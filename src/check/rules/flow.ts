import type * as Syntax from "../../syntax/index.js";
import { nodesIn } from "../../syntax/walk.js";
import {
  type AnyLoop,
  type Entry,
  handlersInReach,
  handlersOf,
  headOf,
  isLoop,
  labelOf,
  listsIn,
  namesAssignedBy,
  namesReadIn,
  partsOf,
  type Rule,
  statementsWithin,
  variablesOf,
} from "../outline.js";

const isJump = (syntax: Syntax.Statement): syntax is Syntax.Jump =>
  syntax.kind === "leave" || syntax.kind === "iterate";
const isSignal = ({ kind }: Syntax.Statement): boolean => kind === "signal" || kind === "resignal";
const isBoolean = (expression: Syntax.Expression, value: boolean): boolean =>
  expression.kind === "boolean" && expression.value === value;

const leaves = (list: readonly Syntax.Statement[], label: string | undefined): boolean =>
  statementsWithin(list).some((inner) => inner.kind === "leave" && inner.label.text.toLowerCase() === label);

const neverStops = (loop: AnyLoop): boolean =>
  loop.kind === "loop" ||
  (loop.kind === "while" && isBoolean(loop.condition, true)) ||
  (loop.kind === "repeat" && isBoolean(loop.until, false));

/** Whether the statement after it can be reached. `resumes` says that a CONTINUE handler is in reach. */
function canComplete(syntax: Syntax.Statement, resumes: boolean): boolean {
  if (isJump(syntax)) return false;
  if (isSignal(syntax)) return resumes;
  const runsThrough = (list: readonly Syntax.Statement[]): boolean =>
    list.every((inner) => canComplete(inner, resumes));
  if (syntax.kind === "if" || syntax.kind === "case") return resumes || listsIn(syntax).some(runsThrough);
  if (isLoop(syntax)) return !neverStops(syntax) || leaves(syntax.body, labelOf(syntax));
  return (
    syntax.kind !== "block" ||
    handlersOf(syntax).length > 0 ||
    leaves(syntax.body, labelOf(syntax)) ||
    runsThrough(syntax.body)
  );
}

export const unreachableCode: Rule = ({ syntax, around }) => {
  const resumes = handlersInReach([...around, syntax]).some(({ type }) => type === "continue");
  return listsIn(syntax).flatMap((list) => {
    const stop = list.findIndex((inner) => !canComplete(inner, resumes));
    const next = stop < 0 ? undefined : list[stop + 1];
    return next ? { code: "UNREACHABLE_CODE", span: next.span, message: "No run can reach this statement." } : [];
  });
};

export const endlessLoop: Rule = (entry) => {
  const { syntax: loop, around } = entry;
  if (!isLoop(loop) || loop.kind === "for" || hasExit(loop, around)) return [];
  const span = loop.label?.span ?? headOf(loop, loop.kind);
  const warning = { code: "ENDLESS_LOOP", span, message: "This loop has no way out." };
  if (neverStops(loop)) return [{ ...warning, note: "Give it a label, and LEAVE that label." }];
  const test = loop.kind === "while" ? loop.condition : (loop as Syntax.Repeat).until;
  return isUnchanging(test, loop, entry)
    ? [{ ...warning, note: "Nothing in it changes the variables of its condition." }]
    : [];
};

function hasExit(loop: AnyLoop, around: readonly Syntax.Statement[]): boolean {
  const handlers = handlersInReach(around);
  const inside = statementsWithin([...loop.body, ...handlers]);
  const outer = new Set(around.map(labelOf));
  const jumpsOut = (jump: Syntax.Jump): boolean => outer.has(jump.label.text.toLowerCase());
  const body = statementsWithin(loop.body);
  // An error ends a loop too, but only a handler for something in particular shows that one is expected.
  const expected = handlers.some(
    ({ type, conditions }) => type === "exit" && conditions.some(({ kind }) => kind !== "exception"),
  );
  return expected || body.some(isSignal) || leaves(loop.body, labelOf(loop)) || inside.filter(isJump).some(jumpsOut);
}

function isUnchanging(test: Syntax.Expression, loop: AnyLoop, { around }: Entry): boolean {
  const locals = new Set(around.flatMap(variablesOf));
  const read = [...namesReadIn(test)];
  const assigned = new Set(statementsWithin([...loop.body, ...handlersInReach(around)]).flatMap(namesAssignedBy));
  const asksElsewhere = nodesIn(test).some(({ kind }) => ["call", "subquery", "exists", "inSubquery"].includes(kind));
  return read.length > 0 && !asksElsewhere && read.every((name) => locals.has(name) && !assigned.has(name));
}

export const cursorLoopWithoutHandler: Rule = ({ syntax, around }) => {
  const loop = around.findLast(isLoop);
  if (syntax.kind !== "fetch" || !loop || loop.kind === "for") return [];
  const name = partsOf(syntax.cursor).at(-1);
  const reopens = statementsWithin(loop.body).some(
    (inner) => inner.kind === "open" && partsOf(inner.cursor).at(-1) === name,
  );
  const conditions = around
    .flatMap((outer) => listsIn(outer).flat())
    .filter((inner) => inner.kind === "declareCondition");
  const endNames = [
    "cursor_no_more_rows",
    ...conditions.flatMap(({ name, state }) => (state === "02000" ? partsOf(name) : [])),
  ];
  const takesEnd = (value: Syntax.ConditionValue): boolean =>
    value.kind === "notFound" ||
    (value.kind === "state" && value.state === "02000") ||
    (value.kind === "named" && endNames.includes(value.parts[0].toLowerCase()));
  if (reopens || handlersInReach(around).some((handler) => handler.conditions.some(takesEnd))) return [];
  const message = "Past the last row this FETCH does nothing, so the loop goes on with the old values.";
  return [
    {
      code: "FETCH_WITHOUT_HANDLER",
      span: syntax.span,
      message,
      note: "Declare a handler FOR NOT FOUND that ends the loop.",
    },
  ];
};
