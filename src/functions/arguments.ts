import {
  condition,
  DUPLICATE_ROUTINE_PARAMETER_ASSIGNMENT,
  INVALID_LAMBDA_FUNCTION_CALL,
  NAMED_PARAMETERS_NOT_SUPPORTED,
  REQUIRED_PARAMETER_NOT_FOUND,
  UNEXPECTED_POSITIONAL_ARGUMENT,
  UNRECOGNIZED_PARAMETER_NAME,
  WRONG_NUM_ARGS,
} from "../../runtime/errors/index.js";
import { type DataType, VOID } from "../../runtime/values/types.js";
import { literal } from "../typed/build.js";
import type { Expression, Lambda } from "../typed/expression.js";
import type { FunctionDeclaration, LambdaParameter, Parameter, ValueParameter } from "./declaration.js";

/** An argument as written. A lambda is resolved only once the types of its parameters are known. */
export type GivenArgument = { readonly parameterName?: string; readonly operandName?: string } & (
  | { readonly value: Expression }
  | { readonly arity: number; resolve(types: DataType[]): Lambda }
);

export interface MatchedArguments {
  readonly declaration: FunctionDeclaration;
  readonly values: { readonly parameter: ValueParameter; readonly value: Expression; readonly operandName?: string }[];
  readonly functions: { readonly parameter: LambdaParameter; readonly argument: GivenArgument }[];
}

const defaultOf = (parameter: Parameter): Expression | undefined =>
  "type" in parameter ? parameter.default : undefined;

export const isRest = (parameter: Parameter): boolean => "type" in parameter && parameter.rest === true;
export const isOptional = (parameter: Parameter): boolean => parameter.optional || defaultOf(parameter) !== undefined;

const fewestOf = ({ parameters }: FunctionDeclaration): number =>
  parameters.filter((parameter) => !isOptional(parameter)).length;

const mostOf = ({ parameters }: FunctionDeclaration): number =>
  parameters.some(isRest) ? Number.POSITIVE_INFINITY : parameters.length;

/** Picks the overload that takes this many arguments, and pairs each of its parameters with an argument. */
export function matchArguments(
  name: string,
  overloads: readonly FunctionDeclaration[],
  given: readonly GivenArgument[],
): MatchedArguments {
  const fitting = overloads.find((overload) => given.length >= fewestOf(overload) && given.length <= mostOf(overload));
  const named = given.some(({ parameterName }) => parameterName !== undefined);
  const declaration = fitting ?? overloads[overloads.length - 1];
  const { parameters } = declaration;
  const ordered =
    named || (declaration.namedArguments && given.length < fewestOf(declaration))
      ? orderArguments(name, declaration, given)
      : given;
  if (fitting === undefined) throw wrongCount(name, overloads.map(describeCount).join(" or "), given.length);

  const matched: MatchedArguments = { declaration, values: [], functions: [] };
  for (let index = 0; index < Math.max(ordered.length, parameters.length); index++) {
    const parameter = parameters[Math.min(index, parameters.length - 1)];
    // An optional parameter that a later, named argument skips over is NULL.
    const fallback = defaultOf(parameter) ?? (index < ordered.length ? literal(null, VOID) : undefined);
    const argument = ordered[index] ?? (fallback && { value: fallback });
    if (argument === undefined) break;
    if ("lambda" in parameter) matched.functions.push({ parameter, argument });
    else if ("value" in argument) matched.values.push({ parameter, ...argument });
    else {
      const detail = `${name} takes no lambda as its ${parameter.name}.`;
      throw condition(INVALID_LAMBDA_FUNCTION_CALL, { detail }, "NON_HIGHER_ORDER_FUNCTION");
    }
  }
  return matched;
}

function describeCount(declaration: FunctionDeclaration): string {
  const [fewest, most] = [fewestOf(declaration), mostOf(declaration)];
  return fewest === most ? `${fewest}` : Number.isFinite(most) ? `${fewest} to ${most}` : `${fewest} or more`;
}

export function wrongCount(functionName: string, expectedNum: string, given: number): ReturnType<typeof condition> {
  return condition(WRONG_NUM_ARGS, { functionName, expectedNum, actualNum: String(given) }, "WITHOUT_SUGGESTION");
}

function orderArguments(
  routineName: string,
  { parameters, namedArguments }: FunctionDeclaration,
  given: readonly GivenArgument[],
): readonly (GivenArgument | undefined)[] {
  if (!namedArguments) throw condition(NAMED_PARAMETERS_NOT_SUPPORTED, { functionName: routineName });
  const slots = parameters.map((parameter) => ({ name: parameter.name, optional: isOptional(parameter) }));
  return orderByName(routineName, slots, given, ({ parameterName }) => parameterName);
}

/** Puts each argument at the position of its parameter. */
export function orderByName<Given>(
  routineName: string,
  parameters: readonly { readonly name: string; readonly optional: boolean }[],
  given: readonly Given[],
  nameOf: (argument: Given) => string | undefined,
): readonly (Given | undefined)[] {
  const ordered: (Given | undefined)[] = [];
  for (const [position, argument] of given.entries()) {
    const parameterName = nameOf(argument);
    if (parameterName === undefined) {
      if (position > 0 && nameOf(given[position - 1])) throw condition(UNEXPECTED_POSITIONAL_ARGUMENT, { routineName });
      ordered.push(argument);
      continue;
    }
    const index = parameters.findIndex(({ name }) => name.toLowerCase() === parameterName.toLowerCase());
    if (index < 0) {
      const proposal = ` Its parameters are ${parameters.map(({ name }) => name).join(", ")}.`;
      throw condition(UNRECOGNIZED_PARAMETER_NAME, { routineName, argumentName: parameterName, proposal });
    }
    if (ordered[index]) {
      const kind = nameOf(ordered[index]) ? "DOUBLE_NAMED_ARGUMENT_REFERENCE" : "BOTH_POSITIONAL_AND_NAMED";
      throw condition(DUPLICATE_ROUTINE_PARAMETER_ASSIGNMENT, { routineName, parameterName }, kind);
    }
    ordered[index] = argument;
  }
  const missing = parameters.find(({ optional }, index) => !optional && ordered[index] === undefined);
  if (missing) throw condition(REQUIRED_PARAMETER_NOT_FOUND, { routineName, parameterName: missing.name });
  return ordered;
}
