import type { DataType } from "../../runtime/values/types.js";
import type { StoredExpression, StoredQuery } from "./definition.js";
import type { Argument, Expression } from "./expression.js";
import type { Identifier, Located, Name, PlainName } from "./name.js";
import type { Query, SelectItem } from "./query.js";
import type { Statement } from "./statement.js";

/**
 * Outside a block the parser gives only `Block`, `DeclareVariable`, `DropVariable`, `SetVariables`, `SetFromQuery`,
 * `ExecuteImmediate`, `CallProcedure`, `GetDiagnostics`, the cursor statements and the widget statements.
 */
export type ScriptStatement =
  | Block
  | If
  | CaseStatement
  | While
  | Repeat
  | Loop
  | For
  | Jump
  | DeclareVariable
  | DeclareCondition
  | DeclareCursor
  | DeclareHandler
  | DropVariable
  | SetVariables
  | SetFromQuery
  | Open
  | Fetch
  | Close
  | Signal
  | Resignal
  | GetDiagnostics
  | ExecuteImmediate
  | CallProcedure
  | CreateWidget
  | RemoveWidget;

/** Declarations are statements of the body. The parser checks neither their order nor that the labels agree. */
interface Labelled extends Located {
  readonly label: Identifier | undefined;
  readonly endLabel: Identifier | undefined;
  readonly body: readonly Statement[];
}

export interface Block extends Labelled {
  readonly kind: "block";
  readonly atomic: boolean;
}

export interface Branch extends Located {
  readonly when: Expression;
  readonly body: readonly Statement[];
}

export interface If extends Located {
  readonly kind: "if";
  readonly branches: readonly Branch[];
  readonly otherwise: readonly Statement[] | undefined;
}

export interface CaseStatement extends Located {
  readonly kind: "case";
  readonly operand: Expression | undefined;
  readonly branches: readonly Branch[];
  readonly otherwise: readonly Statement[] | undefined;
}

export interface While extends Labelled {
  readonly kind: "while";
  readonly condition: Expression;
}

export interface Repeat extends Labelled {
  readonly kind: "repeat";
  readonly until: Expression;
}

export interface Loop extends Labelled {
  readonly kind: "loop";
}

export interface For extends Labelled {
  readonly kind: "for";
  readonly row: Identifier | undefined;
  readonly query: Query;
}

export interface Jump extends Located {
  readonly kind: "leave" | "iterate";
  readonly label: Identifier;
}

export interface DeclareVariable extends Located {
  readonly kind: "declareVariable";
  readonly replace: boolean;
  readonly names: readonly Name[];
  readonly type: DataType | undefined;
  readonly default: StoredExpression | undefined;
}

export interface DeclareCondition extends Located {
  readonly kind: "declareCondition";
  readonly name: PlainName;
  /** As written, unchecked. */
  readonly state: string | undefined;
}

export interface DeclareCursor extends Located {
  readonly kind: "declareCursor";
  readonly name: Identifier;
  /** Its positional markers count from 0. */
  readonly body: StoredQuery;
}

export interface DeclareHandler extends Located {
  readonly kind: "declareHandler";
  readonly type: "exit" | "continue";
  readonly conditions: readonly ConditionValue[];
  readonly action: Statement;
}

export type ConditionValue = Located &
  (
    | { readonly kind: "state"; readonly state: string }
    | { readonly kind: "named"; readonly parts: readonly string[] }
    | { readonly kind: "exception" | "notFound" }
  );

export interface DropVariable extends Located {
  readonly kind: "dropVariable";
  readonly name: Name;
  readonly ifExists: boolean;
}

/** `SET a = 1, b = DEFAULT` in a block, `SET VAR …` outside. */
export interface SetVariables extends Located {
  readonly kind: "setVariables";
  /** No value means DEFAULT. */
  readonly assignments: readonly (Located & { readonly target: Name; readonly value: Expression | undefined })[];
}

/** `SET (a, b) = (query)` */
export interface SetFromQuery extends Located {
  readonly kind: "setFromQuery";
  readonly targets: readonly Name[];
  readonly query: Query;
}

export interface Open extends Located {
  readonly kind: "open";
  readonly cursor: PlainName;
  readonly using: readonly SelectItem[];
}

export interface Fetch extends Located {
  readonly kind: "fetch";
  readonly cursor: PlainName;
  readonly into: readonly Name[];
}

export interface Close extends Located {
  readonly kind: "close";
  readonly cursor: PlainName;
}

export interface Signal extends Located {
  readonly kind: "signal";
  readonly condition: Extract<ConditionValue, { kind: "state" | "named" }>;
  readonly messageText: Expression | undefined;
  readonly messageArguments: Expression | undefined;
}

export interface Resignal extends Located {
  readonly kind: "resignal";
}

export type DiagnosticsItem =
  | "CONDITION_IDENTIFIER"
  | "RETURNED_SQLSTATE"
  | "MESSAGE_TEXT"
  | "MESSAGE_ARGUMENTS"
  | "LINE_NUMBER"
  | "ROW_COUNT"
  | "TRANSACTION_ACTIVE";

export interface GetDiagnostics extends Located {
  readonly kind: "getDiagnostics";
  /** `CONDITION 1` is written. The parser has checked that the items fit. */
  readonly ofCondition: boolean;
  readonly assignments: readonly { readonly target: Name; readonly item: DiagnosticsItem }[];
}

export interface ExecuteImmediate extends Located {
  readonly kind: "executeImmediate";
  readonly text: Expression;
  readonly into: readonly Name[];
  /** `USING (a AS x, b AS y)` arrives without its parentheses. */
  readonly using: readonly SelectItem[];
}

export interface CallProcedure extends Located {
  readonly kind: "call";
  readonly name: Name;
  /** The word DEFAULT arrives as a reference of that name. */
  readonly arguments: readonly Argument[];
}

export interface CreateWidget extends Located {
  readonly kind: "createWidget";
  readonly name: string;
  readonly default: string;
  readonly choices: Query | undefined;
}

export interface RemoveWidget extends Located {
  readonly kind: "removeWidget";
  readonly name: string;
}
