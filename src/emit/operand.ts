import type { DataType } from "../../runtime/values/types.js";
import { anyOf, atom, type Code, conditional, isNullCode, NULL_CODE, TRUE_CODE } from "./code.js";
import type { Unit } from "./unit.js";

/**
 * The code for a SQL value. Its tests for NULL are kept apart from it for as long as possible, so that an expression
 * tests each of its inputs once, and a number is never boxed for the sake of a NULL.
 */
export interface Operand {
  readonly type: DataType;
  /** May be evaluated only where none of `nullIf` is true. */
  readonly code: Code;
  /** Cheap tests without effects. */
  readonly nullIf: readonly Code[];
  /** `code` itself may give null as well. */
  readonly open?: boolean;
  /** A shorter way to say `nullIf ? null : code`. */
  readonly whole?: Code;
  /** An `atomic` operand may be repeated. A `pure` one may be moved or dropped, since it cannot raise. */
  readonly purity: "atomic" | "pure" | "effectful";
  readonly cell?: Cell;
}

/** The place in a table from which an operand reads. */
export interface Cell {
  readonly row: string;
  /** `row` is -1 where an outer join has found none. */
  readonly optional: boolean;
  /** For a column of strings, its `StringVector` and the code of this string. */
  readonly dictionary?: { readonly vector: string; readonly code: Code };
  /** The same column in another row. */
  at(row: string, optional: boolean): Operand;
}

/** A value that may be repeated, and is null only if `nullable`. */
export function named(name: string, type: DataType, nullable: boolean): Operand {
  const code = atom(name);
  return { type, code, nullIf: nullable ? [isNullCode(code)] : [], whole: code, purity: "atomic" };
}

/** Like `named`, for code that TypeScript knows only as some `Value`. */
export function untyped(unit: Unit, code: Code, type: DataType, nullable = true): Operand {
  return {
    type,
    code: unit.assert(code, unit.typeOf(type, false)),
    nullIf: nullable ? [isNullCode(code)] : [],
    whole: unit.assert(code, unit.typeOf(type, nullable)),
    purity: "atomic",
  };
}

export function nullOperand(unit: Unit, type: DataType): Operand {
  return { type, code: unit.assert(NULL_CODE, "never"), nullIf: [TRUE_CODE], whole: NULL_CODE, purity: "atomic" };
}

export const isNullable = (operand: Operand): boolean => operand.open === true || operand.nullIf.length > 0;
export const isEffectful = (operand: Operand): boolean => operand.purity === "effectful";
export const isAlwaysNull = (operand: Operand): boolean => operand.nullIf.includes(TRUE_CODE);

export const purityOf = (operands: readonly Operand[]): Operand["purity"] =>
  operands.some(isEffectful) ? "effectful" : "pure";

/** One expression that gives the value, or null. */
export const boxed = (operand: Operand): Code =>
  operand.whole ?? conditional(anyOf(operand.nullIf), NULL_CODE, operand.code);

/** The tests of all the operands, each once. */
export function nullTestsOf(operands: readonly Pick<Operand, "nullIf">[]): Code[] {
  const tests = operands.flatMap(({ nullIf }) => nullIf);
  if (tests.includes(TRUE_CODE)) return [TRUE_CODE];
  return [...new Map(tests.map((test) => [test.text, test])).values()];
}

/** The operand, but NULL also where one of `tests` is true. They come first. */
export function nullAlsoIf(tests: readonly Code[], operand: Operand): Operand {
  if (tests.length === 0) return operand;
  return { ...operand, nullIf: nullTestsOf([{ nullIf: tests }, operand]), whole: undefined, cell: undefined };
}
