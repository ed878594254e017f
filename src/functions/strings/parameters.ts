import { type Collation, describeCollation } from "../../../runtime/values/collation.js";
import { BINARY, type DataType, INT, STRING } from "../../../runtime/values/types.js";
import type { Value } from "../../../runtime/values/value.js";
import { data, prepared } from "../../typed/build.js";
import type { Expression, Static } from "../../typed/expression.js";
import { coerce } from "../../types/coercion.js";
import { alignCollations, requireDeterminate } from "../../types/collation.js";
import { mismatch, oneOf, typeRule } from "../../types/rules.js";
import type { CallSite, ValueParameter } from "../declaration.js";

const ONLY_STRING = typeRule("STRING", (type) =>
  type.kind === "string" ? type : type.kind === "void" ? STRING : undefined,
);

export const text = (name: string): ValueParameter => ({ name, type: STRING });
/** A few functions take no number or date for a string. */
export const onlyText = (name: string): ValueParameter => ({ name, type: ONLY_STRING });
export const bytes = (name: string): ValueParameter => ({ name, type: BINARY });
export const textOrBytes = (name: string): ValueParameter => ({ name, type: oneOf(STRING, BINARY) });
export const integer = (name: string): ValueParameter => ({ name, type: INT });
export const optional = (parameter: ValueParameter): ValueParameter => ({ ...parameter, optional: true });
export const remaining = (parameter: ValueParameter): ValueParameter => ({ ...parameter, rest: true, optional: true });

export const isBinary = ({ type }: Expression): boolean => type.kind === "binary";

export const literalText = (operand: Expression): string | undefined =>
  operand.kind === "literal" && typeof operand.value === "string" ? operand.value : undefined;

/** Casts to STRING what is not one yet, and gives all their common collation. */
export function asStrings(operands: readonly Expression[], site: CallSite): readonly Expression[] {
  return alignCollations(
    operands.map((operand) => (operand.type.kind === "string" ? operand : coerce(operand, STRING, site.ansi))),
  );
}

export function requireConstant(operand: Expression, what: string, site: CallSite): Value {
  const value = site.constant(operand);
  if (value === undefined) throw mismatch(`The ${what} of ${site.name} must be a constant.`, "NON_FOLDABLE_INPUT");
  return value;
}

export interface NamedCollation extends Collation {
  readonly name: string;
}

/** The collation that a function has to honour, or `undefined` where comparing code points will do. */
export function collationOf(type: DataType): NamedCollation | undefined {
  requireDeterminate(type);
  const name = type.kind === "string" ? type.collation : undefined;
  return name === undefined || name === "UTF8_BINARY" ? undefined : { name, ...describeCollation(name) };
}

function unsupportedCollation({ name }: NamedCollation, site: CallSite): ReturnType<typeof mismatch> {
  return mismatch(`${site.name} does not work under the collation ${name}.`);
}

/** Spark cannot search under a collation that ignores accents but not case. */
export function searchableCollationOf(type: DataType, site: CallSite): NamedCollation | undefined {
  const collation = collationOf(type);
  if (collation?.ignoresAccents && !collation.ignoresCase) throw unsupportedCollation(collation, site);
  return collation;
}

/** Patterns work under the two UTF8 collations only. */
export function patternIgnoresCase(type: DataType, site: CallSite): boolean {
  const collation = collationOf(type);
  if (collation && collation.name !== "UTF8_LCASE") throw unsupportedCollation(collation, site);
  return collation !== undefined;
}

export const collationKeyOf = (name: string): Static => prepared("collationKey", data(name));
