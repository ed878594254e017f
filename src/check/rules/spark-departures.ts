// Constructs on which Spark 4.3 departs from its documentation. sqlpsm follows the documentation, so a script that
// passes its tests here could act otherwise there.

import type * as Syntax from "../../syntax/index.js";
import { nodesIn } from "../../syntax/walk.js";
import {
  type Entry,
  handlersInReach,
  handlersOf,
  labelOf,
  listsIn,
  namesReadIn,
  partsOf,
  type Rule,
  variablesOf,
} from "../outline.js";

/** Says what Spark would do, and how to stay clear of it. */
type Departure = (entry: Entry) => readonly [string, string] | false | undefined;

const exits = ({ type }: Syntax.DeclareHandler): boolean => type === "exit";

/** The statements between the innermost handler around an entry and the entry. Absent outside a handler. */
function withinHandler({ around }: Entry): readonly Syntax.Statement[] | undefined {
  const depth = around.findLastIndex(({ kind }) => kind === "declareHandler");
  return depth < 0 ? undefined : around.slice(depth + 1);
}

const exitFromLastBlock: Departure = ({ syntax, around, siblings }) => {
  const [outer, block] = around.slice(-2);
  const isLast =
    block &&
    ["if", "case", "while", "repeat"].includes(outer.kind) &&
    listsIn(outer).some((list) => list.at(-1) === block);
  const isFirstExit = siblings.find((inner) => inner.kind === "declareHandler" && exits(inner)) === syntax;
  return (
    isLast &&
    isFirstExit && [
      "this handler ends the whole script if the last statement of its block fails",
      "Add a statement after the block.",
    ]
  );
};

const forgottenHandler: Departure = ({ syntax, around }) =>
  syntax.kind === "declareHandler" &&
  syntax.conditions.some(({ kind }) => kind === "exception" || kind === "notFound") &&
  handlersOf(around[around.length - 1]).at(-1) !== syntax && [
    "this handler is forgotten, because another is declared after it",
    "Declare it last.",
  ];

const bareAction: Departure = ({ syntax }) =>
  syntax.kind === "declareHandler" &&
  ["if", "case", "while", "repeat", "loop", "for", "leave", "iterate"].includes(syntax.action.kind) && [
    "this action is a syntax error",
    "Put it in BEGIN ... END.",
  ];

const handlerForDeclaredState: Departure = ({ syntax, around }) => {
  if (syntax.kind !== "declareHandler") return false;
  const named = syntax.conditions.flatMap((value) => (value.kind === "named" ? value.parts[0].toLowerCase() : []));
  const isEngineState = (inner: Syntax.Statement): boolean =>
    inner.kind === "declareCondition" && /^(0|2|42)/.test(inner.state ?? "") && named.includes(partsOf(inner.name)[0]);
  return (
    around.flatMap(listsIn).flat().some(isEngineState) && [
      "this handler misses the engine's errors with its condition's SQLSTATE",
      "Name the SQLSTATE in the handler.",
    ]
  );
};

const jumpFromHandler: Departure = (entry) =>
  (entry.syntax.kind === "leave" || entry.syntax.kind === "iterate") &&
  withinHandler(entry)?.map(labelOf).includes(entry.syntax.label.text.toLowerCase()) === false && [
    "this only ends the handler, and does not reach its label",
    "Set a variable in the handler, and test it outside.",
  ];

const signalFromHandler: Departure = (entry) =>
  (entry.syntax.kind === "signal" || entry.syntax.kind === "resignal") &&
  withinHandler(entry) &&
  handlersInReach(entry.around).some(exits) && [
    "an EXIT handler that catches an error from another handler does not leave its block",
    "Set a variable in the handler, and test it outside.",
  ];

const forInHandler: Departure = (entry) =>
  entry.syntax.kind === "for" &&
  withinHandler(entry) &&
  handlersInReach(entry.around).some((handler) => !exits(handler)) && [
    "a handled error in this FOR can loop for ever",
    "Move the FOR out of the handler.",
  ];

