import { atMidnight, datePart } from "../datetime/microseconds.js";
import { fromLocalTime, toLocalTime } from "../datetime/zones.js";
import { readScalar } from "../documents/scalars.js";
import { condition, INVALID_VARIANT_CAST, VARIANT_DUPLICATE_KEY } from "../errors/index.js";
import { doubleToScaledNumber, roundScaledNumber, type ScaledNumber } from "../values/decimal.js";
import { BIGINT, type DataType, STRING, typeName } from "../values/types.js";
import type { Long, MapValue, Row, Value, Variant } from "../values/value.js";
import {
  elementsOf,
  entriesOf,
  fieldOf,
  VARIANT_NULL,
  type VariantEntry,
  variantArray,
  variantDecimal,
  variantObject,
} from "./build.js";
import { formatVariant } from "./json.js";

export function objectOfDistinctKeys(entries: readonly VariantEntry[]): Variant {
  const object = variantObject(entries);
  if (object) return object;
  const seen = new Set<string>();
  const [key] = entries.find(([name]) => seen.size === seen.add(name).size) as VariantEntry;
  throw condition(VARIANT_DUPLICATE_KEY, { key });
}

export function toVariant(value: Value, type: DataType): Variant {
  if (value === null) return VARIANT_NULL;
  switch (type.kind) {
    case "variant":
      return value as Variant;
    case "tinyint":
    case "smallint":
    case "int":
      return { type: BIGINT, value };
    case "decimal":
      return variantDecimal({ unscaled: value as Long, scale: type.scale }) as Variant;
    case "string":
      return { type: STRING, value };
    case "array":
      return variantArray((value as Row).map((element) => toVariant(element, type.element)));
    case "map": {
      const { keys, values } = value as MapValue;
      return objectOfDistinctKeys(keys.map((key, index) => [key as string, toVariant(values[index], type.value)]));
    }
    case "struct":
      return objectOfDistinctKeys(
        type.fields.map((field, index) => [field.name, toVariant((value as Row)[index], field.type)]),
      );
    default:
      return { type, value };
  }
}

const holdsDate = ({ kind }: DataType): boolean => kind === "date" || kind.startsWith("timestamp");

function convertDatetime({ type, value }: Variant, to: DataType, timeZone: string): Value {
  const local =
    type.kind === "date"
      ? atMidnight(value as number)
      : toLocalTime(value as Long, type.kind === "timestamp" ? timeZone : "UTC");
  return to.kind === "date" ? datePart(local) : fromLocalTime(local, to.kind === "timestamp" ? timeZone : "UTC");
}

/** A BOOLEAN counts as 0 or 1, and a TIMESTAMP as seconds. */
function numberOf({ type, value }: Variant): ScaledNumber | undefined {
  switch (type.kind) {
    case "boolean":
      return { unscaled: Number(value), scale: 0 };
    case "bigint":
    case "decimal":
    case "timestamp":
      return { unscaled: value as Long, scale: type.kind === "decimal" ? type.scale : type.kind === "bigint" ? 0 : 6 };
    case "float":
    case "double":
      return Number.isFinite(value) ? doubleToScaledNumber(value as number) : undefined;
    default:
      return undefined;
  }
}

function convertNumber(number: ScaledNumber, from: DataType, to: DataType): Value {
  const text = `${number.unscaled}e${-number.scale}`;
  if (to.kind.endsWith("int")) {
    return readScalar(
      String(roundScaledNumber(number, 0, from.kind === "timestamp" ? "floor" : "down")),
      to,
      {},
      "UTC",
    );
  }
  switch (to.kind) {
    case "boolean":
      return from.kind === "timestamp" ? null : number.unscaled !== 0;
    case "timestamp":
      return from.kind === "boolean"
        ? null
        : readScalar(String(roundScaledNumber(number, 6, "down")), BIGINT, {}, "UTC");
    case "float":
    case "double":
    case "decimal":
      return readScalar(text, to, {}, "UTC");
    default:
      return null;
  }
}

/** As `try_cast` would from the type that the value has. */
function convertScalar(variant: Variant, to: DataType, timeZone: string): Value {
  const { type, value } = variant;
  if (to.kind === "string") return formatVariant(variant, timeZone);
  if (type.kind === to.kind && to.kind !== "decimal") return value;
  if (type.kind === "string") return readScalar(value as string, to, {}, timeZone);
  if (holdsDate(type) && holdsDate(to)) return convertDatetime(variant, to, timeZone);
  if (type.kind === "float" && to.kind === "double") return value;
  if (type.kind === "double" && to.kind === "float") return Math.fround(value as number);
  const number = numberOf(variant);
  return number ? convertNumber(number, type, to) : null;
}

function convert(
  variant: Variant,
  to: DataType,
  convertPart: (part: Variant | undefined, type: DataType) => Value,
  timeZone: string,
): Value {
  switch (to.kind) {
    case "array":
      return elementsOf(variant)?.map((element) => convertPart(element, to.element)) ?? null;
    case "map": {
      const entries = entriesOf(variant);
      return entries
        ? { keys: entries.map(([key]) => key), values: entries.map(([, field]) => convertPart(field, to.value)) }
        : null;
    }
    case "struct":
      return variant.type.kind === "map"
        ? to.fields.map(({ name, type }) => convertPart(fieldOf(variant, name), type))
        : null;
    default:
      return convertScalar(variant, to, timeZone);
  }
}

/** Unless it `raises`, each part that does not fit becomes NULL. */
export function fromVariant(variant: Variant, to: DataType, raises: boolean, timeZone: string): Value {
  if (to.kind === "variant") return variant;
  if (variant.value === null) return null;
  const result = convert(
    variant,
    to,
    (part, type) => (part ? fromVariant(part, type, raises, timeZone) : null),
    timeZone,
  );
  if (result !== null || !raises) return result;
  throw condition(INVALID_VARIANT_CAST, {
    value: formatVariant(variant, timeZone),
    dataType: typeName(to).toUpperCase(),
  });
}
