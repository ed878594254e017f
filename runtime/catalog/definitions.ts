import type { ReadOptions } from "../host/file-options.js";
import type { DataType, Field } from "../values/types.js";

// Definitions are plain, immutable data. SQL inside them stays text, which the front end resolves at each use.
// Guards compare whole definitions but for `metadata`, so whatever cannot change the meaning of SQL belongs there.

export interface Namespace {
  readonly catalog: string;
  readonly schema: string;
}

/** Where stored SQL looks names up. */
export interface Home extends Namespace {
  /** The temporary objects that it named when it was made. No other can hide a stored object from it. */
  readonly temporaries?: readonly string[];
}

export type Properties = Readonly<Record<string, string>>;

export interface Metadata {
  readonly comment?: string;
  readonly properties?: Properties;
  readonly location?: string;
  readonly clusterBy?: readonly string[];
  readonly keys?: readonly Key[];
  /** In the time of `Date.now()`. */
  readonly created?: number;
  readonly altered?: number;
}

/** Keys are recorded, and never checked. */
export interface Key {
  readonly kind: "primaryKey" | "unique" | "foreignKey";
  readonly name: string;
  readonly columns: readonly string[];
  /** The key of the table that a foreign key points at. */
  readonly references?: string;
}

/** A catalog, or a schema in it. */
export interface Container {
  readonly catalog: string;
  readonly schema?: string;
  /** That of the strings in the tables made in it. */
  readonly collation?: string;
  readonly metadata?: Metadata;
}

interface Definition {
  /** In lower case. */
  readonly name: string;
  /** Absent for a temporary object. */
  readonly namespace?: Namespace;
  /** DEFAULT COLLATION: that of the strings in its columns or its SQL which name none. */
  readonly collation?: string;
  /** The zone in which a view or a function was made, and runs. Absent for as long as the session stays in it. */
  readonly timeZone?: string;
  readonly metadata?: Metadata;
}

export interface ColumnDefinition extends Field {
  readonly notNull?: boolean;
  readonly default?: string;
  readonly generated?: string;
  readonly identity?: Identity;
  readonly metadata?: Metadata;
}

export interface Identity {
  readonly always: boolean;
  /** Both in decimal digits, since JSON has no BIGINT. */
  readonly start: string;
  readonly step: string;
}

export interface Check {
  readonly name: string;
  readonly condition: string;
}

export interface TableDefinition extends Definition {
  readonly kind: "table";
  /** Finds its rows: `catalog.table(key)`. */
  readonly key: string;
  readonly columns: readonly ColumnDefinition[];
  /** Absent for Delta. A table of any other format follows the rules of Spark's own file tables. */
  readonly format?: string;
  /** Where its rows are, if there are files there. */
  readonly files?: { readonly path: string; readonly options: ReadOptions };
  readonly partitionedBy?: readonly string[];
  readonly checks?: readonly Check[];
  /** What its properties switch on. */
  readonly columnMapping?: boolean;
  readonly typeWidening?: boolean;
  readonly appendOnly?: boolean;
}

export interface ViewDefinition extends Definition {
  readonly kind: "view";
  readonly query: string;
  readonly columns: readonly ColumnDefinition[];
  /** For each of `columns`, the name under which the query gave it when the view was made. */
  readonly queryColumns: readonly string[];
  readonly home: Home;
  /** How it follows a change in the types of its query. Absent for "compensation": any cast will do. */
  readonly schemaMode?: "binding" | "typeEvolution" | "evolution";
  /** The ANSI mode in which it was made, and in which its query runs. */
  readonly ansi?: boolean;
}

export type RelationDefinition = TableDefinition | ViewDefinition;

export interface RoutineParameter extends Field {
  readonly mode: "in" | "out" | "inout";
  readonly default?: string;
  readonly metadata?: Metadata;
}

export interface FunctionDefinition extends Definition {
  readonly kind: "function";
  readonly parameters: readonly RoutineParameter[];
  readonly returns:
    | { readonly kind: "scalar"; readonly type: DataType }
    | { readonly kind: "table"; readonly columns: readonly Field[] };
  readonly body: { readonly kind: "expression" | "query"; readonly text: string };
  readonly home: Home;
  readonly ansi?: boolean;
  /** Declared READS SQL DATA. */
  readonly readsData?: boolean;
}

export interface ProcedureDefinition extends Definition {
  readonly kind: "procedure";
  readonly parameters: readonly RoutineParameter[];
  /** Under SQL SECURITY DEFINER, what was current at its creation. */
  readonly definer?: { readonly home: Namespace; readonly ansi: boolean; readonly timeZone: string };
}

export type RoutineDefinition = FunctionDefinition | ProcedureDefinition;

export interface VariableDefinition extends Field {
  readonly default?: string;
}
