import type { TableCreation } from "../../../../runtime/catalog/create-table.js";
import type { Check, ColumnDefinition, Key, Properties } from "../../../../runtime/catalog/definitions.js";
import { tableFeatures } from "../../../../runtime/catalog/metadata.js";
import { joinName, qualifyName } from "../../../../runtime/catalog/names.js";
import {
  ALL_PARTITION_COLUMNS_NOT_ALLOWED,
  condition,
  DATA_SOURCE_NOT_FOUND,
  DELTA_CLUSTER_BY_INVALID_NUM_COLUMNS,
  DELTA_CONSTRAINT_ALREADY_EXISTS,
  DELTA_EMPTY_DATA,
  DELTA_IDENTITY_COLUMNS_PARTITION_NOT_SUPPORTED,
  INVALID_PARTITION_COLUMN_DATA_TYPE,
  MULTIPLE_PRIMARY_KEYS,
  TEMP_TABLE_CREATION_MUTUAL_EXCLUSIVE_SPECS,
} from "../../../../runtime/errors/index.js";
import type * as Syntax from "../../../syntax/index.js";
import { reference } from "../../../typed/build.js";
import type { Operation } from "../../../typed/operation.js";
import { outputOf, type Plan } from "../../../typed/plan.js";
import { isNested } from "../../../types/classes.js";
import { sqlName } from "../../../types/rules.js";
import { columnsInFiles, filesOfTable } from "../../files/definitions.js";
import type { Resolver } from "../../resolver.js";
import { definition, invocation, positionOf, raiseNotImplemented, repeatedName, unlessEmpty } from "../support.js";
import { isDelta, relationNamed, requireDelta, tableNamed } from "../targets.js";
import { insertedRow, projectRow } from "../write/rows.js";
import { assignValue } from "../write/store-assignment.js";
import { checkColumnNames, checkGenerated, declaredName, defineColumn, defineConstraint } from "./columns.js";
import { References } from "./observer.js";
import { collationOf, objectName } from "./stored-text.js";

const FILE_FORMATS = [
  "avro",
  "csv",
  "hive",
  "json",
  "orc",
  "parquet",
  "rcfile",
  "sequencefile",
  "text",
  "textfile",
  "xml",
];

/** What a new table takes from its column list, its query or the table that it copies. */
type Shape = Pick<
  TableCreation,
  "columns" | "checks" | "files" | "format" | "partitionedBy" | "columnMapping" | "typeWidening"
> & {
  readonly rows?: Plan;
};

export const propertiesOf = (properties: readonly Syntax.Property[]): Properties =>
  Object.fromEntries(properties.map(({ key, value }) => [key, value ?? ""]));

export function resolveCreateTable(syntax: Syntax.CreateTable, resolver: Resolver): Operation[] {
  const { environment } = resolver;
  const name = objectName(syntax.name, syntax.temporary, resolver);
  if (syntax.temporary) refuseStorageClauses(syntax);
  const { rows, ...shape } = shapeOf(syntax, joinName(name), resolver);
  const creation = constrain(arrange(syntax, name, shape), syntax, resolver);
  checkColumnNames(creation);
  checkLayout(creation);
  if (creation.replace) requireDelta(creation, "REPLACE TABLE");
  if (!rows) return [definition("createTable", creation)];
  if (syntax.ifNotExists && !syntax.temporary) {
    const { namespace, name: own } = qualifyName(name, environment.namespace());
    if (environment.relation([namespace.catalog, namespace.schema, own])) return [definition("createTable", creation)];
  }
  const output = outputOf(rows);
  const rules = { delta: isDelta(creation), fields: "position" } as const;
  const cells = creation.columns.map((column) =>
    assignValue(reference(output[positionOf(shape.columns, column.name)]), column, rules),
  );
  const columns = creation.columns.map(({ identity, ...column }) => column);
  const row = insertedRow({ ...creation, kind: "table", name: "", key: joinName(name), columns }, cells, environment);
  return [
    { kind: "write", writer: invocation("newTableWriter", creation), source: projectRow(rows, row), defines: true },
  ];
}

function refuseStorageClauses({ format, partitionedBy, clusterBy, location, like, clone }: Syntax.CreateTable): void {
  const clauses = {
    USING: format,
    "PARTITIONED BY": partitionedBy[0],
    "CLUSTER BY": clusterBy[0],
    LOCATION: location,
    LIKE: like,
    CLONE: clone,
  };
  const clause = Object.entries(clauses).find(([, given]) => given !== undefined)?.[0];
  if (clause) throw condition(TEMP_TABLE_CREATION_MUTUAL_EXCLUSIVE_SPECS, { clause });
}

function shapeOf(syntax: Syntax.CreateTable, tableName: string, resolver: Resolver): Shape {
  if (syntax.like || syntax.clone) return copiedShape(syntax, resolver);
  const declared = syntax.columns.map((column) => defineColumn(column, resolver.environment));
  for (const column of syntax.columns) checkGenerated(column, declared, resolver.environment);
  if (!syntax.query) {
    const files = filesOfTable(syntax);
    if (declared.length > 0) return { columns: declared, files };
    if (files) return { columns: columnsInFiles(files, resolver.environment), files };
    throw condition(DELTA_EMPTY_DATA, { tableName });
  }
  const references = new References(resolver.environment, collationOf(syntax));
  const rows = references.resolver.query(syntax.query);
  if (syntax.temporary) references.checkLifetime(tableName, true);
  const output = outputOf(rows);
  if (declared.length === 0)
    return { rows, columns: output.map((column) => ({ name: column.name, type: column.declared ?? column.type })) };
  if (declared.length !== output.length)
    raiseNotImplemented("a column list that differs in length from the query of CREATE TABLE");
  return { rows, columns: declared };
}

