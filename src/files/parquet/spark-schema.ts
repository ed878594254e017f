// Parquet has no types for SQL's intervals. Spark stores them as numbers, and keeps its own schema beside the file's.

import { type DataType, type Field, structType, typeName, withoutLimits } from "../../../runtime/values/types.js";
import { parseDataType } from "../../parse/index.js";

export const SPARK_SCHEMA_KEY = "org.apache.spark.sql.parquet.row.metadata";

type SparkType =
  | string
  | {
      readonly type: string;
      readonly elementType?: SparkType;
      readonly keyType?: SparkType;
      readonly valueType?: SparkType;
      readonly fields?: readonly { readonly type: SparkType }[];
    };

const NAMES: Partial<Record<DataType["kind"], string>> = {
  void: "string",
  string: "string",
  tinyint: "byte",
  smallint: "short",
  int: "integer",
  bigint: "long",
};

/** By the type that they are stored as. */
const INTERVALS: Partial<Record<DataType["kind"], RegExp>> = {
  int: /^interval (year|month|year to month)$/,
  bigint: /^interval (day|hour|minute|second)( to (hour|minute|second))?$/,
};

export const sparkSchemaOf = (fields: readonly Field[]): string =>
  JSON.stringify(toSpark(withoutLimits(structType(fields))));

function toSpark(type: DataType): unknown {
  switch (type.kind) {
    case "array":
      return { type: "array", elementType: toSpark(type.element), containsNull: true };
    case "map":
      return { type: "map", keyType: toSpark(type.key), valueType: toSpark(type.value), valueContainsNull: true };
    case "struct": {
      const fields = type.fields.map((field) => ({
        name: field.name,
        type: toSpark(field.type),
        nullable: true,
        metadata: {},
      }));
      return { type: "struct", fields };
    }
    default:
      return NAMES[type.kind] ?? typeName(type);
  }
}

export function withIntervals(fields: readonly Field[], sparkSchema: string | undefined): readonly Field[] {
  return sparkSchema?.includes('"interval ') ? restoreFields(fields, JSON.parse(sparkSchema)) : fields;
}

function restoreFields(fields: readonly Field[], spark: Exclude<SparkType, string>): Field[] {
  return fields.map(({ name, type }, at) => ({ name, type: restore(type, spark.fields?.[at]?.type) }));
}

function restore(type: DataType, spark: SparkType = ""): DataType {
  if (typeof spark === "string") {
    const spelling = INTERVALS[type.kind];
    return spelling?.test(spark) ? parseDataType(spark) : type;
  }
  if (type.kind === "array") return { ...type, element: restore(type.element, spark.elementType) };
  if (type.kind === "map")
    return { ...type, key: restore(type.key, spark.keyType), value: restore(type.value, spark.valueType) };
  return type.kind === "struct" ? structType(restoreFields(type.fields, spark)) : type;
}
