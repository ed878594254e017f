import type { ReshapedColumn } from "../../../../runtime/catalog/alter-table.js";
import { withDefaultCollation } from "../../../../runtime/catalog/create-table.js";
import type { TableDefinition } from "../../../../runtime/catalog/definitions.js";
import { joinName } from "../../../../runtime/catalog/names.js";
import {
  COLUMN_ALREADY_EXISTS,
  condition,
  DELTA_ADD_COLUMN_PARENT_NOT_STRUCT,
  DELTA_CONSTRAINT_DEPENDENT_COLUMN_CHANGE,
  DELTA_EMPTY_DATA,
  DELTA_GENERATED_COLUMNS_DEPENDENT_COLUMN_CHANGE,
  DELTA_OPERATION_NOT_ALLOWED,
  DELTA_UNSUPPORTED_ALTER_TABLE_CHANGE_COL_OP,
  DELTA_UNSUPPORTED_DROP_COLUMN,
  DELTA_UNSUPPORTED_DROP_PARTITION_COLUMN,
  DELTA_UNSUPPORTED_RENAME_COLUMN,
  FIELD_ALREADY_EXISTS,
  NOT_SUPPORTED_CHANGE_COLUMN,
  UNSUPPORTED_FEATURE,
  WRONG_COLUMN_DEFAULTS_FOR_DELTA_ALTER_TABLE_ADD_COLUMN_NOT_SUPPORTED,
} from "../../../../runtime/errors/index.js";
import { type DataType, sameType } from "../../../../runtime/values/types.js";
import type * as Syntax from "../../../syntax/index.js";
import { isNumeric } from "../../../types/classes.js";
import { sqlName } from "../../../types/rules.js";
import type { Environment } from "../../environment.js";
import { positionsReadBy } from "../column-expressions.js";
import { positionOf, requirePosition } from "../support.js";
import { isDelta, requireDelta } from "../targets.js";
import { isWidening } from "../write/store-assignment.js";
import { defineColumn, defineDefault } from "./columns.js";

/** A column or a field while ALTER TABLE works on it. A struct's fields are in `members`, and not yet in its type. */
export interface Member extends ReshapedColumn {
  readonly members?: readonly Member[];
}

type Edit = (siblings: readonly Member[]) => readonly Member[];

function membersOf(fields: readonly ReshapedColumn[]): Member[] {
  return fields.map(({ metadata, ...field }, from) => {
    return { ...field, from, ...(field.type.kind === "struct" && { members: membersOf(field.type.fields) }) };
  });
}

function placed(siblings: readonly Member[], member: Member, position: Syntax.ColumnPosition | undefined): Member[] {
  const index = !position
    ? siblings.length
    : position.kind === "first"
      ? 0
      : requirePosition(siblings, position.column) + 1;
  return siblings.toSpliced(index, 0, member);
}

function editWithin(members: readonly Member[], parent: readonly string[], edit: Edit): readonly Member[] {
  if (parent.length === 0) return edit(members);
  const position = requirePosition(members, parent[0]);
  const member = members[position];
  if (!member.members) throw condition(DELTA_ADD_COLUMN_PARENT_NOT_STRUCT, { columnName: member.name });
  return members.with(position, { ...member, members: editWithin(member.members, parent.slice(1), edit) });
}

/** Applies the changes of one ALTER TABLE to the tree of a table's columns, and refuses those that Delta would. */
export class ColumnEditor {
  columns: readonly Member[];

  constructor(
    private readonly table: TableDefinition,
    private readonly environment: Environment,
  ) {
    this.columns = membersOf(table.columns);
  }

  add(syntax: Syntax.ColumnDefinition): void {
    const { name, parent } = syntax;
    if (syntax.default && isDelta(this.table)) {
      throw condition(WRONG_COLUMN_DEFAULTS_FOR_DELTA_ALTER_TABLE_ADD_COLUMN_NOT_SUPPORTED, { columnName: name });
    }
    if (syntax.notNull || syntax.generated || syntax.identity) {
      const detail = `${name} cannot be added as NOT NULL or GENERATED, since the rows there have no value for it.`;
      if (syntax.notNull && isDelta(this.table)) throw condition(DELTA_OPERATION_NOT_ALLOWED, { detail });
      throw condition(UNSUPPORTED_FEATURE, { detail }, "TABLE_OPERATION");
    }
    const column = {
      ...defineColumn(syntax, this.environment),
      type: withDefaultCollation(syntax.type, this.table.collation),
    };
    const partitions = isDelta(this.table) ? 0 : (this.table.partitionedBy?.length ?? 0);
    this.columns = editWithin(this.columns, parent, (siblings) => {
      this.refuseTaken(siblings, name);
      return partitions > 0 ? siblings.toSpliced(-partitions, 0, column) : placed(siblings, column, syntax.position);
    });
  }

  /** REPLACE COLUMNS keeps the values of the columns whose names it repeats. */
  replace(columns: readonly Syntax.ColumnDefinition[]): void {
    requireDelta(this.table, "REPLACE COLUMNS");
    for (const { name } of this.table.columns) if (positionOf(columns, name) < 0) this.drop([name], false);
    this.columns = columns.map((syntax) => {
      const previous = this.columns[positionOf(this.columns, syntax.name)];
      if (previous) this.checkTypeChange([syntax.name], previous.type, syntax.type);
      return { ...defineColumn(syntax, this.environment), from: previous?.from };
    });
  }

