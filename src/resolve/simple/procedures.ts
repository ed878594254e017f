import type { ProcedureDefinition, RoutineParameter } from "../../../runtime/catalog/definitions.js";
import {
  condition,
  DUPLICATE_ROUTINE_PARAMETER_NAMES,
  INVALID_DEFAULT_VALUE,
  INVALID_PROCEDURE_ARGUMENT,
  INVALID_SQL_SYNTAX,
  NOT_IMPLEMENTED,
  ROUTINE_NOT_FOUND,
  within,
} from "../../../runtime/errors/index.js";
import { createProcedure, type ProcedureOptions } from "../../../runtime/script/procedures.js";
import { withoutLimits } from "../../../runtime/values/types.js";
import { parseExpression } from "../../parse/index.js";
import type * as Syntax from "../../syntax/index.js";
import { excerpt } from "../../text/places.js";
import { didYouMean } from "../../text/suggest.js";
import { CONTEXT, data, literal, prepared, read } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import type { Statement } from "../../typed/script.js";
import { tuple } from "../binding/late.js";
import type { StatementEnvironment } from "../binding/statement-environment.js";
import { declare, delegate, perform } from "../binding/statements.js";
import { matchArguments } from "../expression/routine-arguments.js";
import { Resolver } from "../resolver.js";
import { assignTargets, castForAssignment, isDefaultKeyword, resolveTarget, type Target } from "./assignment.js";
import { rehearse } from "./rehearse.js";
import { refuseSubqueryInDefault } from "./session-variables.js";

export function resolveCreateProcedure(syntax: Syntax.CreateProcedure, environment: StatementEnvironment): Statement[] {
  const { position } = environment;
  const name = new Resolver(environment).name(syntax.name);
  checkHeader(syntax);
  const options: ProcedureOptions = {
    name,
    definition: {
      kind: "procedure",
      parameters: syntax.parameters.map((parameter) => defineParameter(parameter, environment)),
      metadata: { comment: syntax.comment },
    },
    definer: syntax.security === "definer",
    replace: syntax.replace,
    ifNotExists: syntax.ifNotExists,
  };
  const body = excerpt(position.source, syntax.body.span);
  rehearse(environment, (context) => createProcedure(context, options, body));
  // A session drops the result, and compiles the body at the first call. It wants only the errors in its structure.
  const script = position.procedure(syntax, name[name.length - 1], position);
  return [
    position.build
      ? { kind: "procedure", options, script }
      : perform("createProcedure", CONTEXT, data(options), data(body)),
  ];
}

export function checkHeader(syntax: Syntax.CreateProcedure): void {
  const invalid = (detail: string, kind?: string): unknown =>
    condition(INVALID_SQL_SYNTAX, { detail }, kind).at(syntax.span);
  if (syntax.replace && syntax.ifNotExists) {
    throw invalid("Write OR REPLACE or IF NOT EXISTS, but not both.", "CREATE_ROUTINE_WITH_IF_NOT_EXISTS_AND_REPLACE");
  }
  if (syntax.language !== "sql") throw invalid("A procedure needs LANGUAGE SQL.");
  if (!syntax.security) throw invalid("A procedure needs SQL SECURITY INVOKER or SQL SECURITY DEFINER.");
  if (syntax.collation !== undefined && syntax.collation.toUpperCase() !== "UTF8_BINARY") {
    throw condition(NOT_IMPLEMENTED, { feature: "a DEFAULT COLLATION for a procedure" }).at(syntax.span);
  }
  const seen = new Set<string>();
  let defaulted = false;
  for (const { name, mode, default: fallback, span } of syntax.parameters) {
    const badDefault = (detail: string): unknown => condition(INVALID_DEFAULT_VALUE, { detail }).at(span);
    if (seen.has(name.toLowerCase()))
      throw condition(DUPLICATE_ROUTINE_PARAMETER_NAMES, { routineName: "The procedure", names: name }).at(span);
    if (fallback && mode !== "in") throw badDefault("Only an IN parameter can have a DEFAULT.");
    if (defaulted && !fallback)
      throw badDefault(`\`${name}\` follows a parameter with a DEFAULT, so it needs one too.`);
    if (fallback) refuseSubqueryInDefault(fallback.expression);
    defaulted ||= fallback !== undefined;
    seen.add(name.toLowerCase());
  }
}

function defineParameter(syntax: Syntax.RoutineParameter, environment: StatementEnvironment): RoutineParameter {
  const parameter = { name: syntax.name, mode: syntax.mode, type: syntax.type, default: syntax.default?.text };
  if (syntax.default) within(syntax.span, () => defaultArgument(parameter, environment));
  return parameter;
}

export function defaultArgument(
  { name, type, default: text }: RoutineParameter,
  environment: StatementEnvironment,
): Expression {
  if (text === undefined) throw condition(INVALID_PROCEDURE_ARGUMENT, { detail: `\`${name}\` has no DEFAULT.` });
  return castForAssignment(new Resolver(environment.stored(text, undefined)).expression(parseExpression(text)), type);
}

/** The procedure works on copies. They go back to the caller's variables only if no condition escapes. */
export function resolveCall(syntax: Syntax.CallProcedure, environment: StatementEnvironment): Statement[] {
  const name = new Resolver(environment).name(syntax.name);
  const { parameters } = within(syntax.name.span, () => findProcedure(name, environment));
  const given = matchArguments(name.join("."), parameters, syntax.arguments).map((argument) => argument?.value);
  const inputs = parameters.map((parameter, index) =>
    within(given[index]?.span ?? syntax.span, () => inputFor(parameter, given[index], environment)),
  );
  const returned = parameters.flatMap((parameter, index) =>
    parameter.mode === "in" ? [] : { parameter, syntax: given[index] },
  );
  const targets = returned.map(({ parameter, syntax }) => targetFor(parameter, syntax, environment));
  const copies = returned.map(({ parameter }) => ({ name: parameter.name, type: withoutLimits(parameter.type) }));
  return [
    ...copies.map((copy) => declare(copy)),
    { ...delegate(copies, "callProcedure", CONTEXT, prepared("callee", data(name)), tuple(inputs)), reports: true },
    ...(targets.length > 0 ? assignTargets(targets, copies.map(read)) : []),
  ];
}

function findProcedure(name: readonly string[], environment: StatementEnvironment): ProcedureDefinition {
  const routine = environment.routine(name);
  if (routine?.kind === "procedure") return routine;
  const proposal = routine
    ? " A function has that name: call it in a query."
    : didYouMean(name[name.length - 1], environment.knownNames("routine"));
  throw condition(ROUTINE_NOT_FOUND, { routineName: `\`${name.join(".")}\``, proposal });
}

function inputFor(
  parameter: RoutineParameter,
  given: Syntax.Expression | undefined,
  environment: StatementEnvironment,
): Expression {
  if (parameter.mode === "out") return literal(null, withoutLimits(parameter.type));
  if (!given || isDefaultKeyword(given)) return defaultArgument(parameter, environment);
  return castForAssignment(new Resolver(environment).expression(given), parameter.type);
}

function targetFor(
  parameter: RoutineParameter,
  given: Syntax.Expression | undefined,
  environment: StatementEnvironment,
): Target {
  if (given?.kind === "reference")
    return within(given.span, () => resolveTarget(new Resolver(environment).name(given.name), environment));
  const detail = `The ${parameter.mode.toUpperCase()} parameter \`${parameter.name}\` needs a variable as its argument.`;
  throw condition(INVALID_PROCEDURE_ARGUMENT, { detail }).at(given?.span);
}
