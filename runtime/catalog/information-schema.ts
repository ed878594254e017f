import type { Context } from "../context.js";
import { condition, TABLE_OR_VIEW_NOT_FOUND, TRANSACTION_NOT_SUPPORTED } from "../errors/index.js";
import { type DataType, type Field, INT, STRING, TIMESTAMP, typeName } from "../values/types.js";
import type { Row, Value } from "../values/value.js";
import type { Catalog } from "./catalog.js";
import type { Container, Metadata } from "./definitions.js";
import { relationType } from "./describe.js";
import { joinName, type QualifiedName } from "./names.js";

/** A row by column name. What it leaves out is NULL. */
type Entry = Readonly<Record<string, Value | undefined>>;

interface View {
  /** Separated by spaces. The first names the catalog. */
  readonly columns: string;
  readonly entries: (catalog: Catalog) => Entry[];
}

const OWNER = "sqlpsm";
const AUDIT = "created created_by last_altered last_altered_by";
const TABLE = "table_catalog table_schema table_name";
const SPECIFIC = "specific_catalog specific_schema specific_name";
const CONSTRAINT = "constraint_catalog constraint_schema constraint_name";
const TYPE =
  "full_data_type data_type character_maximum_length character_octet_length numeric_precision numeric_precision_radix " +
  "numeric_scale datetime_precision interval_type interval_precision maximum_cardinality";

const BITS: Partial<Record<DataType["kind"], number>> = {
  tinyint: 8,
  smallint: 16,
  int: 32,
  bigint: 64,
  float: 24,
  double: 53,
};
const TIME_DIGITS: Partial<Record<DataType["kind"], number>> = { date: 0, timestamp: 3, timestamp_ntz: 3 };