  drop(path: readonly string[], ifExists: boolean): void {
    requireDelta(this.table, "DROP COLUMN");
    if (ifExists && !this.has(path)) return;
    this.edit(path, (siblings, position) => {
      if (!this.table.columnMapping) throw condition(DELTA_UNSUPPORTED_DROP_COLUMN, {});
      const columnName = siblings[position].name;
      if (path.length === 1 && this.table.partitionedBy?.includes(columnName)) {
        throw condition(DELTA_UNSUPPORTED_DROP_PARTITION_COLUMN, { columnName });
      }
      this.refuseDependents(path);
      if (siblings.length === 1)
        throw condition(DELTA_EMPTY_DATA, { tableName: joinName([this.table.name, ...path.slice(0, -1)]) });
      return siblings.toSpliced(position, 1);
    });
  }

  rename(path: readonly string[], name: string): void {
    requireDelta(this.table, "RENAME COLUMN");
    this.edit(path, (siblings, position) => {
      this.refuseTaken(siblings, name);
      if (!this.table.columnMapping) throw condition(DELTA_UNSUPPORTED_RENAME_COLUMN, {});
      this.refuseDependents(path);
      return siblings.with(position, { ...siblings[position], name });
    });
  }

  change(change: Syntax.ColumnChange): void {
    this.edit(change.column.parts, (siblings, position) => {
      if (change.kind === "position")
        return placed(siblings.toSpliced(position, 1), siblings[position], change.position);
      return siblings.with(position, { ...siblings[position], ...this.changedProperties(siblings[position], change) });
    });
  }

  private changedProperties(member: Member, change: Syntax.ColumnChange): Partial<Member> {
    switch (change.kind) {
      case "type":
        this.checkTypeChange(change.column.parts, member.type, change.type);
        return { type: change.type };
      case "comment":
        return { metadata: { comment: change.comment } };
      case "nullability":
        if (change.notNull) requireDelta(this.table, "SET NOT NULL");
        return { notNull: change.notNull };
      case "default":
        return { default: change.default && defineDefault(change.default, member, this.environment) };
      default:
        return {};
    }
  }

  private checkTypeChange(path: readonly string[], from: DataType, to: DataType): void {
    if (sameType(from, to) || isLongerText(from, to)) return;
    const names = { columnName: joinName(path), originType: sqlName(from), newType: sqlName(to) };
    const widens = isNumeric(from)
      ? isNumeric(to) && isWidening(from, to)
      : from.kind === "date" && to.kind === "timestamp_ntz";
    // Spark lets a change to STRING through, and it is Delta that refuses it.
    if (!(widens || to.kind === "string") || !isDelta(this.table)) throw condition(NOT_SUPPORTED_CHANGE_COLUMN, names);
    if (!widens || !this.table.typeWidening) throw condition(DELTA_UNSUPPORTED_ALTER_TABLE_CHANGE_COL_OP, names);
    this.refuseDependents(path);
  }

  private edit(
    path: readonly string[],
    edit: (siblings: readonly Member[], position: number) => readonly Member[],
  ): void {
    const name = path[path.length - 1];
    this.columns = editWithin(this.columns, path.slice(0, -1), (siblings) =>
      edit(siblings, requirePosition(siblings, name)),
    );
  }

  private has(path: readonly string[]): boolean {
    const step = (members: readonly Member[] | undefined, name: string): readonly Member[] | undefined => {
      const member = members?.[positionOf(members, name)];
      return member && (member.members ?? []);
    };
    return path.reduce(step, this.columns) !== undefined;
  }

  private refuseTaken(siblings: readonly Member[], name: string): void {
    if (positionOf(siblings, name) < 0) return;
    throw isDelta(this.table)
      ? condition(FIELD_ALREADY_EXISTS, { fieldName: name })
      : condition(COLUMN_ALREADY_EXISTS, { columnName: name });
  }

  private refuseDependents([columnName]: readonly string[]): void {
    const { columns, checks = [] } = this.table;
    const reads = (text: string): boolean =>
      positionsReadBy(text, columns, this.environment).includes(positionOf(columns, columnName));
    const check = checks.find((candidate) => reads(candidate.condition));
    if (check) throw condition(DELTA_CONSTRAINT_DEPENDENT_COLUMN_CHANGE, { columnName, dependent: check.name });
    const column = columns.find(({ generated }) => generated && reads(generated));
    if (column)
      throw condition(DELTA_GENERATED_COLUMNS_DEPENDENT_COLUMN_CHANGE, { columnName, dependent: column.name });
  }
}

function isLongerText(from: DataType, to: DataType): boolean {
  if (from.kind !== "string" || to.kind !== "string") return false;
  if (!to.limit) return true;
  if (!from.limit) return false;
  return to.limit.kind === "varchar"
    ? to.limit.length >= from.limit.length
    : from.limit.kind === "char" && to.limit.length === from.limit.length;
}
