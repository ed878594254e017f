import type { Span } from "../../runtime/errors/condition.js";
import type { DataType } from "../../runtime/values/types.js";
import type { Expression } from "./expression.js";
import type { Identifier, Located, Name, PlainName, Property } from "./name.js";
import type { Query } from "./query.js";
import type { Block } from "./script.js";

export type Definition =
  CreateTable | CreateView | CreateNamespace | CreateFunction | CreateProcedure | Drop | Alter | CommentOn;

interface Creation extends Located {
  readonly name: Name;
  readonly replace: boolean;
  readonly ifNotExists: boolean;
  readonly comment: string | undefined;
  /** DEFAULT COLLATION, as written. */
  readonly collation: string | undefined;
}

/** An expression that the catalog keeps as text. Its span includes any parentheses around it. */
export interface StoredExpression extends Located {
  readonly expression: Expression;
  readonly text: string;
}

export interface StoredQuery extends Located {
  readonly query: Query;
  readonly text: string;
}

export interface CreateTable extends Creation {
  readonly kind: "createTable";
  readonly temporary: boolean;
  readonly external: boolean;
  /** `REPLACE TABLE`, without CREATE OR. */
  readonly mustExist: boolean;
  /** Typed columns of PARTITIONED BY come last. */
  readonly columns: readonly ColumnDefinition[];
  /** Those written on a column are here too. */
  readonly constraints: readonly Constraint[];
  /** USING or STORED AS, in lower case. */
  readonly format: string | undefined;
  readonly partitionedBy: readonly string[];
  readonly clusterBy: readonly string[];
  readonly location: string | undefined;
  readonly options: readonly Property[];
  readonly properties: readonly Property[];
  readonly query: Query | undefined;
  readonly like: Name | undefined;
  readonly clone: Name | undefined;
}

export interface ColumnDefinition extends Located {
  readonly name: string;
  /** In ADD COLUMN, the struct column that gains this field. */
  readonly parent: readonly string[];
  readonly type: DataType;
  readonly notNull: boolean;
  readonly default: StoredExpression | undefined;
  readonly generated: StoredExpression | undefined;
  readonly identity: { readonly always: boolean; readonly start: bigint; readonly step: bigint } | undefined;
  readonly comment: string | undefined;
  readonly position: ColumnPosition | undefined;
}

export type ColumnPosition = { readonly kind: "first" } | { readonly kind: "after"; readonly column: string };

export type Constraint = { readonly name: string | undefined; readonly span: Span } & (
  | { readonly kind: "check"; readonly condition: StoredExpression }
  | { readonly kind: "primaryKey" | "unique"; readonly columns: readonly string[] }
  | {
      readonly kind: "foreignKey";
      readonly columns: readonly string[];
      readonly table: Name;
      readonly referenced: readonly string[];
    }
);

export interface CreateView extends Creation {
  readonly kind: "createView";
  readonly scope: "permanent" | "temporary" | "global";
  readonly materialized: boolean;
  readonly columns: readonly { readonly name: string; readonly comment: string | undefined }[] | undefined;
  readonly schemaMode: SchemaMode | undefined;
  readonly properties: readonly Property[];
  /** The second form is `CREATE TEMPORARY VIEW v [(a INT)] USING csv OPTIONS (…)`. */
  readonly body:
    | ({ readonly kind: "query" } & StoredQuery)
    | {
        readonly kind: "file";
        readonly format: string;
        readonly columns: readonly ColumnDefinition[];
        readonly options: readonly Property[];
      };
}

export type SchemaMode = "binding" | "compensation" | "typeEvolution" | "evolution";

export interface CreateNamespace extends Creation {
  readonly kind: "createCatalog" | "createSchema";
  readonly location: string | undefined;
  readonly properties: readonly Property[];
}

export interface RoutineParameter extends Located {
  readonly name: string;
  readonly mode: "in" | "out" | "inout";
  readonly type: DataType;
  readonly notNull: boolean;
  readonly default: StoredExpression | undefined;
  readonly comment: string | undefined;
}