function typeDetails(type: DataType): Entry {
  const name = typeName(type);
  const isDecimal = type.kind === "decimal";
  return {
    full_data_type: name,
    data_type: name.replace(/[ (<].*/s, "").toUpperCase(),
    numeric_precision: isDecimal ? type.precision : BITS[type.kind],
    numeric_precision_radix: isDecimal ? 10 : BITS[type.kind] && 2,
    numeric_scale: isDecimal ? type.scale : name.endsWith("int") ? 0 : undefined,
    datetime_precision: TIME_DIGITS[type.kind],
    interval_type: "start" in type ? name.slice("interval ".length).toUpperCase() : undefined,
  };
}

function annotations({ comment, created, altered = created }: Metadata = {}): Entry {
  return {
    comment,
    created: created && created * 1000,
    created_by: OWNER,
    last_altered: altered && altered * 1000,
    last_altered_by: OWNER,
  };
}

const named = (prefix: string, { name, namespace }: QualifiedName): Entry => ({
  [`${prefix}_catalog`]: namespace?.catalog,
  [`${prefix}_schema`]: namespace?.schema,
  [`${prefix}_name`]: name,
});

const yesOrNo = (holds: boolean | undefined): string => (holds ? "YES" : "NO");

const schemaEntry = ({ catalog, schema = "information_schema", metadata }: Container): Entry => ({
  ...{ catalog_name: catalog, schema_name: schema, schema_owner: OWNER },
  ...annotations(schema === "information_schema" ? undefined : metadata),
});

const catalogs = ({ containers }: Catalog): Entry[] =>
  [...containers.values()]
    .filter(({ schema }) => schema === undefined)
    .map(({ catalog, metadata }) => ({ catalog_name: catalog, catalog_owner: OWNER, ...annotations(metadata) }));

const tables = ({ relations }: Catalog): Entry[] =>
  [...relations.values()].map((relation) => ({
    ...named("table", relation),
    ...annotations(relation.metadata),
    table_type: relationType(relation),
    is_insertable_into: yesOrNo(relation.kind === "table"),
    commit_action: "PRESERVE",
    table_owner: OWNER,
    data_source_format: relation.kind === "table" ? (relation.format ?? "delta").toUpperCase() : undefined,
    storage_path: relation.metadata?.location,
  }));

const views = ({ relations }: Catalog): Entry[] =>
  [...relations.values()].flatMap((view) =>
    view.kind === "view"
      ? {
          ...named("table", view),
          view_definition: view.query,
          check_option: "NONE",
          is_updatable: "NO",
          is_insertable_into: "NO",
        }
      : [],
  );

const columns = ({ relations }: Catalog): Entry[] =>
  [...relations.values()].flatMap((relation) =>
    relation.columns.map(({ identity, generated, ...column }, index) => {
      const partition = relation.kind === "table" ? (relation.partitionedBy?.indexOf(column.name) ?? -1) : -1;
      return {
        ...named("table", relation),
        ...typeDetails(column.type),
        column_name: column.name,
        ordinal_position: index + 1,
        column_default: column.default,
        is_nullable: yesOrNo(!column.notNull),
        is_identity: yesOrNo(identity !== undefined),
        identity_generation: identity && (identity.always ? "ALWAYS" : "BY DEFAULT"),
        identity_start: identity?.start,
        identity_increment: identity?.step,
        is_generated: yesOrNo(generated !== undefined),
        generation_expression: generated,
        partition_index: partition < 0 ? undefined : partition,
        comment: column.metadata?.comment,
      };
    }),
  );

const routines = (catalog: Catalog): Entry[] =>
  [...catalog.routines.values()].map((routine) => ({
    ...named("specific", routine),
    ...named("routine", routine),
    ...annotations(routine.metadata),
    ...(routine.kind === "function" && {
      ...(routine.returns.kind === "scalar" ? typeDetails(routine.returns.type) : { data_type: "TABLE" }),
      routine_definition: routine.body.text,
    }),
    routine_owner: OWNER,
    routine_type: routine.kind.toUpperCase(),
    routine_body: "SQL",
    security_type: routine.kind === "procedure" && !routine.definer ? "INVOKER" : "DEFINER",
  }));

const parameters = (catalog: Catalog): Entry[] =>
  [...catalog.routines.values()].flatMap((routine) =>
    routine.parameters.map((parameter, index) => ({
      ...named("specific", routine),
      ...typeDetails(parameter.type),
      ordinal_position: index + 1,
      parameter_mode: parameter.mode.toUpperCase(),
      is_result: "NO",
      as_locator: "NO",
      parameter_name: parameter.name,
      parameter_default: parameter.default,
      comment: parameter.metadata?.comment,
    })),
  );

const keyColumns = ({ relations }: Catalog): Entry[] =>
  [...relations.values()].flatMap((table) =>
    (table.metadata?.keys ?? []).flatMap(({ kind, name, columns: names }) =>
      names.map((columnName, index) => ({
        ...named("constraint", { name, namespace: table.namespace }),
        ...named("table", table),
        constraint_type: { primaryKey: "PRIMARY KEY", foreignKey: "FOREIGN KEY", unique: "UNIQUE" }[kind],
        enforced: "NO",
        column_name: columnName,
        ordinal_position: index + 1,
      })),
    ),
  );

function viewNamed(name: string): View | undefined {
  switch (name) {
    case "catalogs":
      return { columns: `catalog_name catalog_owner comment ${AUDIT}`, entries: catalogs };
    case "schemata":
      return {
        columns: `catalog_name schema_name schema_owner comment ${AUDIT}`,
        entries: ({ containers }) => [...containers.values()].map(schemaEntry),
      };
    case "tables": {
      const storage = "data_source_format storage_path storage_sub_directory";
      return {
        columns: `${TABLE} table_type is_insertable_into commit_action table_owner comment ${AUDIT} ${storage}`,
        entries: tables,
      };
    }
    case "views":
      return {
        columns: `${TABLE} view_definition check_option is_updatable is_insertable_into sql_path`,
        entries: views,
      };
    case "columns": {
      const computed =
        "is_identity identity_generation identity_start identity_increment is_generated generation_expression";
      const own = `column_name ordinal_position column_default is_nullable ${TYPE} ${computed} partition_index comment`;
      return { columns: `${TABLE} ${own}`, entries: columns };
    }
    case "routines": {
      const own = `routine_owner routine_type ${TYPE} routine_body routine_definition security_type comment ${AUDIT}`;
      return { columns: `${SPECIFIC} routine_catalog routine_schema routine_name ${own}`, entries: routines };
    }
    case "parameters": {
      const own = `ordinal_position parameter_mode is_result as_locator parameter_name ${TYPE} parameter_default comment`;
      return { columns: `${SPECIFIC} ${own}`, entries: parameters };
    }
    case "table_constraints": {
      const entries = (catalog: Catalog): Entry[] =>
        keyColumns(catalog).filter((entry) => entry.ordinal_position === 1);
      return { columns: `${CONSTRAINT} ${TABLE} constraint_type enforced`, entries };
    }
    case "key_column_usage":
      return { columns: `${CONSTRAINT} ${TABLE} column_name ordinal_position`, entries: keyColumns };
    default:
      return undefined;
  }
}

function columnType(name: string): DataType {
  if (name === "created" || name === "last_altered") return TIMESTAMP;
  return /_(position|length|precision|radix|scale|cardinality|index)$/.test(name) ? INT : STRING;
}

export function informationSchemaColumns(view: string): Field[] | undefined {
  return viewNamed(view)
    ?.columns.split(" ")
    .map((name) => ({ name, type: columnType(name) }));
}

/** The catalog `system` covers all others. With none given, it is the current one. */
export function informationSchemaRows({ catalog }: Context, name: string, given: string | null): Row[] {
  const detail = "A transaction cannot read information_schema.";
  if (catalog.inTransaction) throw condition(TRANSACTION_NOT_SUPPORTED, { detail }, "COMMAND");
  const wanted = given ?? catalog.current.catalog;
  const view = viewNamed(name);
  if (!view || !(wanted === "system" || catalog.createsSchemas || catalog.containers.has(joinName([wanted])))) {
    throw condition(TABLE_OR_VIEW_NOT_FOUND, {
      relationName: joinName([wanted, "information_schema", name]),
      proposal: "",
    });
  }
  const names = view.columns.split(" ");
  const rows = view.entries(catalog).map((entry) => names.map((column) => entry[column] ?? null));
  return rows.filter(([owner]) => (wanted === "system" ? owner : owner === wanted));
}
