// JavaScript values as those of a column whose type is given.

import type { ColumnDefinition } from "../catalog/definitions.js";
import { BIGINT, type DataType, typeName } from "../values/types.js";
import type { Row, Value } from "../values/value.js";
import { fromHost, type HostDecimal, inferType, refuse } from "./infer.js";

/** Gives `undefined` for a value that does not fit. */
export type Converter = (host: unknown) => Value | undefined;

/** For the values that only a cast can convert. */
export type Fallback = (type: DataType) => Converter;

const BITS: Partial<Record<string, number>> = { tinyint: 8, smallint: 16, int: 32, bigint: 64 };
const MILLISECONDS_PER_DAY = 86_400_000;

export const isRecord = (host: unknown): host is Record<string, unknown> =>
  Object.prototype.toString.call(host) === "[object Object]";

/** Keys match in any letter case, and a missing one gives the cell of `absent`. Only a whole row has an `index`. */
export function rowConverter(
  fields: readonly ColumnDefinition[],
  fallback?: Fallback,
  absent: Row = fields.map(() => null),
): (host: unknown, index?: number) => Row {
  const positions = new Map(
    fields.flatMap(({ name }, at) => [
      [name.toLowerCase(), at],
      [name, at],
    ]),
  );
  const converters = fields.map(({ type }) => converterFor(type, fallback));
  const fail = (index: number | undefined, key: string, why: string): never => {
    throw refuse(`${index === undefined ? "A struct" : `rows[${index}]`}${key && `.${key}`}`, why);
  };
  return (host, index) => {
    if (!isRecord(host)) return fail(index, "", "is not an object");
    const row = absent.slice();
    for (const key of Object.keys(host)) {
      if (host[key] === undefined) continue;
      const at = positions.get(key) ?? positions.get(key.toLowerCase()) ?? fail(index, key, "has no column to go in");
      const value = converters[at](host[key]);
      row[at] = value === undefined ? fail(index, key, `does not fit the type ${typeName(fields[at].type)}`) : value;
    }
    const missing = fields.find(({ notNull }, at) => notNull && row[at] === null);
    return missing ? fail(index, missing.name, "is NULL, and its column is NOT NULL") : row;
  };
}

export function converterFor(type: DataType, fallback?: Fallback): Converter {
  const [exact, cast] = [exactConverter(type, fallback), fallback?.(type)];
  return (host) => (host === null || host === undefined ? null : (exact(host) ?? cast?.(host)));
}

function all(items: Iterable<unknown>, convert: Converter): Value[] | undefined {
  const values = Array.from(items, (item) => convert(item));
  return values.includes(undefined) ? undefined : (values as Value[]);
}

/** The conversions that lose nothing, and need neither a calendar nor a time zone. */
function exactConverter(type: DataType, fallback: Fallback | undefined): Converter {
  const kindOf = (host: unknown): string => inferType(host, "A value").kind;
  const when =
    (test: (host: unknown) => unknown, convert: Converter = (host) => fromHost(host, type)): Converter =>
    (host) =>
      test(host) ? convert(host) : undefined;
  const bits = BITS[type.kind];
  if (bits) {
    const bound = 2 ** (bits - 1);
    return when(
      (host) => kindOf(host).endsWith("int") && -bound <= (host as number) && (host as number) < bound,
      (host) => fromHost(host, BIGINT),
    );
  }
  switch (type.kind) {
    case "struct":
      return when(isRecord, rowConverter(type.fields, fallback));
    case "array": {
      const element = converterFor(type.element, fallback);
      return (host) => (Array.isArray(host) || host instanceof Set ? all(host, element) : undefined);
    }
    case "map": {
      const [key, value] = [type.key, type.value].map((part) => converterFor(part, fallback));
      return (host) => {
        const map = host instanceof Map ? host : isRecord(host) && new Map(Object.entries(host));
        const [keys, values] = map ? [all(map.keys(), key), all(map.values(), value)] : [];
        return keys && values && new Set([null, ...keys]).size > keys.length ? { keys, values } : undefined;
      };
    }
    case "float":
    case "double":
      return when(
        (host) => /int$|^decimal|^double/.test(kindOf(host)),
        (host) => (type.kind === "float" ? Math.fround(Number(host)) : Number(host)),
      );
    case "decimal": {
      const digits = RegExp(`^-?(?=\\d)0?\\d{0,${type.precision - type.scale}}(\\.\\d{0,${type.scale}})?$`);
      return when((host) =>
        digits.test(typeof host === "object" ? `${(host as Partial<HostDecimal>).toFixed?.()}` : String(host)),
      );
    }
    case "date":
      return (host) => {
        const date = new Date(typeof host === "string" || host instanceof Date ? host : Number.NaN);
        // A day past the end of its month would run on into the next.
        const isDay =
          typeof host !== "string" || (/^\d{4}-\d\d-\d\d$/.test(host) && date.getUTCDate() === +host.slice(8));
        return isDay && +date % MILLISECONDS_PER_DAY === 0 ? +date / MILLISECONDS_PER_DAY : undefined;
      };
    default:
      return when((host) => !("limit" in type && type.limit) && kindOf(host) === type.kind);
  }
}
