import { CAST_INVALID_INPUT, CAST_OVERFLOW, condition } from "../errors/index.js";

export function raiseInvalidCast(text: string, targetType: string): never {
  throw condition(CAST_INVALID_INPUT, { expression: `'${text}'`, sourceType: "STRING", targetType });
}

export function raiseCastOverflow(value: string, sourceType: string, targetType: string): never {
  throw condition(CAST_OVERFLOW, { value, sourceType, targetType });
}
