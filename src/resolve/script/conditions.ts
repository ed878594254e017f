import * as errors from "../../../runtime/errors/index.js";
import {
  type ConditionDefinition,
  condition,
  DUPLICATE_CONDITION_IN_SCOPE,
  INVALID_ERROR_CONDITION_DECLARATION,
  INVALID_SQLSTATE,
  type Span,
} from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";
import type { DeclaredCondition } from "./nesting.js";
import { sparkOnlyState } from "./spark-only-conditions.js";

export function checkState(written: string, span: Span): string {
  const state = written.toUpperCase();
  if (/^(?!00|01|XX)[A-Z\d]{5}$/.test(state)) return state;
  throw condition(INVALID_SQLSTATE, { sqlState: `'${written}'` }).at(span);
}

export function declareCondition(
  { name, state, span }: Syntax.DeclareCondition,
  siblings: readonly DeclaredCondition[],
): DeclaredCondition {
  const invalid = (detail: string, kind: string): unknown =>
    condition(INVALID_ERROR_CONDITION_DECLARATION, { detail }, kind).at(name.span);
  if (name.parts.length > 1) throw invalid("The name of a condition cannot be qualified.", "QUALIFIED_CONDITION_NAME");
  const key = name.parts[0].toUpperCase();
  if (!/^\w+$/.test(key))
    throw invalid("The name of a condition has only letters, digits and _.", "SPECIAL_CHARACTER_FOUND");
  if (siblings.some((sibling) => sibling.name === key))
    throw condition(DUPLICATE_CONDITION_IN_SCOPE, { condition: key }).at(span);
  return { name: key, state: state === undefined ? "45000" : checkState(state, span), explicit: state !== undefined };
}

const catalogue: Readonly<Record<string, unknown>> = errors;

/** A condition of the engine that a script may name. Delta's are not known to Spark's parser, so they are none. */
export function findSystemCondition(name: string): ConditionDefinition | undefined {
  if (!/^[A-Z][A-Z\d_]*$/.test(name) || name.startsWith("DELTA_")) return undefined;
  const state = sparkOnlyState(name);
  const definition =
    (catalogue[name] as ConditionDefinition | undefined) ??
    (state && { name, state, message: `The script signalled ${name}.` });
  return definition && !definition.state.startsWith("XXS") ? definition : undefined;
}

export const systemConditionNames = (): string[] => Object.keys(catalogue).filter(findSystemCondition);
