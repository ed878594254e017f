export const AGGREGATE_FUNCTION_WITH_NONDETERMINISTIC_EXPRESSION = {
  name: "AGGREGATE_FUNCTION_WITH_NONDETERMINISTIC_EXPRESSION",
  state: "42845",
  message: "The argument of {functionName} must be deterministic. Compute it in a subquery first.",
} as const;

export const CANNOT_MERGE_INCOMPATIBLE_DATA_TYPE = {
  name: "CANNOT_MERGE_INCOMPATIBLE_DATA_TYPE",
  state: "42825",
  message:
    "The column {name} is {left} before the UNION ALL, so it cannot hold the {right} that follows. Cast one of them.",
} as const;

export const DISTINCT_WINDOW_FUNCTION_UNSUPPORTED = {
  name: "DISTINCT_WINDOW_FUNCTION_UNSUPPORTED",
  state: "0A000",
  message: "{functionName} takes no DISTINCT over a window.",
} as const;

export const EXPRESSION_TYPE_IS_NOT_ORDERABLE = {
  name: "EXPRESSION_TYPE_IS_NOT_ORDERABLE",
  state: "42822",
  message: "A window cannot be partitioned by {dataType}, which has no order.",
} as const;

export const GROUPING_COLUMN_MISMATCH = {
  name: "GROUPING_COLUMN_MISMATCH",
  state: "42803",
  message: "The argument of grouping must be one of the keys of GROUP BY.",
} as const;

export const GROUPING_ID_COLUMN_MISMATCH = {
  name: "GROUPING_ID_COLUMN_MISMATCH",
  state: "42803",
  message: "The arguments of grouping_id must be all the keys of GROUP BY, in order, or none.",
} as const;

export const GROUPING_SIZE_LIMIT_EXCEEDED = {
  name: "GROUPING_SIZE_LIMIT_EXCEEDED",
  state: "54000",
  message: "Grouping sets can have at most {maxSize} keys.",
} as const;

export const GROUP_BY_AGGREGATE = {
  name: "GROUP_BY_AGGREGATE",
  state: "42903",
  message: "Rows cannot be grouped by an aggregate.",
} as const;

export const GROUP_BY_POS_AGGREGATE = {
  name: "GROUP_BY_POS_AGGREGATE",
  state: "42903",
  message: "Item {index} of the select list is an aggregate, so rows cannot be grouped by it.",
} as const;

export const GROUP_BY_POS_OUT_OF_RANGE = {
  name: "GROUP_BY_POS_OUT_OF_RANGE",
  state: "42805",
  message: "GROUP BY {index} points at no column. Count from 1 to {size}.",
} as const;

export const GROUP_EXPRESSION_TYPE_IS_NOT_ORDERABLE = {
  name: "GROUP_EXPRESSION_TYPE_IS_NOT_ORDERABLE",
  state: "42822",
  message: "Rows cannot be grouped by {dataType}. Cast it first.",
} as const;

export const INCOMPARABLE_PIVOT_COLUMN = {
  name: "INCOMPARABLE_PIVOT_COLUMN",
  state: "42818",
  message: "PIVOT cannot compare values of type {dataType}.",
} as const;

export const INCOMPATIBLE_COLUMN_TYPE = {
  name: "INCOMPATIBLE_COLUMN_TYPE",
  state: "42825",
  message: "The column {name} of this {operation} has no common type: {types}.",
} as const;

export const INVALID_AGGREGATE_FILTER = {
  name: "INVALID_AGGREGATE_FILTER",
  state: "42903",
  message: "The FILTER of this aggregate {problem}.",
} as const;

export const INVALID_INLINE_TABLE = { name: "INVALID_INLINE_TABLE", state: "42000", message: "{detail}" } as const;

export const INVALID_LIMIT_LIKE_EXPRESSION = {
  name: "INVALID_LIMIT_LIKE_EXPRESSION",
  state: "42K0E",
  message: "{detail}",
} as const;

export const INVALID_NON_DETERMINISTIC_EXPRESSIONS = {
  name: "INVALID_NON_DETERMINISTIC_EXPRESSIONS",
  state: "42K0E",
  message: "The condition of a join must be deterministic.",
} as const;

export const INVALID_RECURSIVE_CTE = {
  name: "INVALID_RECURSIVE_CTE",
  state: "42836",
  message: "{name} may read itself only in the last query of a UNION ALL that makes up its whole definition.",
} as const;

