import { CAST_INVALID_INPUT, CAST_OVERFLOW, type Condition, condition } from "../errors/index.js";

export function invalidCast(text: string | null, targetType: string): Condition {
  return condition(CAST_INVALID_INPUT, { expression: `'${text}'`, sourceType: "STRING", targetType });
}

export function raiseInvalidCast(text: string, targetType: string): never {
  throw invalidCast(text, targetType);
}

export function raiseCastOverflow(value: string, sourceType: string, targetType: string): never {
  throw condition(CAST_OVERFLOW, { value, sourceType, targetType });
}