interface Routine extends Creation {
  readonly parameters: readonly RoutineParameter[];
  /** In lower case. */
  readonly language: string | undefined;
  readonly security: "invoker" | "definer" | undefined;
  readonly deterministic: boolean | undefined;
  readonly dataAccess: "none" | "contains" | "reads" | "modifies" | undefined;
}

export interface CreateFunction extends Routine {
  readonly kind: "createFunction";
  readonly temporary: boolean;
  readonly returns:
    | { readonly kind: "scalar"; readonly type: DataType }
    | { readonly kind: "table"; readonly columns: readonly ColumnDefinition[] | undefined }
    | undefined;
  /** `RETURN (SELECT …)` is a query. A JVM class or a body in another language is "foreign". */
  readonly body:
    | ({ readonly kind: "expression" } & StoredExpression)
    | ({ readonly kind: "query" } & StoredQuery)
    | { readonly kind: "foreign"; readonly text: string };
}

export interface CreateProcedure extends Routine {
  readonly kind: "createProcedure";
  readonly body: Block;
}

export interface Drop extends Located {
  readonly kind: "drop";
  readonly object: "table" | "view" | "schema" | "catalog" | "function" | "procedure";
  readonly name: Name;
  readonly temporary: boolean;
  readonly ifExists: boolean;
  readonly cascade: boolean;
}

export interface Alter extends Located {
  readonly kind: "alter";
  readonly object: "table" | "view" | "schema" | "catalog";
  readonly name: Name;
  readonly action: AlterAction;
}

export type AlterAction =
  | { readonly kind: "rename"; readonly to: Name }
  | {
      readonly kind: "addColumns" | "replaceColumns";
      readonly columns: readonly ColumnDefinition[];
      readonly constraints: readonly Constraint[];
    }
  | { readonly kind: "dropColumns"; readonly columns: readonly PlainName[]; readonly ifExists: boolean }
  | { readonly kind: "renameColumn"; readonly column: PlainName; readonly to: Identifier }
  | { readonly kind: "alterColumns"; readonly changes: readonly ColumnChange[] }
  | { readonly kind: "addConstraint"; readonly constraint: Constraint }
  /** No name means DROP PRIMARY KEY. */
  | { readonly kind: "dropConstraint"; readonly name: string | undefined; readonly ifExists: boolean }
  | { readonly kind: "setProperties"; readonly properties: readonly Property[] }
  | { readonly kind: "unsetProperties"; readonly keys: readonly string[]; readonly ifExists: boolean }
  | { readonly kind: "setQuery"; readonly body: StoredQuery }
  | { readonly kind: "setSchemaMode"; readonly mode: SchemaMode }
  | { readonly kind: "setCollation"; readonly collation: string }
  | { readonly kind: "dropPartitions"; readonly partitions: readonly Partition[]; readonly ifExists: boolean }
  /** Tags, owners, locations, clustering, added partitions: what changes neither rows nor columns. */
  | { readonly kind: "housekeeping" };

export type ColumnChange = { readonly column: PlainName } & (
  | { readonly kind: "type"; readonly type: DataType }
  | { readonly kind: "comment"; readonly comment: string }
  | { readonly kind: "nullability"; readonly notNull: boolean }
  | { readonly kind: "default"; readonly default: StoredExpression | undefined }
  | { readonly kind: "position"; readonly position: ColumnPosition }
  /** Tags, masks, SYNC IDENTITY. */
  | { readonly kind: "housekeeping" }
);

/** `PARTITION (day = '2026-03-01', region)` */
export type Partition = readonly { readonly column: Identifier; readonly value: Expression | undefined }[];

export interface CommentOn extends Located {
  readonly kind: "commentOn";
  readonly object: "catalog" | "schema" | "table" | "column";
  /** For a column, the last part is the column's name. */
  readonly name: Name;
  readonly comment: string | undefined;
}
