/** A SQL type, as plain data that generated code can spell out. */
export type DataType =
  | SimpleType
  | DecimalType
  | StringType
  | TimeType
  | YearMonthIntervalType
  | DayTimeIntervalType
  | ArrayType
  | MapType
  | StructType;

export interface SimpleType {
  readonly kind:
    | "void"
    | "boolean"
    | "tinyint"
    | "smallint"
    | "int"
    | "bigint"
    | "float"
    | "double"
    | "binary"
    | "date"
    | "timestamp"
    | "timestamp_ntz"
    | "interval"
    | "variant";
}

export interface DecimalType {
  readonly kind: "decimal";
  readonly precision: number;
  readonly scale: number;
}

export interface StringType {
  readonly kind: "string";
  /** Spark's canonical name. Absent for the default, which orders as UTF8_BINARY does but is not printed. */
  readonly collation?: string;
  /** CHAR(n) or VARCHAR(n). Only declarations have one: an expression is always a plain STRING. */
  readonly limit?: { readonly kind: "char" | "varchar"; readonly length: number };
}

export interface TimeType {
  readonly kind: "time";
  readonly precision: number;
}

export type YearMonthUnit = "year" | "month";
export type DayTimeUnit = "day" | "hour" | "minute" | "second";

export interface YearMonthIntervalType {
  readonly kind: "yearMonth";
  readonly start: YearMonthUnit;
  readonly end: YearMonthUnit;
}

export interface DayTimeIntervalType {
  readonly kind: "dayTime";
  readonly start: DayTimeUnit;
  readonly end: DayTimeUnit;
}

export interface ArrayType {
  readonly kind: "array";
  readonly element: DataType;
}

export interface MapType {
  readonly kind: "map";
  readonly key: DataType;
  readonly value: DataType;
}

export interface StructType {
  readonly kind: "struct";
  readonly fields: readonly Field[];
}

export interface Field {
  readonly name: string;
  readonly type: DataType;
}

export const VOID: DataType = { kind: "void" };
export const BOOLEAN: DataType = { kind: "boolean" };
export const TINYINT: DataType = { kind: "tinyint" };
export const SMALLINT: DataType = { kind: "smallint" };
export const INT: DataType = { kind: "int" };
export const BIGINT: DataType = { kind: "bigint" };
export const FLOAT: DataType = { kind: "float" };
export const DOUBLE: DataType = { kind: "double" };
export const STRING: DataType = { kind: "string" };
export const BINARY: DataType = { kind: "binary" };
export const DATE: DataType = { kind: "date" };
export const TIMESTAMP: DataType = { kind: "timestamp" };
export const TIMESTAMP_NTZ: DataType = { kind: "timestamp_ntz" };
export const CALENDAR_INTERVAL: DataType = { kind: "interval" };
export const YEAR_TO_MONTH: DataType = { kind: "yearMonth", start: "year", end: "month" };
export const DAY_TO_SECOND: DataType = { kind: "dayTime", start: "day", end: "second" };
export const VARIANT: DataType = { kind: "variant" };

export const decimalType = (precision: number, scale: number): DecimalType => ({ kind: "decimal", precision, scale });
export const arrayType = (element: DataType): ArrayType => ({ kind: "array", element });
export const mapType = (key: DataType, value: DataType): MapType => ({ kind: "map", key, value });
export const structType = (fields: readonly Field[]): StructType => ({ kind: "struct", fields });

/** The type as Spark prints it: `decimal(12,2)`, `struct<a:int>`. */
export function typeName(type: DataType): string {
  switch (type.kind) {
    case "decimal":
      return `decimal(${type.precision},${type.scale})`;
    case "string": {
      const base = type.limit ? `${type.limit.kind}(${type.limit.length})` : "string";
      return type.collation ? `${base} collate ${type.collation}` : base;
    }
    case "time":
      return `time(${type.precision})`;
    case "yearMonth":
    case "dayTime":
      return type.start === type.end ? `interval ${type.start}` : `interval ${type.start} to ${type.end}`;
    case "array":
      return `array<${typeName(type.element)}>`;
    case "map":
      return `map<${typeName(type.key)},${typeName(type.value)}>`;
    case "struct":
      return `struct<${type.fields.map((field) => `${field.name}:${typeName(field.type)}`).join(",")}>`;
    default:
      return type.kind;
  }
}

export const sameType = (left: DataType, right: DataType): boolean =>
  left === right || (left.kind === right.kind && typeName(left) === typeName(right));

/** The type that reading a declared column or variable gives: CHAR and VARCHAR become STRING, at any depth. */
export function withoutLimits(type: DataType): DataType {
  switch (type.kind) {
    case "string":
      return type.collation ? { kind: "string", collation: type.collation } : STRING;
    case "array":
      return arrayType(withoutLimits(type.element));
    case "map":
      return mapType(withoutLimits(type.key), withoutLimits(type.value));
    case "struct":
      return structType(type.fields.map((field) => ({ name: field.name, type: withoutLimits(field.type) })));
    default:
      return type;
  }
}