export const INVALID_RECURSIVE_REFERENCE = {
  name: "INVALID_RECURSIVE_REFERENCE",
  state: "42836",
  message: "A recursive query cannot read itself {place}.",
} as const;

export const INVALID_SUBQUERY_EXPRESSION = {
  name: "INVALID_SUBQUERY_EXPRESSION",
  state: "42823",
  message: "A subquery used as a value must give one column, and this gives {number}.",
} as const;

export const INVALID_WHERE_CONDITION = {
  name: "INVALID_WHERE_CONDITION",
  state: "42903",
  message: "An aggregate cannot stand in WHERE. Use HAVING to choose among groups.",
} as const;

export const INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC = {
  name: "INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC",
  state: "42601",
  message: "The window of {functionName} can have no ORDER BY and no frame.",
} as const;

export const JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE = {
  name: "JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE",
  state: "42K0E",
  message: "{detail}",
} as const;

export const MISSING_AGGREGATION = {
  name: "MISSING_AGGREGATION",
  state: "42803",
  message: "{name} may differ within a group. Add it to GROUP BY, or put it in an aggregate such as any_value.",
} as const;

export const MISSING_GROUP_BY = {
  name: "MISSING_GROUP_BY",
  state: "42803",
  message:
    "The query aggregates all of its rows, so {name} has no one value. Add a GROUP BY, or put it in an aggregate.",
} as const;

export const MISSING_WINDOW_SPECIFICATION = {
  name: "MISSING_WINDOW_SPECIFICATION",
  state: "42P20",
  message: "No WINDOW clause of this query defines {windowName}.{proposal}",
} as const;

export const MULTI_ALIAS_WITHOUT_GENERATOR = {
  name: "MULTI_ALIAS_WITHOUT_GENERATOR",
  state: "42K0E",
  message: "Only a generator, such as explode, can have several aliases.",
} as const;

export const NEAREST_BY_JOIN = {
  name: "NEAREST_BY_JOIN",
  state: "42604",
  message: "{detail}",
} as const;

export const NESTED_AGGREGATE_FUNCTION = {
  name: "NESTED_AGGREGATE_FUNCTION",
  state: "42607",
  message: "An aggregate cannot stand in another. Compute the inner one in a subquery.",
} as const;

export const NON_LITERAL_PIVOT_VALUES = {
  name: "NON_LITERAL_PIVOT_VALUES",
  state: "42K08",
  message: "The values of PIVOT must be constants.",
} as const;

export const NUM_COLUMNS_MISMATCH = {
  name: "NUM_COLUMNS_MISMATCH",
  state: "42826",
  message: "{detail}",
} as const;

export const NUM_TABLE_VALUE_ALIASES_MISMATCH = {
  name: "NUM_TABLE_VALUE_ALIASES_MISMATCH",
  state: "42826",
  message: "The function gives {columns} columns, and has {aliases} aliases.",
} as const;

export const ORDER_BY_POS_OUT_OF_RANGE = {
  name: "ORDER_BY_POS_OUT_OF_RANGE",
  state: "42805",
  message: "ORDER BY {index} points at no column. Count from 1 to {size}.",
} as const;

export const PIPE_OPERATOR_AGGREGATE_EXPRESSION_CONTAINS_NO_AGGREGATE_FUNCTION = {
  name: "PIPE_OPERATOR_AGGREGATE_EXPRESSION_CONTAINS_NO_AGGREGATE_FUNCTION",
  state: "0A000",
  message: "Each item of |> AGGREGATE needs an aggregate. The keys of its GROUP BY come out by themselves.",
} as const;

export const PIPE_OPERATOR_CONTAINS_AGGREGATE_FUNCTION = {
  name: "PIPE_OPERATOR_CONTAINS_AGGREGATE_FUNCTION",
  state: "0A000",
  message: "An aggregate cannot stand in |> {clause}. Use |> AGGREGATE.",
} as const;

export const PIVOT_VALUE_DATA_TYPE_MISMATCH = {
  name: "PIVOT_VALUE_DATA_TYPE_MISMATCH",
  state: "42K09",
  message: "The pivot column is {pivotType}, and this value is {valueType}.",
} as const;

export const QUALIFY_AGGREGATE_NOT_ALLOWED = {
  name: "QUALIFY_AGGREGATE_NOT_ALLOWED",
  state: "42903",
  message: "An aggregate cannot stand in QUALIFY. Give it an alias in the select list, and use that.",
} as const;

