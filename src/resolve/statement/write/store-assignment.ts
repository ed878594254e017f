import {
  condition,
  DELTA_INSERT_COLUMN_ARITY_MISMATCH,
  DELTA_METADATA_MISMATCH,
  DELTA_UPDATE_SCHEMA_MISMATCH_EXPRESSION,
  INCOMPATIBLE_DATA_FOR_TABLE,
} from "../../../../runtime/errors/index.js";
import {
  type DataType,
  type Field,
  type StructType,
  sameType,
  structType,
  withoutLimits,
} from "../../../../runtime/values/types.js";
import { call, choose, construct, data, field, isNull, literal, reportingAs, share } from "../../../typed/build.js";
import type { Expression, RuntimeName } from "../../../typed/expression.js";
import { cast, convertParts, enforceLimits } from "../../../types/cast.js";
import { isAtomic, isDatetime, isIntegral, isNested, isNumeric, partsOf } from "../../../types/classes.js";
import { commonType } from "../../../types/coercion.js";
import { sqlName } from "../../../types/rules.js";
import { positionOf } from "../support.js";

export interface AssignmentRules {
  /** Delta casts whatever CAST would; Spark's own tables refuse a cast between unrelated types. */
  readonly delta: boolean;
  /** How the fields of structs are paired. Only UPDATE and MERGE assign with `change`, which also goes by name. */
  readonly fields: "position" | "name" | "change";
  /** Under schema evolution, a struct that goes by name may lack some fields. */
  readonly partial?: boolean;
}

/** A call that never returns. It is volatile so that nothing folds it, or moves it out of its branch. */
export function raising(
  implementation: RuntimeName,
  type: DataType,
  ...operands: Parameters<typeof call>[1]
): Expression {
  return { ...call(implementation, operands, type, "absorb"), volatile: true };
}

/** Converts a value for storing in a column, or in a part of one. */
export function assignValue(value: Expression, column: Field, rules: AssignmentRules): Expression {
  const { name, type } = column;
  if (isNested(type) && value.type.kind === type.kind) {
    if (rules.delta && rules.fields !== "change") checkFieldCount(value.type, column, rules);
    const source =
      type.kind === "struct" && rules.fields !== "position" ? alignFields(value, type, name, rules) : value;
    const fits = partsOf(source.type).length === partsOf(type).length;
    const converted =
      fits && convertParts(source, type, (part, partType) => assignValue(part, { name, type: partType }, rules));
    if (converted) return converted;
  }
  if (!rules.delta && !isSafeAssignment(value.type, type)) {
    const detail = `The ${sqlName(type)} column ${name} takes no ${sqlName(value.type)} without a CAST.`;
    throw condition(INCOMPATIBLE_DATA_FOR_TABLE, { detail }, "CANNOT_SAFELY_CAST");
  }
  const converted = mayOverflow(value.type, type) ? narrow(value, column, rules) : cast(value, type, "ansi");
  if (type.kind !== "string" || !type.limit) return converted;
  if (!rules.delta) return enforceLimits(converted, type);
  const { kind, length } = type.limit;
  return call("fitDeltaText", [converted, data(name), data(length), data(kind === "char")], converted.type);
}

function checkFieldCount(given: DataType, { name, type }: Field, rules: AssignmentRules): void {
  const [actual, expected] = [partsOf(given).length, partsOf(type).length];
  if (actual < expected && !(rules.partial && rules.fields === "name")) {
    throw condition(DELTA_INSERT_COLUMN_ARITY_MISMATCH, {
      tableName: name,
      expected: `${expected}`,
      actual: `${actual}`,
    });
  }
  if (actual > expected) {
    throw condition(DELTA_METADATA_MISMATCH, { detail: `${name} has ${expected} fields, but was given ${actual}.` });
  }
}

export function isSafeAssignment(from: DataType, to: DataType): boolean {
  if (from.kind === "void") return true;
  if (to.kind === "string") return isAtomic(from) || from.kind === "interval";
  if (from.kind !== to.kind) return (isNumeric(from) && isNumeric(to)) || (isDatetime(from) && isDatetime(to));
  const [sources, targets] = [partsOf(from), partsOf(to)];
  return sources.length === targets.length && sources.every((part, index) => isSafeAssignment(part, targets[index]));
}

export function isWidening(from: DataType, to: DataType): boolean {
  const common = commonType([from, to], true);
  return common !== undefined && sameType(common, to);
}

function mayOverflow(from: DataType, to: DataType): boolean {
  if (from.kind === "void" || !(isIntegral(to) || to.kind === "decimal")) return false;
  return !isNumeric(from) || !isWidening(from, to);
}

function narrow(value: Expression, { name, type }: Field, rules: AssignmentRules): Expression {
  const report = rules.fields === "change" ? "changeOverflow" : "insertOverflow";
  return reportingAs(report, cast(value, type, "ansi"), name, sqlName(type));
}

/** Puts the fields of a struct into the order of the column's. */
function alignFields(value: Expression, target: StructType, columnName: string, rules: AssignmentRules): Expression {
  const { fields } = value.type as StructType;
  const positions = target.fields.map(({ name }) => positionOf(fields, name));
  const found = positions.filter((position) => position >= 0).length;
  if (found < fields.length || (rules.fields === "change" && !rules.partial && found < positions.length)) {
    const detail = `${columnName} is a ${sqlName(target)}, and the fields of a ${sqlName(value.type)} have other names.`;
    if (!rules.delta) throw condition(INCOMPATIBLE_DATA_FOR_TABLE, { detail }, "EXTRA_STRUCT_FIELDS");
    throw condition(rules.fields === "change" ? DELTA_UPDATE_SCHEMA_MISMATCH_EXPRESSION : DELTA_METADATA_MISMATCH, {
      detail,
    });
  }
  if (positions.every((position, index) => position === index)) return value;
  return share(value, (struct) => {
    const cells = target.fields.map(({ type }, index) =>
      positions[index] < 0 ? literal(null, withoutLimits(type)) : field(struct, positions[index]),
    );
    const type = structType(target.fields.map(({ name }, index) => ({ name, type: cells[index].type })));
    return choose(isNull(struct), literal(null, type), construct(cells, type));
  });
}
