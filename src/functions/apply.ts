import {
  condition,
  INVALID_LAMBDA_FUNCTION_CALL,
  INVALID_SQL_SYNTAX,
  UNRESOLVED_ROUTINE,
} from "../../runtime/errors/index.js";
import { arrayType, type DataType, STRING } from "../../runtime/values/types.js";
import { CONTEXT, call, literal, retype } from "../typed/build.js";
import type { Expression, Lambda, WindowFunctionCall } from "../typed/expression.js";
import { coerce } from "../types/coercion.js";
import { alignCollations } from "../types/collation.js";
import { ANY, describeExpected, mismatch, ORDERABLE, sqlName, targetOf } from "../types/rules.js";
import { type GivenArgument, matchArguments } from "./arguments.js";
import type {
  CallSite,
  DirectFunction,
  FunctionDeclaration,
  LambdaParameter,
  Modifiers,
  Surroundings,
  ValueParameter,
} from "./declaration.js";
import { findBuiltin } from "./index.js";

export type { GivenArgument };

/** Calls a built-in function or an operator on positional arguments. */
export function applyBuiltin(name: string, operands: readonly Expression[], surroundings: Surroundings): Expression {
  const given = operands.map((value) => ({ value }));
  const result = applyCall(name, given, {}, surroundings);
  if (result.kind === "windowFunction") throw new TypeError(`${name} is a window function.`);
  return result;
}

export function applyCall(
  writtenName: string,
  given: readonly GivenArgument[],
  modifiers: Modifiers,
  surroundings: Surroundings,
): Expression | WindowFunctionCall {
  const name = writtenName.toLowerCase();
  const overloads = findBuiltin(name);
  if (overloads === undefined) throw condition(UNRESOLVED_ROUTINE, { routineName: writtenName, proposal: "" });
  const { declaration, values, functions } = matchArguments(name, overloads, given);
  checkModifiers(name, declaration, modifiers);

  const lambdas: Lambda[] = [];
  const site: CallSite = {
    name,
    modifiers,
    lambdas,
    operandNames: values.map(({ operandName }) => operandName),
    ansi: surroundings.ansi,
    constant: (expression) => surroundings.constant(expression),
    clock: () => surroundings.clock(),
    setting: (key) => surroundings.setting(key),
    assumeEmbedded: () => surroundings.assumeEmbedded(),
    apply: (other, ...operands) => applyBuiltin(other, operands, surroundings),
  };
  const operands = values.map(({ parameter, value }) => coerceArgument(value, parameter, site));
  const shared = shareCollation(operands, values);
  const text = declaration.dropsCollation ? STRING : shared;
  for (const { parameter, argument } of functions) lambdas.push(resolveLambda(argument, parameter, operands, site));

  if (declaration.kind === "window") return declaration.build(operands, site);
  if (!("build" in declaration)) return callDirectly(declaration, operands, lambdas, text);
  const result = declaration.build(operands, site);
  if (result.kind === "literal" && result.written) return literal(result.value, result.type);
  return text !== STRING && isPlainString(result.type) ? retype(result, text) : result;
}

function checkModifiers(name: string, declaration: FunctionDeclaration, modifiers: Modifiers): void {
  const takes: readonly string[] = ("takes" in declaration && declaration.takes) || [];
  const refuse = (clause: string): never => {
    throw condition(INVALID_SQL_SYNTAX, { detail: `${name} takes no ${clause}.` }, "FUNCTION_WITH_UNSUPPORTED_SYNTAX");
  };
  if (modifiers.distinct && declaration.kind !== "aggregate") refuse("DISTINCT");
  if (modifiers.nulls === "ignore" && !takes.includes("nulls")) refuse("IGNORE NULLS");
  if (modifiers.withinGroup && !takes.includes("withinGroup")) refuse("WITHIN GROUP");
}

function coerceArgument(value: Expression, parameter: ValueParameter, site: CallSite): Expression {
  const target = targetOf(value.type, parameter.type, site.ansi);
  if (target) return coerce(value, target, site.ansi);
  const expected = describeExpected(parameter.type);
  throw mismatch(`The ${parameter.name} of ${site.name} must be ${expected}, and this is ${sqlName(value.type)}.`);
}

/** Gives the operands that the function reads as text their common collation, and returns their type. */
function shareCollation(operands: Expression[], values: readonly { readonly parameter: ValueParameter }[]): DataType {
  const positions = [...operands.keys()].filter((position) => {
    const expected = values[position].parameter.type;
    return operands[position].type.kind === "string" && expected !== ANY && expected !== ORDERABLE;
  });
  const texts = positions.map((position) => operands[position]);
  if (texts.every(({ type }) => isPlainString(type))) return STRING;
  const collated = alignCollations(texts);
  for (const [index, position] of positions.entries()) operands[position] = collated[index];
  return collated[0].type;
}

const isPlainString = (type: DataType): boolean => type.kind === "string" && type.collation === undefined;

function resolveLambda(
  argument: GivenArgument,
  parameter: LambdaParameter,
  operands: readonly Expression[],
  site: CallSite,
): Lambda {
  const types = parameter.lambda(operands, site);
  const unnamed = types.map((type) => ({ name: "unused", type }));
  // Spark takes a plain expression for a lambda that ignores its parameters.
  if ("value" in argument) return { kind: "lambda", parameters: unnamed, body: argument.value };
  const fewest = parameter.fewest ?? types.length;
  if (argument.arity < fewest || argument.arity > types.length) {
    const expected = fewest === types.length ? fewest : `${fewest} or ${types.length}`;
    const detail = `This lambda has ${argument.arity} parameters, and ${site.name} needs one with ${expected}.`;
    throw condition(INVALID_LAMBDA_FUNCTION_CALL, { detail }, "NUM_ARGS_MISMATCH");
  }
  const lambda = argument.resolve(types.slice(0, argument.arity));
  return { ...lambda, parameters: [...lambda.parameters, ...unnamed.slice(argument.arity)] };
}

function callDirectly(
  { returns, implementation, nulls, context, volatile }: DirectFunction,
  operands: readonly Expression[],
  lambdas: readonly Lambda[],
  text: DataType,
): Expression {
  const type = withText(typeof returns === "function" ? returns(operands) : returns, text);
  const result = call(implementation, [...(context ? [CONTEXT] : []), ...operands, ...lambdas], type, nulls);
  return volatile ? { ...result, volatile } : result;
}

function withText(type: DataType, text: DataType): DataType {
  return isPlainString(type) ? text : type.kind === "array" ? arrayType(withText(type.element, text)) : type;
}
