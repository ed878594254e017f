import type { DataType, Field } from "../values/types.js";

// Definitions are plain, immutable data. SQL inside them stays text, which the front end resolves at each use.
// Guards compare whole definitions but for `metadata`, so whatever cannot change the meaning of SQL belongs there.

export interface Namespace {
  readonly catalog: string;
  readonly schema: string;
}

export interface Metadata {
  readonly comment?: string;
}

interface Definition {
  /** In lower case. */
  readonly name: string;
  /** Absent for a temporary object. */
  readonly namespace?: Namespace;
  readonly metadata?: Metadata;
}

export interface ColumnDefinition extends Field {
  readonly notNull?: boolean;
  readonly default?: string;
  readonly metadata?: Metadata;
}

export interface TableDefinition extends Definition {
  readonly kind: "table";
  /** Finds its rows: `catalog.table(key)`. */
  readonly key: string;
  readonly columns: readonly ColumnDefinition[];
}

export interface ViewDefinition extends Definition {
  readonly kind: "view";
  readonly query: string;
  readonly columns: readonly ColumnDefinition[];
  /** For each of `columns`, the name under which the query gave it when the view was made. */
  readonly queryColumns: readonly string[];
  /** Where its query looks names up. */
  readonly home: Namespace;
}

export type RelationDefinition = TableDefinition | ViewDefinition;

export interface RoutineParameter extends Field {
  readonly mode: "in" | "out" | "inout";
  readonly default?: string;
}

export interface FunctionDefinition extends Definition {
  readonly kind: "function";
  readonly parameters: readonly RoutineParameter[];
  readonly returns:
    | { readonly kind: "scalar"; readonly type: DataType }
    | { readonly kind: "table"; readonly columns: readonly Field[] };
  readonly body: { readonly kind: "expression" | "query"; readonly text: string };
  readonly home: Namespace;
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
