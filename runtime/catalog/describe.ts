import type { Context } from "../context.js";
import { condition, UNRESOLVED_ROUTINE } from "../errors/index.js";
import { type Field, typeName } from "../values/types.js";
import type { Row } from "../values/value.js";
import { type ContainerName, findContainer } from "./containers.js";
import type {
  ColumnDefinition,
  Metadata,
  RelationDefinition,
  RoutineParameter,
  TableDefinition,
} from "./definitions.js";
import { catalogKey, joinName, quoteName } from "./names.js";
import { requireColumn, requireRelation } from "./relations.js";
import { sqlString, sqlType } from "./sql-text.js";

type Facts = Readonly<Record<string, string | undefined>>;

const known = (facts: Facts): [string, string][] =>
  Object.entries(facts).flatMap(([name, value]) => (value === undefined ? [] : [[name, value]]));
const columnRow = ({ name, type, metadata }: ColumnDefinition): Row => [
  name,
  typeName(type),
  metadata?.comment ?? null,
];

const propertyList = ({ properties }: Metadata = {}): string | undefined =>
  properties &&
  `[${Object.entries(properties)
    .map(([key, value]) => `${key}=${value}`)
    .join(", ")}]`;

export function relationType(relation: RelationDefinition): string {
  return relation.kind === "view" ? "VIEW" : relation.metadata?.location === undefined ? "MANAGED" : "EXTERNAL";
}

export function describeRelation(context: Context, name: readonly string[], extended: boolean): Row[] {
  const relation = requireRelation(context, name);
  const { columns, namespace, metadata } = relation;
  const table = relation.kind === "table" ? relation : undefined;
  const section = (title: string, names: readonly string[] = []): Row[] => {
    const rows = names.flatMap((listed) => columns.filter((column) => column.name === listed).map(columnRow));
    return rows.length > 0 ? [[title, "", ""], ["# col_name", "data_type", "comment"], ...rows] : [];
  };
  const rows = [
    ...columns.map(columnRow),
    ...section("# Partition Information", table?.partitionedBy),
    ...section("# Clustering Information", metadata?.clusterBy),
  ];
  if (!extended || !namespace) return rows;
  const facts = known({
    Catalog: namespace.catalog,
    Database: namespace.schema,
    Table: relation.name,
    Type: relationType(relation),
    Provider: table && (table.format ?? "delta"),
    Comment: metadata?.comment,
    "View Text": relation.kind === "view" ? relation.query : undefined,
    Location: metadata?.location,
    "Table Properties": propertyList(metadata),
  });
  return [...rows, ["", "", ""], ["# Detailed Table Information", "", ""], ...facts.map((fact) => [...fact, ""])];
}

export function describeColumn(context: Context, name: readonly string[], columnName: readonly string[]): Row[] {
  const relation = requireRelation(context, name);
  const column = relation.columns[requireColumn(relation, columnName[columnName.length - 1])];
  return known({
    col_name: column.name,
    data_type: typeName(column.type),
    comment: column.metadata?.comment ?? "NULL",
  });
}

export function describeContainer(context: Context, name: ContainerName, extended: boolean): Row[] {
  const { catalog, schema, collation, metadata } = findContainer(context, name);
  return known({
    "Catalog Name": catalog,
    "Namespace Name": schema,
    Comment: metadata?.comment ?? "",
    Collation: collation,
    Location: metadata?.location,
    Properties: extended ? (propertyList(metadata) ?? "") : undefined,
  });
}

const fieldText = ({ name, type }: Field): string => `${quoteName(name)} ${sqlType(type)}`;

export function describeRoutine({ catalog }: Context, name: readonly string[], extended: boolean): Row[] {
  const routine = catalog.findRoutine(name);
  if (!routine) throw condition(UNRESOLVED_ROUTINE, { routineName: joinName(name), proposal: "" });
  const parameterText = (parameter: RoutineParameter): string =>
    clauses(
      routine.kind === "procedure" && parameter.mode.toUpperCase(),
      fieldText(parameter),
      parameter.default && `DEFAULT ${parameter.default}`,
    ).join(" ");
  const parameters = routine.parameters.map(parameterText).join(", ") || "()";
  const comment = extended ? routine.metadata?.comment : undefined;
  const facts: Facts =
    routine.kind === "procedure"
      ? { Procedure: catalogKey(routine), Parameters: parameters, Comment: comment }
      : {
          Function: catalogKey(routine),
          Type: routine.returns.kind.toUpperCase(),
          Input: parameters,
          Returns:
            routine.returns.kind === "scalar"
              ? sqlType(routine.returns.type)
              : routine.returns.columns.map(fieldText).join(", "),
          Comment: comment,
          Body: extended ? routine.body.text : undefined,
        };
  return known(facts).map(([label, value]) => [`${`${label}:`.padEnd(9)} ${value}`]);
}

const clauses = (...candidates: (string | false | undefined)[]): string[] =>
  candidates.filter((text) => typeof text === "string");
const nameList = (names: readonly string[]): string => `(${names.map(quoteName).join(", ")})`;
const commentClause = ({ comment }: Metadata = {}): string | false =>
  comment !== undefined && `COMMENT ${sqlString(comment)}`;

function columnText(column: ColumnDefinition): string {
  const { identity } = column;
  return clauses(
    fieldText(column),
    column.notNull && "NOT NULL",
    column.default && `DEFAULT ${column.default}`,
    column.generated && `GENERATED ALWAYS AS (${column.generated})`,
    identity &&
      `GENERATED ${identity.always ? "ALWAYS" : "BY DEFAULT"} AS IDENTITY (START WITH ${identity.start} INCREMENT BY ${identity.step})`,
    commentClause(column.metadata),
  ).join(" ");
}

function tableElements({ columns, checks = [], metadata, key: own }: TableDefinition): string[] {
  const keys = (metadata?.keys ?? []).map(({ kind, name, columns: names, references = own }) => {
    const words = { primaryKey: "PRIMARY KEY", unique: "UNIQUE", foreignKey: "FOREIGN KEY" }[kind];
    return `CONSTRAINT ${quoteName(name)} ${words} ${nameList(names)}${kind === "foreignKey" ? ` REFERENCES ${references}` : ""}`;
  });
  return [
    ...columns.map(columnText),
    ...keys,
    ...checks.map((check) => `CONSTRAINT ${quoteName(check.name)} CHECK (${check.condition})`),
  ];
}

export function showCreateTable(context: Context, name: readonly string[]): Row[] {
  const relation = requireRelation(context, name);
  const { metadata = {} } = relation;
  const table = relation.kind === "table" ? relation : undefined;
  const elements = table
    ? tableElements(table)
    : relation.columns.map((column) => clauses(quoteName(column.name), commentClause(column.metadata)).join(" "));
  const properties = Object.entries(metadata.properties ?? {}).map(
    ([key, value]) => `${sqlString(key)} = ${sqlString(value)}`,
  );
  const lines = clauses(
    `CREATE ${relation.kind.toUpperCase()} ${catalogKey(relation)} (\n  ${elements.join(",\n  ")})`,
    table && `USING ${table.format ?? "delta"}`,
    table?.partitionedBy && `PARTITIONED BY ${nameList(table.partitionedBy)}`,
    metadata.clusterBy && `CLUSTER BY ${nameList(metadata.clusterBy)}`,
    commentClause(metadata),
    metadata.location && `LOCATION ${sqlString(metadata.location)}`,
    properties.length > 0 && `TBLPROPERTIES (\n  ${properties.join(",\n  ")})`,
    relation.kind === "view" && `AS ${relation.query}`,
  );
  return [[`${lines.join("\n")}\n`]];
}