export const QUALIFY_REQUIRES_WINDOW_FUNCTION = {
  name: "QUALIFY_REQUIRES_WINDOW_FUNCTION",
  state: "42903",
  message: "QUALIFY needs a window function, in its condition or in the select list.",
} as const;

export const RECURSION_LEVEL_LIMIT_EXCEEDED = {
  name: "RECURSION_LEVEL_LIMIT_EXCEEDED",
  state: "42836",
  message: "The recursive query went past {levelLimit} levels. Raise the limit with MAX RECURSION LEVEL.",
} as const;

export const RECURSION_ROW_LIMIT_EXCEEDED = {
  name: "RECURSION_ROW_LIMIT_EXCEEDED",
  state: "42836",
  message: "The recursive query made more than {rowLimit} rows.",
} as const;

export const SCALAR_SUBQUERY_TOO_MANY_ROWS = {
  name: "SCALAR_SUBQUERY_TOO_MANY_ROWS",
  state: "21000",
  message: "A subquery used as a value returned more than one row.",
} as const;

export const STAR_GROUP_BY_POS = {
  name: "STAR_GROUP_BY_POS",
  state: "0A000",
  message: "GROUP BY cannot count the items of a select list that has a *.",
} as const;

export const UDTF_ALIAS_NUMBER_MISMATCH = {
  name: "UDTF_ALIAS_NUMBER_MISMATCH",
  state: "42802",
  message: "The generator gives {columns} columns, and has {aliases} aliases.",
} as const;

export const UNION_NOT_SUPPORTED_IN_RECURSIVE_CTE = {
  name: "UNION_NOT_SUPPORTED_IN_RECURSIVE_CTE",
  state: "42836",
  message: "A recursive query needs UNION ALL, not UNION.",
} as const;

export const UNPIVOT_VALUE_DATA_TYPE_MISMATCH = {
  name: "UNPIVOT_VALUE_DATA_TYPE_MISMATCH",
  state: "42K09",
  message: "The columns that UNPIVOT stacks into {name} have no common type: {types}.",
} as const;

export const UNPIVOT_VALUE_SIZE_MISMATCH = {
  name: "UNPIVOT_VALUE_SIZE_MISMATCH",
  state: "428C4",
  message: "Each group of this UNPIVOT must have {names} columns.",
} as const;

export const UNRESOLVED_ALL_IN_GROUP_BY = {
  name: "UNRESOLVED_ALL_IN_GROUP_BY",
  state: "42803",
  message: "GROUP BY ALL finds no keys, since {name} appears only beside an aggregate. List the keys.",
} as const;

export const UNSUPPORTED_EXPR_FOR_OPERATOR = {
  name: "UNSUPPORTED_EXPR_FOR_OPERATOR",
  state: "42K0E",
  message: "{detail}",
} as const;

export const UNSUPPORTED_EXPR_FOR_WINDOW = {
  name: "UNSUPPORTED_EXPR_FOR_WINDOW",
  state: "42P20",
  message: "{functionName} is neither an aggregate nor a window function, so it takes no OVER.",
} as const;

export const UNSUPPORTED_GENERATOR = {
  name: "UNSUPPORTED_GENERATOR",
  state: "42K0E",
  message: "{detail}",
} as const;

export const UNSUPPORTED_GROUPING_EXPRESSION = {
  name: "UNSUPPORTED_GROUPING_EXPRESSION",
  state: "42K0E",
  message: "grouping and grouping_id need a GROUP BY with ROLLUP, CUBE or GROUPING SETS.",
} as const;

export const WINDOW_FUNCTION_AND_FRAME_MISMATCH = {
  name: "WINDOW_FUNCTION_AND_FRAME_MISMATCH",
  state: "42K0E",
  message: "{functionName} has a frame of its own. Leave this one out.",
} as const;

export const WINDOW_FUNCTION_FRAME_NOT_ORDERED = {
  name: "WINDOW_FUNCTION_FRAME_NOT_ORDERED",
  state: "42601",
  message: "The window of {functionName} needs an ORDER BY.",
} as const;

export const WINDOW_FUNCTION_NOT_ALLOWED_IN_CLAUSE = {
  name: "WINDOW_FUNCTION_NOT_ALLOWED_IN_CLAUSE",
  state: "42601",
  message: "A window function cannot stand in {clause}. Use QUALIFY.",
} as const;

export const WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE = {
  name: "WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE",
  state: "42601",
  message: "{functionName} is a window function, and needs an OVER clause.",
} as const;
