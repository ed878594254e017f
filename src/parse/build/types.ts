import {
  condition,
  DATATYPE_MISSING_SIZE,
  DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION,
  DECIMAL_SCALE_EXCEEDS_PRECISION,
  INCOMPLETE_TYPE_DEFINITION,
  NOT_IMPLEMENTED,
  UNSUPPORTED_DATATYPE,
  UNSUPPORTED_TIME_PRECISION,
  within,
} from "../../../runtime/errors/index.js";
import * as Types from "../../../runtime/values/types.js";
import { canonicalCollation } from "../../types/collation-names.js";
import * as Tree from "../generated/SqlParser.js";
import { type Builder, spanOf, syntaxError, unknownAlternative } from "./builder.js";
import { wholeNumber } from "./literals.js";

// biome-ignore format: synonyms share a line
const PLAIN_TYPES: ReadonlyMap<string, Types.DataType> = new Map(Object.entries({
  boolean: Types.BOOLEAN,
  tinyint: Types.TINYINT, byte: Types.TINYINT,
  smallint: Types.SMALLINT, short: Types.SMALLINT,
  int: Types.INT, integer: Types.INT,
  bigint: Types.BIGINT, long: Types.BIGINT,
  float: Types.FLOAT, real: Types.FLOAT,
  double: Types.DOUBLE,
  string: Types.STRING,
  binary: Types.BINARY,
  date: Types.DATE,
  timestamp: Types.TIMESTAMP, timestamp_ltz: Types.TIMESTAMP,
  timestamp_ntz: Types.TIMESTAMP_NTZ,
  interval: Types.CALENDAR_INTERVAL,
  variant: Types.VARIANT,
  void: Types.VOID,
}));

const EXAMPLES = { array: "ARRAY<INT>", map: "MAP<STRING, INT>", struct: "STRUCT<a: INT>" };
const YEAR_MONTH_UNITS = ["year", "month"] as const;
const DAY_TIME_UNITS = ["day", "hour", "minute", "second"] as const;

export function buildType(node: Tree.DataTypeContext, builder: Builder): Types.DataType {
  if (node instanceof Tree.NamedTypeContext)
    return within(spanOf(node), () => withModifiers(namedType(node), node, builder));
  if (node instanceof Tree.ArrayTypeContext) return Types.arrayType(buildType(node.dataType(), builder));
  if (node instanceof Tree.StructTypeContext) return structOf(node.field(), builder);
  if (node instanceof Tree.IntervalTypeContext) return intervalType(node);
  if (!(node instanceof Tree.MapTypeContext)) return unknownAlternative(node);
  const [key, value] = node.dataType().map((part) => buildType(part, builder));
  return Types.mapType(key, value);
}

export function buildSchema(node: Tree.OnlySchemaContext, builder: Builder): Types.DataType {
  const type = node.dataType();
  return type ? buildType(type, builder) : structOf(node.field(), builder);
}

export const buildField = (node: Tree.FieldContext, builder: Builder): Types.Field => ({
  name: builder.identifier(node.name()).text,
  type: buildType(node.dataType(), builder),
});

const structOf = (fields: readonly Tree.FieldContext[], builder: Builder): Types.DataType =>
  Types.structType(fields.map((field) => buildField(field, builder)));

/** Without the `system.builtin` that may qualify it. */
export function collationName(node: Tree.QualifiedNameContext, builder: Builder): string {
  return builder
    .plainName(node)
    .parts.join(".")
    .replace(/^(system\.)?builtin\./i, "");
}

function namedType(node: Tree.NamedTypeContext): Types.DataType {
  const name = node.word().getText().toLowerCase();
  const sizes = node.NUMBER().map(wholeNumber);
  const plain = PLAIN_TYPES.get(name);
  if (plain && (sizes.length === 0 || (name.startsWith("timestamp") && sizes.join() === "6"))) return plain;
  switch (name) {
    case "decimal":
    case "dec":
    case "numeric":
      return decimalType(sizes[0] ?? 10, sizes[1] ?? 0);
    case "char":
    case "character":
    case "varchar":
      if (sizes.length === 0) throw condition(DATATYPE_MISSING_SIZE, { type: name.toUpperCase() });
      if (sizes.length > 1) break;
      return { kind: "string", limit: { kind: name === "varchar" ? name : "char", length: sizes[0] } };
    case "time":
      if (sizes.length > 1) break;
      if (sizes[0] > 9) throw condition(UNSUPPORTED_TIME_PRECISION, { precision: String(sizes[0]) });
      if (sizes[0] > 6) throw condition(NOT_IMPLEMENTED, { feature: "times finer than a microsecond" });
      return { kind: "time", precision: sizes[0] ?? 6 };
    case "array":
    case "map":
    case "struct":
      throw condition(INCOMPLETE_TYPE_DEFINITION, { example: EXAMPLES[name] }, name.toUpperCase());
    case "geometry":
    case "geography":
      throw condition(NOT_IMPLEMENTED, { feature: "geospatial types" });
  }
  throw condition(UNSUPPORTED_DATATYPE, { typeName: `${name.toUpperCase()}${sizes.length > 0 ? `(${sizes})` : ""}` });
}

function decimalType(precision: number, scale: number): Types.DataType {
  if (precision > 38) throw condition(DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION, { precision: String(precision) });
  if (scale > precision)
    throw condition(DECIMAL_SCALE_EXCEEDS_PRECISION, { precision: String(precision), scale: String(scale) });
  return Types.decimalType(precision, scale);
}

function withModifiers(type: Types.DataType, node: Tree.NamedTypeContext, builder: Builder): Types.DataType {
  const collate = node.qualifiedName();
  if (collate) {
    if (type.kind !== "string") throw syntaxError("Only a string type takes COLLATE.", spanOf(node));
    return { ...type, collation: canonicalCollation(collationName(collate, builder)) };
  }
  if (!node.ZONE()) return type;
  if (node.WITHOUT() && type.kind === "time") return type;
  if (type.kind === "timestamp" && (node.WITHOUT() || node.LOCAL())) return node.LOCAL() ? type : Types.TIMESTAMP_NTZ;
  throw syntaxError("Write TIMESTAMP WITH LOCAL TIME ZONE or TIMESTAMP WITHOUT TIME ZONE.", spanOf(node));
}

export function intervalTypeOf(units: readonly string[]): Types.DataType | undefined {
  const rangeIn = <Unit extends string>(family: readonly Unit[]): { start: Unit; end: Unit } | undefined => {
    const found = family.filter((unit) => units.some((written) => written === unit));
    return found.join() === units.join() ? { start: found[0], end: found[found.length - 1] } : undefined;
  };
  const yearMonth = rangeIn(YEAR_MONTH_UNITS);
  if (yearMonth) return { kind: "yearMonth", ...yearMonth };
  const dayTime = rangeIn(DAY_TIME_UNITS);
  return dayTime && { kind: "dayTime", ...dayTime };
}

function intervalType(node: Tree.IntervalTypeContext): Types.DataType {
  const type = intervalTypeOf(node.TIME_UNIT().map((unit) => unit.getText().toLowerCase()));
  if (type) return type;
  throw syntaxError(
    "An interval type runs from a larger unit to a smaller one, within YEAR TO MONTH or DAY TO SECOND.",
    spanOf(node),
  );
}
