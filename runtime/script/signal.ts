import type { Context } from "../context.js";
import { Condition, type ConditionDefinition, USER_RAISED_EXCEPTION } from "../errors/index.js";
import type { Long, MapValue } from "../values/value.js";
import type { DeclaredCondition } from "./handlers.js";

export function signalState(state: string, text: string | null): Condition {
  const errorMessage = text ?? `The script signalled SQLSTATE ${state}.`;
  return new Condition({ ...USER_RAISED_EXCEPTION, state }, { errorMessage }, undefined);
}

export function signalDeclared(name: string, state: string, text: string | null): Condition {
  const definition: DeclaredCondition = { name, state, message: "{MESSAGE_TEXT}", declared: true };
  return new Condition(definition, { MESSAGE_TEXT: text ?? `The script signalled ${name}.` }, undefined);
}

export function signalSystem(
  definition: ConditionDefinition,
  subcondition: string | null,
  given: MapValue | null,
): Condition {
  const entries = given?.keys.map((key, index) => [String(key), String(given.values[index])]) ?? [];
  return new Condition(definition, Object.fromEntries(entries), subcondition ?? undefined);
}

export const conditionIdentifier = (raised: Condition): string => raised.name;
export const conditionState = (raised: Condition): string => raised.definition.state;
export const conditionMessage = (raised: Condition): string => raised.message;
export const conditionLine = (raised: Condition): Long | null => raised.place?.line ?? null;

export function conditionArguments({ messageArguments }: Condition): MapValue {
  return { keys: Object.keys(messageArguments), values: Object.values(messageArguments) };
}

export const affectedRows = (context: Context): Long | null => context.rowCount;
export const transactionActive = (context: Context): number => (context.catalog.inTransaction ? 1 : 0);

export function clearRowCount(context: Context): void {
  context.rowCount = null;
}

export function startClock(context: Context): void {
  context.now = Date.now() * 1000;
  context.callStates.clear();
}

export const statementTime = (context: Context): Long => context.now;
