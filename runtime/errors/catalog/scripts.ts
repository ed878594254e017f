export const ALL_PARAMETERS_MUST_BE_NAMED = {
  name: "ALL_PARAMETERS_MUST_BE_NAMED",
  state: "07001",
  message: "The text has named markers, so each USING argument needs a name.",
} as const;

export const ASSIGNMENT_ARITY_MISMATCH = {
  name: "ASSIGNMENT_ARITY_MISMATCH",
  state: "42802",
  message: "{numTarget} targets cannot take {numExpr} values.",
} as const;

export const CALL_DEPTH_EXCEEDED = {
  name: "CALL_DEPTH_EXCEEDED",
  state: "54038",
  message: "The limit on nested calls is {maximum}, and this goes past it.",
} as const;

export const CALL_IN_EXECUTE_IMMEDIATE = {
  name: "CALL_IN_EXECUTE_IMMEDIATE",
  state: "0A000",
  message: "EXECUTE IMMEDIATE cannot run CALL. Write CALL IDENTIFIER(name)(...) instead.",
} as const;

export const CURSOR_ALREADY_EXISTS = {
  name: "CURSOR_ALREADY_EXISTS",
  state: "42723",
  message: "This block already declares the cursor {cursorName}.",
} as const;

export const CURSOR_ALREADY_OPEN = {
  name: "CURSOR_ALREADY_OPEN",
  state: "24502",
  message: "The cursor {cursorName} is already open.",
} as const;

export const CURSOR_NOT_FOUND = {
  name: "CURSOR_NOT_FOUND",
  state: "42883",
  message: "No cursor is named {cursorName}.{proposal}",
} as const;

export const CURSOR_NOT_OPEN = {
  name: "CURSOR_NOT_OPEN",
  state: "24501",
  message: "The cursor {cursorName} is not open.",
} as const;

export const CURSOR_NO_MORE_ROWS = {
  name: "CURSOR_NO_MORE_ROWS",
  state: "02000",
  message: "The cursor {cursorName} has no more rows.",
} as const;

export const CURSOR_OUTSIDE_SCRIPT = {
  name: "CURSOR_OUTSIDE_SCRIPT",
  state: "0A000",
  message: "Cursors exist only inside BEGIN ... END.",
} as const;

export const DUPLICATE_ASSIGNMENTS = {
  name: "DUPLICATE_ASSIGNMENTS",
  state: "42701",
  message: "{nameList} is assigned more than once.",
} as const;

export const DUPLICATE_CONDITION_IN_SCOPE = {
  name: "DUPLICATE_CONDITION_IN_SCOPE",
  state: "42734",
  message: "This block already declares the condition {condition}.",
} as const;

export const DUPLICATE_EXCEPTION_HANDLER = {
  name: "DUPLICATE_EXCEPTION_HANDLER",
  state: "42734",
  message: "This block already has a handler for {condition}.",
} as const;

export const DUPLICATE_VARIABLE_NAME_INSIDE_DECLARE = {
  name: "DUPLICATE_VARIABLE_NAME_INSIDE_DECLARE",
  state: "42734",
  message: "This declaration lists {variableName} twice.",
} as const;

export const END_LABEL_WITHOUT_BEGIN_LABEL = {
  name: "END_LABEL_WITHOUT_BEGIN_LABEL",
  state: "42K0L",
  message: "The statement ends with the label {endLabel}, but opens with none.",
} as const;

export const EXEC_IMMEDIATE_DUPLICATE_ARGUMENT_ALIASES = {
  name: "EXEC_IMMEDIATE_DUPLICATE_ARGUMENT_ALIASES",
  state: "42701",
  message: "More than one USING argument is named {aliases}.",
} as const;

export const INVALID_ATOMIC_BLOCK = {
  name: "INVALID_ATOMIC_BLOCK",
  state: "0A000",
  message: "A BEGIN ATOMIC block cannot {what}.",
} as const;

export const INVALID_BOOLEAN_STATEMENT = {
  name: "INVALID_BOOLEAN_STATEMENT",
  state: "22546",
  message: "A condition must be a BOOLEAN, and this is {type}.",
} as const;

export const INVALID_CURSOR_DECLARATION = {
  name: "INVALID_CURSOR_DECLARATION",
  state: "42601",
  message: "Declare cursors at the start of a block, after its variables and before its handlers.",
} as const;