function copiedShape({ like, clone, name }: Syntax.CreateTable, resolver: Resolver): Shape {
  const original = clone ? tableNamed(clone, "CLONE", resolver) : relationNamed(like ?? name, resolver);
  if (original.kind === "view") return { columns: original.columns };
  const { columns, checks, format, partitionedBy, columnMapping, typeWidening } = original;
  if (clone && columns.some(({ identity }) => identity))
    raiseNotImplemented("CLONE of a table with an identity column");
  return {
    columns,
    checks,
    format,
    partitionedBy,
    columnMapping,
    typeWidening,
    rows: clone && resolver.table(original).plan,
  };
}

function formatOf(written: string): string | undefined {
  if (written === "delta" || written === "iceberg") return undefined;
  if (FILE_FORMATS.includes(written)) return written;
  throw condition(DATA_SOURCE_NOT_FOUND, { provider: written });
}

/** Applies the clauses on storage. */
function arrange(syntax: Syntax.CreateTable, name: readonly string[], shape: Shape): TableCreation {
  const tableName = joinName(name);
  const spell = (names: readonly string[]): readonly string[] | undefined =>
    unlessEmpty(names.map((column) => declaredName(column, shape.columns, tableName)));
  const format = syntax.format === undefined ? shape.format : formatOf(syntax.format);
  const partitionedBy = spell(syntax.partitionedBy) ?? shape.partitionedBy;
  if (partitionedBy?.length === shape.columns.length) throw condition(ALL_PARTITION_COLUMNS_NOT_ALLOWED, { tableName });
  const properties = syntax.properties.length > 0 ? propertiesOf(syntax.properties) : undefined;
  return {
    name,
    temporary: syntax.temporary || undefined,
    replace: syntax.replace || syntax.mustExist || undefined,
    ifNotExists: syntax.ifNotExists || undefined,
    mustExist: syntax.mustExist || undefined,
    ...shape,
    ...(properties && tableFeatures(properties)),
    columns: format === undefined ? shape.columns : fileColumns(shape.columns, partitionedBy ?? []),
    format,
    partitionedBy,
    collation: collationOf(syntax),
    metadata: { comment: syntax.comment, properties, location: syntax.location, clusterBy: spell(syntax.clusterBy) },
  };
}

function checkLayout({ name, columns, partitionedBy, metadata }: TableCreation): void {
  for (const { name: columnName, type, identity } of columns.filter((column) => partitionedBy?.includes(column.name))) {
    if (identity) throw condition(DELTA_IDENTITY_COLUMNS_PARTITION_NOT_SUPPORTED, { columnName });
    if (isNested(type)) throw condition(INVALID_PARTITION_COLUMN_DATA_TYPE, { columnName, type: sqlName(type) });
  }
  const count = metadata?.clusterBy?.length ?? 0;
  if (count > 4)
    throw condition(DELTA_CLUSTER_BY_INVALID_NUM_COLUMNS, { tableName: joinName(name), count: `${count}` });
}

/** A table of plain files has its partition columns last, and cannot keep NULL out. */
function fileColumns(columns: readonly ColumnDefinition[], partitionedBy: readonly string[]): ColumnDefinition[] {
  if (columns.some(({ generated, identity }) => generated || identity))
    requireDelta({ format: "plain files" }, "A generated column");
  const rank = ({ name }: ColumnDefinition): number => partitionedBy.indexOf(name);
  return columns.map(({ notNull, ...column }) => column).sort((left, right) => rank(left) - rank(right));
}

function constrain(creation: TableCreation, syntax: Syntax.CreateTable, resolver: Resolver): TableCreation {
  if (syntax.constraints.length === 0) return creation;
  requireDelta(creation, "A constraint");
  const tableName = joinName(creation.name);
  const table = { name: creation.name[creation.name.length - 1], columns: creation.columns };
  const constraints = syntax.constraints.map((constraint) => defineConstraint(constraint, table, resolver));
  const keys = constraints.filter((constraint): constraint is Key => "kind" in constraint);
  const checks = constraints.filter((constraint): constraint is Check => "condition" in constraint);
  const [primary, second] = keys.filter(({ kind }) => kind === "primaryKey");
  if (second) throw condition(MULTIPLE_PRIMARY_KEYS, { tableName });
  const constraintName = repeatedName(constraints.map(({ name }) => name));
  if (constraintName) throw condition(DELTA_CONSTRAINT_ALREADY_EXISTS, { tableName, constraintName });
  const columns = creation.columns.map((column) =>
    primary?.columns.includes(column.name) ? { ...column, notNull: true } : column,
  );
  return {
    ...creation,
    columns,
    checks: unlessEmpty(checks),
    metadata: { ...creation.metadata, keys: unlessEmpty(keys) },
  };
}
