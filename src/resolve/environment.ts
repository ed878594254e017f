import type { Namespace, RelationDefinition, RoutineDefinition } from "../../runtime/catalog/definitions.js";
import type { Span } from "../../runtime/errors/index.js";
import type { Surroundings } from "../functions/declaration.js";
import type { Statistics } from "../optimize/statistics.js";
import type { Expression } from "../typed/expression.js";
import type { FileRequest, FileTable } from "./files/request.js";

export interface VariableMatch {
  readonly value: Expression;
  /** The trailing parts of the name, which are fields or keys. */
  readonly rest: readonly string[];
}

/**
 * All that one statement can see outside itself. The environment notes each thing it is asked, and those notes become
 * the statement's guard, so resolution must learn nothing any other way. Any method may throw `Deferred`, which is no
 * `Condition` and must pass through.
 */
export interface Environment extends Surroundings {
  /** The text that the spans of the syntax tree point into. */
  readonly text: string;
  /** Whether the statement stands in a BEGIN ... END block. */
  readonly inScript: boolean;
  namespace(): Namespace;
  /** A temporary or stored table or view, by its name as written. */
  relation(name: readonly string[]): RelationDefinition | undefined;
  /** The rows of files, as they are now. It may also throw `FilesWanted`, which must pass through. */
  files(request: FileRequest): FileTable;
  /** A temporary or stored function or procedure, by its name as written. */
  routine(name: readonly string[]): RoutineDefinition | undefined;
  /** A FOR column, local variable, procedure parameter or session variable that the name starts with. */
  variable(name: readonly string[]): VariableMatch | undefined;
  /** The value of `:name`, or of the `?` at this index. */
  parameter(marker: string | number): Expression;
  /** A remote session sends the SQL to Spark. Either engine gives the same answer, so this is no part of the guard. */
  preferSpark(): void;
  /** For "did you mean". They are no part of the guard. */
  knownNames(kind: "relation" | "routine" | "variable"): readonly string[];
  /** The sizes of the tables now. They are no part of the guard. */
  statistics(): Statistics;
  /** The environment of SQL stored in the catalog: it sees no local variable or parameter. */
  stored(text: string, home: Namespace, ansi?: boolean): Environment;
  /** Records what `check` reports as a warning. */
  warn(code: string, span: Span, message: string, note?: string): void;
}

/** Thrown when a statement's meaning depends on something known only once it is reached. It is then bound late. */
export class Deferred {
  constructor(readonly reason: string) {}
}
