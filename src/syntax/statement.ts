import type { Definition, Partition } from "./definition.js";
import type { Expression } from "./expression.js";
import type { Identifier, Located, Name, PlainName, Property } from "./name.js";
import type { Query, Relation, SelectItem, TableAlias, With } from "./query.js";
import type { ScriptStatement } from "./script.js";

/** A statement's span leaves out its semicolon. */
export type Statement = QueryStatement | Write | Definition | SessionStatement | Inspection | Upkeep | ScriptStatement;

export interface QueryStatement extends Located {
  readonly kind: "query";
  readonly query: Query;
}

export type Write = Insert | MultiInsert | Update | Delete | Merge | Truncate | CopyInto;

/** Where a value may be the word DEFAULT, it arrives as a reference of that name. */
export interface Insert extends Located {
  readonly kind: "insert";
  readonly with: With | undefined;
  readonly table: Name;
  readonly overwrite: boolean;
  readonly partition: Partition;
  readonly columns: readonly Identifier[] | undefined;
  readonly byName: boolean;
  readonly schemaEvolution: boolean;
  readonly replaceWhere: Expression | undefined;
  readonly replaceUsing: readonly Identifier[] | undefined;
  readonly query: Query;
}

/** `FROM t INSERT … SELECT … INSERT … SELECT …`; each query has been given the shared FROM clause. */
export interface MultiInsert extends Located {
  readonly kind: "multiInsert";
  readonly with: With | undefined;
  readonly inserts: readonly Insert[];
}

export interface Assignment extends Located {
  readonly target: PlainName;
  readonly value: Expression;
}

interface RowChange extends Located {
  readonly with: With | undefined;
  readonly table: Name;
  readonly alias: TableAlias | undefined;
}

export interface Update extends RowChange {
  readonly kind: "update";
  readonly assignments: readonly Assignment[];
  readonly where: Expression | undefined;
}

export interface Delete extends RowChange {
  readonly kind: "delete";
  readonly where: Expression | undefined;
}

export interface Merge extends RowChange {
  readonly kind: "merge";
  readonly schemaEvolution: boolean;
  readonly source: Relation;
  readonly on: Expression;
  readonly clauses: readonly MergeClause[];
}

export interface MergeClause extends Located {
  readonly when: "matched" | "notMatched" | "notMatchedBySource";
  readonly condition: Expression | undefined;
  /** `INSERT (a, b) VALUES (1, 2)` arrives as assignments. */
  readonly action:
    | { readonly kind: "delete" }
    | { readonly kind: "update" | "insert"; readonly assignments: readonly Assignment[] }
    | { readonly kind: "updateAll" | "insertAll"; readonly except: readonly PlainName[] };
}

export interface Truncate extends Located {
  readonly kind: "truncate";
  readonly table: Name;
  readonly partition: Partition;
}

export interface CopyInto extends Located {
  readonly kind: "copyInto";
  readonly table: Name;
  readonly columns: readonly Identifier[] | undefined;
  readonly byPosition: boolean;
  readonly path: string;
  /** `FROM (SELECT items FROM 'path')` */
  readonly items: readonly SelectItem[] | undefined;
  /** In lower case. */
  readonly format: string;
  readonly validate: number | "all" | undefined;
  readonly files: readonly string[] | undefined;
  readonly pattern: string | undefined;
  readonly formatOptions: readonly Property[];
  readonly copyOptions: readonly Property[];
}

export type SessionStatement = Use | SetConfiguration | ResetConfiguration | SetTimeZone | Transaction;

export interface Use extends Located {
  readonly kind: "use";
  /** Absent for a bare `USE name`. */
  readonly object: "catalog" | "schema" | undefined;
  readonly name: Name;
}

/** `SET`, `SET key` and `SET key = value`, outside a block. The value is the raw text. */
export interface SetConfiguration extends Located {
  readonly kind: "setConfiguration";
  readonly key: string | undefined;
  readonly value: string | undefined;
}

export interface ResetConfiguration extends Located {
  readonly kind: "resetConfiguration";
  readonly key: string | undefined;
}

export interface SetTimeZone extends Located {
  readonly kind: "setTimeZone";
  /** Absent for LOCAL. */
  readonly zone: Expression | undefined;
}

export interface Transaction extends Located {
  readonly kind: "transaction";
  readonly action: "begin" | "commit" | "rollback";
}

export type Inspection = Show | Describe | DescribeQuery | Explain;

export interface Show extends Located {
  readonly kind: "show";
  readonly what:
    | "catalogs"
    | "schemas"
    | "tables"
    | "views"
    | "functions"
    | "procedures"
    | "columns"
    | "partitions"
    | "properties"
    | "createTable"
    | "currentSchema";
  /** The table that is shown, or the schema or catalog after IN or FROM. */
  readonly name: Name | undefined;
  /** The LIKE pattern, or the key in SHOW TBLPROPERTIES. */
  readonly pattern: string | undefined;
  readonly functions: "user" | "system" | "all";
}

export interface Describe extends Located {
  readonly kind: "describe";
  readonly object: "table" | "schema" | "catalog" | "function" | "procedure" | "history" | "detail";
  readonly name: Name;
  readonly extended: boolean;
  readonly column: PlainName | undefined;
  readonly asJson: boolean;
}

export interface DescribeQuery extends Located {
  readonly kind: "describeQuery";
  readonly query: Query;
}

export interface Explain extends Located {
  readonly kind: "explain";
  readonly statement: Statement;
}

export type Upkeep = Cache | Housekeeping;

/** `CACHE TABLE name [AS query]`; with a query it makes a temporary view. */
export interface Cache extends Located {
  readonly kind: "cache";
  readonly name: Name;
  readonly body: { readonly query: Query; readonly text: string } | undefined;
}

/** A statement that changes no rows: OPTIMIZE, VACUUM, ANALYZE, REFRESH, REPAIR, UNCACHE, CLEAR CACHE, GRANT, REVOKE, SET TAG… */
export interface Housekeeping extends Located {
  readonly kind: "housekeeping";
  /** Its first words, in upper case. */
  readonly command: string;
  /** What has to exist. For a column, the last part is the column's name. */
  readonly target:
    | { readonly kind: "catalog" | "schema" | "table" | "column" | "routine"; readonly name: Name }
    | undefined;
}
