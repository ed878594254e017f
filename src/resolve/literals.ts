import {
  condition,
  DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION,
  INVALID_NUMERIC_LITERAL_RANGE,
  INVALID_TYPED_LITERAL,
  within,
} from "../../runtime/errors/index.js";
import { parseHexadecimal } from "../../runtime/functions/math/radix.js";
import { digitCount, MAXIMUM_PRECISION, parseScaledNumber, roundScaledNumber } from "../../runtime/values/decimal.js";
import { BIGINT, BINARY, BOOLEAN, type DataType, decimalType, INT, VOID } from "../../runtime/values/types.js";
import { toLong } from "../../runtime/values/value.js";
import type { Surroundings } from "../functions/declaration.js";
import type * as syntax from "../syntax/expression.js";
import { literal, stringLiteral } from "../typed/build.js";
import type { Expression } from "../typed/expression.js";
import { bitsOf } from "../types/classes.js";
import { sqlName } from "../types/rules.js";
import { resolveTemporalLiteral } from "./temporal-literals.js";

export function resolveLiteral(node: syntax.Literal, surroundings: Surroundings): Expression {
  return within(node.span, () => {
    switch (node.kind) {
      case "null":
        return literal(null, VOID);
      case "boolean":
        return literal(node.value, BOOLEAN);
      case "string":
        return stringLiteral(node.value);
      case "number":
        return numberLiteral(node);
      case "typed":
        return node.type === "binary" ? binaryLiteral(node.text) : resolveTemporalLiteral(node, surroundings);
      case "interval":
        return resolveTemporalLiteral(node, surroundings);
    }
  });
}

/** The most characters that no INT overflows. */
const SURELY_INT = 9;

function numberLiteral({ text, form }: syntax.NumberLiteral): Expression {
  switch (form) {
    case "integer":
      if (text.length <= SURELY_INT) return { kind: "literal", type: INT, value: Number(text) | 0, written: true };
      return integerLiteral(text, INT) ?? integerLiteral(text, BIGINT) ?? decimalLiteral(text);
    case "decimal":
      return decimalLiteral(text);
    case "float":
    case "double": {
      const value = form === "float" ? Math.fround(Number(text)) : Number(text);
      return Number.isFinite(value) ? literal(value, { kind: form }) : raiseOutOfRange(text, { kind: form });
    }
    default:
      return integerLiteral(text, { kind: form }) ?? raiseOutOfRange(text, { kind: form });
  }
}

function raiseOutOfRange(text: string, type: DataType): never {
  throw condition(INVALID_NUMERIC_LITERAL_RANGE, { rawStrippedQualifier: text, typeName: sqlName(type) });
}

function integerLiteral(text: string, type: DataType): Expression | undefined {
  const value = BigInt(text);
  return BigInt.asIntN(bitsOf(type), value) === value ? { ...literal(toLong(value), type), written: true } : undefined;
}

function decimalLiteral(text: string): Expression {
  const number = parseScaledNumber(text) ?? raiseOutOfRange(text, decimalType(MAXIMUM_PRECISION, 0));
  const scale = Math.max(number.scale, 0);
  const precision = Math.max(digitCount(number.unscaled) + scale - number.scale, scale);
  if (precision > MAXIMUM_PRECISION) {
    throw condition(DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION, { precision: String(precision) });
  }
  return literal(roundScaledNumber(number, scale), decimalType(precision, scale));
}

function binaryLiteral(text: string): Expression {
  const bytes = parseHexadecimal(text);
  if (bytes === null) throw condition(INVALID_TYPED_LITERAL, { value: `'${text}'`, valueType: "X" });
  return literal(bytes, BINARY);
}