const outerCursorLeftOpen: Departure = ({ syntax, around }) => {
  if (syntax.kind !== "open") return false;
  const name = partsOf(syntax.cursor).at(-1);
  const declares = (inner: Syntax.Statement): boolean =>
    inner.kind === "declareCursor" && inner.name.text.toLowerCase() === name;
  const depth = around.findLastIndex((outer) => outer.kind === "block" && outer.body.some(declares));
  if (depth < 0) return false;
  const between = around.slice(depth + 1);
  const read = namesReadIn(listsIn(around[depth]).flat().find(declares));
  if (between.flatMap(variablesOf).some((variable) => read.has(variable))) {
    return [
      "the cursor's query reads the variables that are in scope here, not where it is declared",
      "Rename the inner variable.",
    ];
  }
  return (
    between.flatMap(handlersOf).some(exits) && ["an EXIT handler leaves this cursor open", "Close it in the handler."]
  );
};

const conditionSeesBlock: Departure = ({ syntax }) => {
  if (syntax.kind !== "while" && syntax.kind !== "repeat") return false;
  const read = namesReadIn(syntax.kind === "while" ? syntax.condition : syntax.until);
  return (
    variablesOf(syntax.body.at(-1)).some((name) => read.has(name)) && [
      "the condition sees the variables of the block that ends the body",
      "Rename the inner variable.",
    ]
  );
};

const defaultReadsVariable: Departure = ({ syntax, around, siblings }) => {
  if (syntax.kind !== "setVariables") return false;
  const targets = syntax.assignments.flatMap(({ target, value }) => (value ? [] : partsOf(target)));
  const declares = (inner: Syntax.Statement): boolean =>
    inner.kind === "declareVariable" && inner.names.flatMap(partsOf).some((name) => targets.includes(name));
  const depth = targets.length > 0 ? around.findLastIndex((outer) => listsIn(outer).flat().some(declares)) : -1;
  const read =
    targets.length > 0 ? namesReadIn((depth < 0 ? siblings : listsIn(around[depth]).flat()).find(declares)) : new Set();
  const differs =
    depth < 0
      ? read.size > 0
      : around
          .slice(depth + 1)
          .flatMap(variablesOf)
          .some((name) => read.has(name));
  return (
    differs && ["the default does not see the variables that it saw where it was declared", "Write the value out."]
  );
};

const structNamedLikeLabel: Departure = ({ syntax, around }) =>
  syntax.kind === "declareVariable" &&
  syntax.type?.kind === "struct" &&
  syntax.names.flatMap(partsOf).some((name) => around.map(labelOf).includes(name)) && [
    "`name.part` is tried as a labelled variable before any field of this one",
    "Rename it.",
  ];

const refusedOperand: Departure = ({ syntax, around }) => {
  const { operand } = syntax.kind === "case" ? syntax : { operand: undefined };
  const isStruct =
    operand?.kind === "row" || (operand?.kind === "call" && /^(named_)?struct$/.test(partsOf(operand.name).join(".")));
  if (isStruct) return ["a struct as the operand of CASE is refused", "Compare it in a WHEN of its own."];
  const own = syntax.kind === "for" ? syntax.query : listsIn(syntax).length === 0 ? syntax : undefined;
  const ranges = nodesIn(own).filter(
    (node) => (node.kind as string) === "tableFunction",
  ) as unknown as Syntax.TableFunction[];
  const locals = ranges.length > 0 ? around.flatMap(variablesOf) : [];
  const readsLocal = ({ name, arguments: given }: Syntax.TableFunction): boolean =>
    partsOf(name)[0] === "range" && locals.some((local) => namesReadIn(given).has(local));
  return ranges.some(readsLocal) && ["`range` with a variable is refused", "Use explode(sequence(...)) instead."];
};

const markerAfterMinus: Departure = ({ syntax }) =>
  syntax.kind === "executeImmediate" &&
  nodesIn(syntax.text).some((node) => node.kind === "string" && /(?<!-)-(\?|:\w)/.test(node.value)) && [
    "a negative argument after this minus starts a comment",
    "Put a space after the minus.",
  ];

const DEPARTURES = [
  exitFromLastBlock,
  forgottenHandler,
  bareAction,
  handlerForDeclaredState,
  jumpFromHandler,
  signalFromHandler,
  forInHandler,
  outerCursorLeftOpen,
  conditionSeesBlock,
  defaultReadsVariable,
  structNamedLikeLabel,
  refusedOperand,
  markerAfterMinus,
];

export const sparkDepartures: Rule = (entry) =>
  DEPARTURES.flatMap((departure) => {
    const found = departure(entry);
    if (!found) return [];
    return { code: "SPARK_DIFFERS", span: entry.syntax.span, message: `On Spark 4.3, ${found[0]}.`, note: found[1] };
  });
