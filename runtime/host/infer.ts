import { type Condition, condition, INVALID_HOST_VALUE } from "../errors/index.js";
import {
  arrayType,
  BIGINT,
  BINARY,
  BOOLEAN,
  type DataType,
  DOUBLE,
  decimalType,
  INT,
  mapType,
  STRING,
  structType,
  TIMESTAMP,
  VOID,
} from "../values/types.js";
import { toLong, type Value } from "../values/value.js";

// decimal.js is known by its shape, so that a bundle with no DECIMAL does not hold it.
export interface HostDecimal {
  toFixed(places?: number): string;
  isFinite(): boolean;
  decimalPlaces(): number;
}

const MAXIMUM_DEPTH = 100;
const WIDENING = ["int", "bigint", "decimal", "double"];

const isDecimal = (host: object): host is HostDecimal => "decimalPlaces" in host && "toFixed" in host;
export const refuse = (what: string, why: string): Condition =>
  condition(INVALID_HOST_VALUE, { detail: `${what} ${why}.` });

/** The SQL type of a JavaScript value. `what` names the value in a message. */
export function inferType(host: unknown, what: string, depth = 0): DataType {
  if (host === null || host === undefined) return VOID;
  if (typeof host === "string") return STRING;
  if (typeof host === "boolean") return BOOLEAN;
  if (typeof host === "number") return (host | 0) === host ? INT : Number.isSafeInteger(host) ? BIGINT : DOUBLE;
  if (typeof host === "bigint") return BigInt.asIntN(64, host) === host ? BIGINT : digitsType(String(host), what);
  if (typeof host !== "object") throw refuse(what, `is a ${typeof host}, which SQL has no type for`);
  if (host instanceof Uint8Array) return BINARY;
  if (host instanceof Date) {
    if (Number.isNaN(host.getTime())) throw refuse(what, "is an invalid Date");
    return TIMESTAMP;
  }
  if (isDecimal(host)) return host.isFinite() ? digitsType(host.toFixed(), what) : DOUBLE;
  if (depth > MAXIMUM_DEPTH) throw refuse(what, `contains itself, or is nested more than ${MAXIMUM_DEPTH} deep`);
  const common = (items: Iterable<unknown>): DataType =>
    [...items].reduce<DataType>((type, item) => widen(type, inferType(item, what, depth + 1), what), VOID);
  if (Array.isArray(host) || host instanceof Set) return arrayType(common(host));
  if (host instanceof Map) return mapType(common(host.keys()), common(host.values()));
  return structType(Object.entries(host).map(([name, item]) => ({ name, type: common([item]) })));
}

function digitsType(text: string, what: string): DataType {
  const [whole, fraction = ""] = text.replace(/^-?0*/, "").split(".");
  if (whole.length + fraction.length > 38) throw refuse(what, "has more than the 38 digits of a DECIMAL");
  return decimalType(Math.max(1, whole.length + fraction.length), fraction.length);
}

/** The type that holds the values of both. */
export function widen(left: DataType, right: DataType, what: string): DataType {
  if (left === right || right.kind === "void") return left;
  if (left.kind === "void") return right;
  if (left.kind === "array" && right.kind === "array") return arrayType(widen(left.element, right.element, what));
  if (left.kind === "map" && right.kind === "map") {
    return mapType(widen(left.key, right.key, what), widen(left.value, right.value, what));
  }
  if (left.kind === "struct" && right.kind === "struct") {
    const types = new Map(left.fields.map(({ name, type }) => [name, type]));
    for (const { name, type } of right.fields) types.set(name, widen(types.get(name) ?? VOID, type, what));
    return structType([...types].map(([name, type]) => ({ name, type })));
  }
  const [first, second] = [left, right].map(({ kind }) => WIDENING.indexOf(kind));
  if (first < 0 || second < 0) throw refuse(what, `mixes ${left.kind} and ${right.kind} values`);
  const wider = first > second ? left : right;
  if (wider.kind !== "decimal") return wider;
  const scale = Math.max(...[left, right].map((type) => (type.kind === "decimal" ? type.scale : 0)));
  const digits = Math.max(...[left, right].map((type) => (type.kind === "decimal" ? type.precision - type.scale : 19)));
  if (digits + scale > 38) throw refuse(what, "needs more than the 38 digits of a DECIMAL");
  return decimalType(digits + scale, scale);
}

/** Converts a JavaScript value to the type that was inferred for it, or to one widened from that. */
export function fromHost(host: unknown, type: DataType): Value {
  if (host === null || host === undefined) return null;
  switch (type.kind) {
    case "int":
    case "bigint":
      return typeof host === "bigint" ? toLong(host) : (host as number) + 0;
    case "double":
      return Number(host);
    case "decimal": {
      const [whole, fraction = ""] = (typeof host === "object" ? (host as HostDecimal).toFixed() : String(host)).split(
        ".",
      );
      return toLong(BigInt(whole + fraction.padEnd(type.scale, "0")));
    }
    case "timestamp":
      return toLong(BigInt((host as Date).getTime()) * 1000n);
    case "binary":
      return Uint8Array.from(host as Uint8Array);
    case "array":
      return Array.from(host as Iterable<unknown>, (element) => fromHost(element, type.element));
    case "map": {
      const map = host as Map<unknown, unknown>;
      if (map.has(null) || map.has(undefined)) throw refuse("A Map", "cannot have a NULL key");
      const keys = Array.from(map.keys(), (key) => fromHost(key, type.key));
      return { keys, values: Array.from(map.values(), (value) => fromHost(value, type.value)) };
    }
    case "struct": {
      const object = host as Record<string, unknown>;
      return type.fields.map(({ name, type: inner }) =>
        Object.hasOwn(object, name) ? fromHost(object[name], inner) : null,
      );
    }
    default:
      return host as Value;
  }
}
