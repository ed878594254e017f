import type { Field } from "../../../runtime/values/types.js";
import type * as Syntax from "../../syntax/index.js";
import type { Variable } from "../../typed/expression.js";
import type { Label, Statement } from "../../typed/script.js";
import type { LocalScopes } from "../binding/locals.js";
import type { Position } from "../binding/position.js";

/** A position inside a script, with what the statements around it have declared. All keys are in lower case. */
export interface Nesting extends Position {
  /** The name of a FOR row is here too, with no target, since it shares the namespace. */
  readonly labels: ReadonlyMap<string, JumpTarget | undefined>;
  /** From the outermost in. */
  readonly cursors: readonly DeclaredCursor[];
  readonly conditions: ReadonlyMap<string, DeclaredCondition>;
  /** What the handlers in reach look out for. */
  readonly watches: readonly Watch[];
  /** In the action of a handler, holds its condition. */
  readonly handling?: Variable;
  /** This is the spare copy of a FOR, for when its query is bound late. A FOR in here gets no copy of its own. */
  readonly spare?: boolean;
  /** The script reads ROW_COUNT somewhere. */
  readonly countsRows: boolean;
  statements(syntax: readonly Syntax.Statement[], nesting: Nesting): Statement[];
}

export interface JumpTarget {
  readonly leave: Statement;
  /** Absent for a block. */
  readonly iterate?: Statement;
}

export interface DeclaredCursor {
  readonly name: string;
  readonly blockLabel: string | undefined;
  readonly variable: Variable;
  readonly query: Syntax.Query;
  readonly scopes: LocalScopes;
  /** Learnt from each OPEN as it is resolved. With `certain`, every OPEN gives just these columns. */
  opened?: { readonly columns: readonly Field[]; readonly certain: boolean };
}

export interface DeclaredCondition {
  readonly name: string;
  readonly state: string;
  /** Its declaration names the SQLSTATE. */
  readonly explicit: boolean;
}

export interface Watch {
  readonly exits: boolean;
  readonly notFoundOnly: boolean;
  /** It catches a FETCH past the last row. */
  readonly takesEndOfRows: boolean;
}

export const leave = (label: Label): Statement => ({ kind: "leave", label });
