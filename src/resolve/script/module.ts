import type { Source } from "../../../runtime/script/binder.js";
import type { ProcedureOptions } from "../../../runtime/script/procedures.js";
import { BOOLEAN, type DataType, VARIANT, withoutLimits } from "../../../runtime/values/types.js";
import { nodesIn, transacts } from "../../syntax/walk.js";
import { inSource } from "../../text/places.js";
import { CONTEXT, choose, data, literal, namedData, prepared, read } from "../../typed/build.js";
import type { Expression, Variable } from "../../typed/expression.js";
import type { Script, Statement } from "../../typed/script.js";
import { typedArgument } from "../binding/arguments.js";
import { withSetup } from "../binding/fragment.js";
import { tuple } from "../binding/late.js";
import { type OutermostStatement, outermostStatements } from "../binding/outermost.js";
import type { Build, CatalogView, Position } from "../binding/position.js";
import { StatementEnvironment } from "../binding/statement-environment.js";
import { assign, declare, delegate, internal, perform, step } from "../binding/statements.js";
import { castForAssignment } from "../simple/assignment.js";
import { defaultArgument } from "../simple/procedures.js";
import { outermost, resolveAhead } from "./index.js";

export interface ResolvedModule {
  /** Its one input is the frame of the caller's arguments. */
  readonly script: Script;
  /** The names and positions of its markers. */
  readonly keys: readonly (string | number)[];
  /** The names that a widget gives a default. */
  readonly widgets: ReadonlySet<string>;
  /** It has a BEGIN ATOMIC or a transaction. */
  readonly transacts: boolean;
}

export const argumentsVariable = (name: string): Variable => ({ name, type: VARIANT, holds: "Frame" });
const SETTINGS = new Set(["setConfiguration", "resetConfiguration", "setTimeZone"]);

/** Resolves the statements of a file as one script. `declared` has the types that `@param` comments state. */
export function resolveModule(
  sources: readonly Source[],
  catalog: CatalogView,
  declared: ReadonlyMap<string, DataType>,
  build: Build,
): ResolvedModule {
  const given = argumentsVariable("given");
  const parsed = sources.flatMap((source) =>
    outermostStatements(source).map((statement) => ({ source, ...statement })),
  );
  let checked = false;
  const body = parsed.flatMap(({ source, ...statement }) => {
    const isSetting = SETTINGS.has(statement.syntax.kind);
    const check =
      checked || isSetting ? [] : [perform("requireAnsiMode", CONTEXT, data(catalog.current.settings.ansi))];
    checked =
      !isSetting && !nodesIn(statement.syntax).some(({ kind }) => kind === "executeImmediate" || kind === "call");
    const position = outermost({ source, catalog, build });
    return [
      ...check,
      ...inSource(source, () => withArguments(statement, given, declared, position), statement.syntax.span.start),
    ];
  });
  return {
    script: { inputs: [given], body, outputs: [] },
    keys: [...new Set(parsed.flatMap(({ keys }) => keys))],
    widgets: new Set(parsed.flatMap(({ syntax }) => (syntax.kind === "createWidget" ? syntax.name : []))),
    transacts: parsed.some(({ syntax }) => nodesIn(syntax).some(transacts)),
  };
}

export function withArguments(
  { syntax, keys }: OutermostStatement,
  given: Variable,
  declared: ReadonlyMap<string, DataType>,
  position: Position,
): Statement[] {
  if (keys.length === 0) return resolveAhead(syntax, position);
  const frame = argumentsVariable("parameters");
  const typed = new Map<string, Variable>();
  const taking = [
    declare(frame),
    assign(frame, internal("takeArguments", [CONTEXT, read(given), namedData("parameterNames", keys)])),
  ];
  for (const [name, type] of declared) {
    if (!keys.includes(name)) continue;
    const variable = { name, type: withoutLimits(type) };
    typed.set(name, variable);
    taking.push(declare(variable), assign(variable, typedArgument(frame, name, variable.type)));
    taking.push(
      assign(frame, internal("withArgument", [read(frame), data(name), data(variable.type), read(variable)])),
    );
  }
  const body = resolveAhead(syntax, { ...position, parameters: { frame, typed, complete: false } });
  return [step(position, syntax.span, [...taking, ...body], false)];
}

/** What a procedure's named export runs: it takes the caller's arguments by name, and gives the OUT values. */
export function resolveProcedureEntry({ name, definition }: ProcedureOptions, catalog: CatalogView): Script {
  const given = argumentsVariable("given");
  const environment = new StatementEnvironment(outermost({ source: { text: "" }, catalog }));
  const inputs = definition.parameters.map((parameter): Expression => {
    const type = withoutLimits(parameter.type);
    if (parameter.mode === "out") return literal(null, type);
    const passed = castForAssignment(typedArgument(given, parameter.name, type), parameter.type);
    if (parameter.default === undefined) return passed;
    return choose(
      internal("hasArgument", [read(given), data(parameter.name)], BOOLEAN),
      passed,
      defaultArgument(parameter, environment),
    );
  });
  const returned = definition.parameters
    .filter(({ mode }) => mode !== "in")
    .map(({ name, type }) => ({ name, type: withoutLimits(type) }));
  const call = delegate(returned, "callProcedure", CONTEXT, prepared("callee", data(name)), tuple(inputs));
  const body = [...returned.map((variable) => declare(variable)), ...withSetup(environment.reliance, [call])];
  return { inputs: [given], body, outputs: returned.map(read) };
}
