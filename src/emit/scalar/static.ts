import type { DataType } from "../../../runtime/values/types.js";
import type { Value } from "../../../runtime/values/value.js";
import type { Static } from "../../typed/expression.js";
import { keyOf } from "../../types/ordering.js";
import { atom, type Code, callCode, FALSE_CODE, Precedence, TRUE_CODE } from "../code.js";
import { dataLiteral, laidOut } from "../literals.js";
import { nullOperand, type Operand } from "../operand.js";
import type { Unit } from "../unit.js";

const LONGEST_INLINE_STRING = 200;

/** A static argument. Whatever would be allocated or computed is made once, at the top of the unit. */
export function staticCode(argument: Static, unit: Unit, usualHint = "data"): Code {
  const spelled = spell(argument, unit);
  if (argument.kind === "list") {
    const [first] = argument.items;
    return atom(unit.constant(first?.kind === "prepared" ? `${first.implementation}s` : "items", spelled));
  }
  if (argument.kind !== "data" || typeof argument.value !== "object" || argument.value === null) return atom(spelled);
  const isLiteral = !(argument.value instanceof Uint8Array);
  const text = isLiteral ? unit.assert(atom(unit.typed ? laidOut(argument.value) : spelled), "const").text : spelled;
  return atom(unit.constant(argument.hint ?? hintFor(argument.value) ?? usualHint, text));
}

function spell(argument: Static, unit: Unit): string {
  switch (argument.kind) {
    case "context":
      return "context";
    case "export":
      return unit.runtime(argument.name);
    case "data":
      return dataLiteral(argument.value);
    case "list":
      return `[${argument.items.map((item) => spell(item, unit)).join(", ")}]`;
    case "prepared": {
      const operands = argument.arguments.map((operand) => spell(operand, unit));
      const name = unit.runtime(argument.implementation);
      const [first] = argument.arguments;
      const hint = first?.kind === "data" ? first.hint : undefined;
      return unit.constant(hint ?? name, `${name}(${operands.join(", ")})`);
    }
  }
}

function hintFor(value: object): string | undefined {
  if ("name" in value && typeof value.name === "string")
    return /^[A-Z_]+$/.test(value.name) ? value.name.toLowerCase() : `${value.name}Definition`;
  return "kind" in value && typeof value.kind === "string" ? `${value.kind}Type` : undefined;
}

export function literalOperand(value: Value, type: DataType, unit: Unit): Operand {
  if (value === null) return nullOperand(unit, type);
  return { type, code: literalCode(value, type, unit), nullIf: [], purity: "atomic" };
}

function literalCode(value: NonNullable<Value>, type: DataType, unit: Unit): Code {
  if (typeof value === "boolean") return value ? TRUE_CODE : FALSE_CODE;
  const text = dataLiteral(value);
  if (text === "[]") return unit.assert(atom(text), unit.runtimeType("Row"));
  if (typeof value === "object" || text.length > LONGEST_INLINE_STRING) {
    return atom(unit.constant(`${type.kind}Value`, text, unit.typeOf(type, false)));
  }
  const code = text.startsWith("-") ? { ...atom(text), precedence: Precedence.unary } : atom(text);
  // TypeScript would narrow a Long to bigint, and then refuse to compare it with a number.
  return typeof value === "bigint" ? unit.assert(code, unit.runtimeType("Long")) : code;
}

/** The operand as a primitive that is the same for all equal values of its type. */
export function keyed(operand: Operand, unit: Unit): Operand {
  const key = keyOf(operand.type);
  if (key === undefined) return operand;
  const code = callCode(staticCode(key, unit).text, [operand.code]);
  return { type: operand.type, code, nullIf: operand.nullIf, purity: "pure" };
}
