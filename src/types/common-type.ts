import {
  BIGINT,
  type DataType,
  type DayTimeUnit,
  DOUBLE,
  sameType,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  YEAR_TO_MONTH,
} from "../../runtime/values/types.js";
import {
  bitsOf,
  isAtomic,
  isDatetime,
  isFloating,
  isIntegral,
  isInterval,
  isNested,
  isNumeric,
  zipParts,
} from "./classes.js";
import { decimalFormOf, wholeDigitsOf, widerDecimal } from "./decimals.js";

export type Widening = (left: DataType, right: DataType, ansi: boolean) => DataType | undefined;

const DAY_TIME_UNITS: readonly DayTimeUnit[] = ["day", "hour", "minute", "second"];

/** One of the two types, or a small step beyond, that loses nothing. Operators go no further inside nested types. */
export function tightestType(left: DataType, right: DataType, ansi: boolean): DataType | undefined {
  if (sameType(left, right) || right.kind === "void") return left;
  if (left.kind === "void") return right;
  if (isNumeric(left) && isNumeric(right)) return tightestNumber(left, right, ansi);
  // Which collation wins depends on the expressions, not on their types.
  if (left.kind === "string" && right.kind === "string")
    return left.collation || right.collation === "UTF8_BINARY" ? left : right;
  return widerTemporal(left, right) ?? widenParts(left, right, ansi, tightestType);
}

function tightestNumber(left: DataType, right: DataType, ansi: boolean): DataType | undefined {
  if (left.kind === "decimal" || right.kind === "decimal") {
    const [decimal, other] = left.kind === "decimal" ? [left, right] : [right, left];
    const holds = isIntegral(other) && wholeDigitsOf(decimalFormOf(decimal)) >= decimalFormOf(other).precision;
    return holds ? decimal : undefined;
  }
  if (isIntegral(left) && isIntegral(right)) return bitsOf(left) > bitsOf(right) ? left : right;
  if (ansi || left.kind === "double" || right.kind === "double") return DOUBLE;
  return left.kind === "float" ? left : right;
}

function widerTemporal(left: DataType, right: DataType): DataType | undefined {
  if (isDatetime(left) && isDatetime(right)) {
    return left.kind === "timestamp" || right.kind === "timestamp" ? TIMESTAMP : TIMESTAMP_NTZ;
  }
  if (left.kind === "time" && right.kind === "time") return left.precision > right.precision ? left : right;
  if (left.kind === "yearMonth" && right.kind === "yearMonth") return YEAR_TO_MONTH;
  if (left.kind !== "dayTime" || right.kind !== "dayTime") return undefined;
  const units = DAY_TIME_UNITS.filter((unit) => [left.start, left.end, right.start, right.end].includes(unit));
  return { kind: "dayTime", start: units[0], end: units[units.length - 1] };
}

function widenParts(left: DataType, right: DataType, ansi: boolean, widen: Widening): DataType | undefined {
  if (left.kind === "struct" && right.kind === "struct") {
    const renamed = left.fields.some(
      ({ name }, index) => name.toLowerCase() !== right.fields[index]?.name.toLowerCase(),
    );
    if (renamed) return undefined;
  }
  const widened = zipParts(left, right, (leftPart, rightPart) => widen(leftPart, rightPart, ansi));
  if (widened?.kind !== "map" || left.kind !== "map" || right.kind !== "map") return widened;
  return castMayGiveNull(left.key, widened.key) || castMayGiveNull(right.key, widened.key) ? undefined : widened;
}

/** Whether a cast that does not raise might turn a value into NULL, which rules it out for the keys of a map. */
export function castMayGiveNull(from: DataType, to: DataType): boolean {
  if (from.kind === "void" || to.kind === "string" || isNested(to) || sameType(from, to)) return false;
  if (from.kind === "string") return to.kind !== "binary";
  if (to.kind === "decimal") return isFloating(from) || wholeDigitsOf(decimalFormOf(from)) > wholeDigitsOf(to);
  return isIntegral(to) && (isFloating(from) || from.kind === "decimal");
}

/** The common type of two, where no string changes into anything else, nor anything into a string. */
export function widerTypeWithoutStrings(left: DataType, right: DataType, ansi: boolean): DataType | undefined {
  const tightest = tightestType(left, right, ansi);
  if (tightest) return tightest;
  if (!isNumeric(left) || !isNumeric(right)) return widenParts(left, right, ansi, widerTypeWithoutStrings);
  return isFloating(left) || isFloating(right) ? DOUBLE : widerDecimal(decimalFormOf(left), decimalFormOf(right));
}

/** ANSI mode reads a string as the type that it meets. Otherwise the string wins. */
function typeWithString(text: DataType, other: DataType, ansi: boolean): DataType | undefined {
  if (!isAtomic(other)) return undefined;
  if (!ansi) return other.kind === "boolean" || other.kind === "binary" ? undefined : text;
  if (isNumeric(other)) return isIntegral(other) ? BIGINT : DOUBLE;
  return isInterval(other) ? undefined : other;
}

export function widerType(left: DataType, right: DataType, ansi: boolean): DataType | undefined {
  const plain = widerTypeWithoutStrings(left, right, ansi);
  if (plain) return plain;
  if (left.kind === "string") return typeWithString(left, right, ansi);
  if (right.kind === "string") return typeWithString(right, left, ansi);
  return widenParts(left, right, ansi, widerType);
}

const holdsStrings = (type: DataType): boolean =>
  type.kind === "string" || (type.kind === "array" && holdsStrings(type.element));

/** The type of a CASE, a UNION or an array of values of these types. */
export function commonType(
  types: readonly DataType[],
  ansi: boolean,
  widen: Widening = widerType,
): DataType | undefined {
  // Widening is not associative: INT and DATE meet only by way of STRING.
  const ordered = ansi ? types : [...types.filter(holdsStrings), ...types.filter((type) => !holdsStrings(type))];
  return ordered.reduce<DataType | undefined>((common, type) => common && widen(common, type, ansi), { kind: "void" });
}

/** What an argument of type `from` is cast to for a parameter of type `wanted`, if it is taken at all. */
export function implicitTarget(from: DataType, wanted: DataType, ansi: boolean): DataType | undefined {
  if (wanted.kind === "string" && from.kind === "string") return from;
  if (from.kind === "void" || sameType(from, wanted)) return wanted;
  if (isNested(wanted)) return zipParts(wanted, from, (part, given) => implicitTarget(given, part, ansi));
  return castsImplicitly(from, wanted, ansi) ? wanted : undefined;
}

function castsImplicitly(from: DataType, to: DataType, ansi: boolean): boolean {
  if (to.kind === "string") return isAtomic(from) || (ansi && from.kind === "interval");
  if (from.kind === "string") {
    return ansi ? isAtomic(to) : isNumeric(to) || isDatetime(to) || to.kind === "time" || to.kind === "binary";
  }
  return from.kind === to.kind || (isNumeric(from) && isNumeric(to)) || (isDatetime(from) && isDatetime(to));
}