export const INVALID_DIAGNOSTICS_STATEMENT = {
  name: "INVALID_DIAGNOSTICS_STATEMENT",
  state: "0Z002",
  message: "{detail}",
} as const;

export const INVALID_ERROR_CONDITION_DECLARATION = {
  name: "INVALID_ERROR_CONDITION_DECLARATION",
  state: "42K0R",
  message: "{detail}",
} as const;

export const INVALID_EXPR_TYPE_FOR_QUERY_EXECUTE_IMMEDIATE = {
  name: "INVALID_EXPR_TYPE_FOR_QUERY_EXECUTE_IMMEDIATE",
  state: "42K09",
  message: "EXECUTE IMMEDIATE needs a STRING, and this is {exprType}.",
} as const;

export const INVALID_HANDLER_DECLARATION = {
  name: "INVALID_HANDLER_DECLARATION",
  state: "42K0Q",
  message: "{detail}",
} as const;

export const INVALID_LABEL_USAGE = { name: "INVALID_LABEL_USAGE", state: "42K0L", message: "{detail}" } as const;

export const INVALID_PROCEDURE_ARGUMENT = {
  name: "INVALID_PROCEDURE_ARGUMENT",
  state: "42886",
  message: "{detail}",
} as const;

export const INVALID_SIGNAL = { name: "INVALID_SIGNAL", state: "42K0R", message: "{detail}" } as const;

export const INVALID_SQLSTATE = {
  name: "INVALID_SQLSTATE",
  state: "428B3",
  message: "{sqlState} is no SQLSTATE to raise or handle: use five letters or digits, not starting with 00, 01 or XX.",
} as const;

export const INVALID_STATEMENT_FOR_EXECUTE_INTO = {
  name: "INVALID_STATEMENT_FOR_EXECUTE_INTO",
  state: "07501",
  message: "INTO needs a query, and {sqlString} is none.",
} as const;

export const INVALID_VARIABLE_DECLARATION = {
  name: "INVALID_VARIABLE_DECLARATION",
  state: "42K0M",
  message: "{detail}",
} as const;

export const LABELS_MISMATCH = {
  name: "LABELS_MISMATCH",
  state: "42K0L",
  message: "The statement opens with the label {beginLabel}, but ends with {endLabel}.",
} as const;

export const LABEL_OR_FOR_VARIABLE_ALREADY_EXISTS = {
  name: "LABEL_OR_FOR_VARIABLE_ALREADY_EXISTS",
  state: "42K0L",
  message: "An enclosing statement already uses the name {identifier}.",
} as const;

export const LABEL_OR_FOR_VARIABLE_NAME_FORBIDDEN = {
  name: "LABEL_OR_FOR_VARIABLE_NAME_FORBIDDEN",
  state: "42K0L",
  message: "{identifier} is reserved, and cannot name a label or a FOR row.",
} as const;

export const NULL_QUERY_STRING_EXECUTE_IMMEDIATE = {
  name: "NULL_QUERY_STRING_EXECUTE_IMMEDIATE",
  state: "22004",
  message: "The text for EXECUTE IMMEDIATE is NULL.",
} as const;

export const RESIGNAL_OUTSIDE_HANDLER = {
  name: "RESIGNAL_OUTSIDE_HANDLER",
  state: "0K000",
  message: "RESIGNAL can stand only in a handler.",
} as const;

export const ROW_SUBQUERY_TOO_MANY_ROWS = {
  name: "ROW_SUBQUERY_TOO_MANY_ROWS",
  state: "21000",
  message: "A query that fills variables returned more than one row.",
} as const;

export const SQL_SCRIPT_IN_EXECUTE_IMMEDIATE = {
  name: "SQL_SCRIPT_IN_EXECUTE_IMMEDIATE",
  state: "07501",
  message: "EXECUTE IMMEDIATE cannot run a BEGIN ... END block.",
} as const;

export const TRANSACTION_NOT_SUPPORTED = {
  name: "TRANSACTION_NOT_SUPPORTED",
  state: "0A000",
  message: "{detail}",
} as const;

export const UNSUPPORTED_EXPR_FOR_PARAMETER = {
  name: "UNSUPPORTED_EXPR_FOR_PARAMETER",
  state: "42K0E",
  message: "A USING argument cannot hold a subquery. Put its value in a variable first.",
} as const;

export const USER_RAISED_EXCEPTION = {
  name: "USER_RAISED_EXCEPTION",
  state: "P0001",
  message: "{errorMessage}",
} as const;
