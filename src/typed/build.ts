import { BOOLEAN, type DataType, INT, STRING } from "../../runtime/values/types.js";
import type { Value } from "../../runtime/values/value.js";
import type {
  Argument,
  Call,
  Column,
  Comparison,
  Expression,
  Lambda,
  Literal,
  NullRule,
  RuntimeName,
  Static,
  Variable,
} from "./expression.js";
import type { Binding, Plan } from "./plan.js";

export const literal = (value: Value, type: DataType): Literal => ({ kind: "literal", type, value });
export const intLiteral = (value: number): Literal => literal(value, INT);
export const stringLiteral = (value: string): Literal => literal(value, STRING);
export const TRUE = literal(true, BOOLEAN);
export const FALSE = literal(false, BOOLEAN);

export const reference = (column: Column): Expression => ({ kind: "column", type: column.type, column });
export const read = (variable: Variable): Expression => ({ kind: "variable", type: variable.type, variable });

export function call(
  implementation: RuntimeName,
  operands: readonly Argument[],
  type: DataType,
  nulls: NullRule = "propagate",
): Call {
  return { kind: "call", type, implementation, arguments: operands, nulls };
}

export const CONTEXT: Static = { kind: "context" };
export const data = (value: unknown): Static => ({ kind: "data", value });
/** Data that generated code gives a name like `hint`. */
export const namedData = (hint: string, value: unknown): Static => ({ kind: "data", value, hint });
export const exported = (name: RuntimeName): Static => ({ kind: "export", name });
export const list = (items: readonly Static[]): Static => ({ kind: "list", items });

export function prepared(implementation: RuntimeName, ...operands: Static[]): Static {
  return { kind: "prepared", implementation, arguments: operands };
}

export function lambda(parameters: readonly Column[], body: (...references: Expression[]) => Expression): Lambda {
  return { kind: "lambda", parameters, body: body(...parameters.map(reference)) };
}

export function compare(operator: Comparison["operator"], left: Expression, right: Expression): Expression {
  return { kind: "comparison", type: BOOLEAN, operator, left, right };
}

function logical(kind: "and" | "or", given: readonly Expression[], empty: Expression): Expression {
  const operands = given.flatMap((operand) => (operand.kind === kind ? operand.operands : operand));
  return operands.length > 1 ? { kind, type: BOOLEAN, operands } : (operands[0] ?? empty);
}

export const and = (operands: readonly Expression[]): Expression => logical("and", operands, TRUE);
export const or = (operands: readonly Expression[]): Expression => logical("or", operands, FALSE);
export const not = (operand: Expression): Expression => ({ kind: "not", type: BOOLEAN, operand });
export const isNull = (operand: Expression): Expression => ({ kind: "isNull", type: BOOLEAN, operand });
export const attempt = (operand: Expression): Expression => ({ kind: "attempt", type: operand.type, operand });

export function reportingAs(implementation: RuntimeName, operand: Expression, ...details: string[]): Expression {
  return { kind: "attempt", type: operand.type, operand, reportAs: { implementation, details } };
}

export const conjunctsOf = (condition: Expression | undefined): readonly Expression[] =>
  condition === undefined ? [] : condition.kind === "and" ? condition.operands : [condition];

export function coalesce(operands: readonly Expression[]): Expression {
  return operands.length === 1 ? operands[0] : { kind: "coalesce", type: operands[0].type, operands };
}

export function choose(when: Expression, result: Expression, otherwise: Expression): Expression {
  return { kind: "case", type: result.type, branches: [{ when, result }], otherwise };
}

export function construct(elements: readonly Expression[], type: DataType): Expression {
  return { kind: "construct", type, elements };
}

export function field(operand: Expression, index: number): Expression {
  if (operand.type.kind !== "struct") throw new TypeError("Only a struct has fields.");
  return { kind: "field", type: operand.type.fields[index].type, operand, index };
}

export const letIn = (body: Expression, { column, value }: Binding): Expression => ({
  kind: "let",
  type: body.type,
  column,
  value,
  body,
});

/** Lets `body` use `value` any number of times, for one evaluation. */
export function share(value: Expression, body: (shared: Expression) => Expression, name = "value"): Expression {
  if (value.kind === "literal" || value.kind === "column" || value.kind === "variable") return body(value);
  const column = { name, type: value.type };
  return letIn(body(reference(column)), { column, value });
}

/** The same value under another type with the same form, such as an INT as a BIGINT. It costs nothing. */
export function retype(expression: Expression, type: DataType): Expression {
  return { ...expression, type };
}

export const ONE_ROW: Plan = { kind: "values", output: [], rows: [[]] };

export const bind = (name: string, value: Expression): Binding => ({ column: { name, type: value.type }, value });
export const passThrough = (column: Column): Binding => ({ column, value: reference(column) });
export const project = (input: Plan, bindings: readonly Binding[]): Plan => ({ kind: "project", input, bindings });

export function filter(input: Plan, conditions: readonly Expression[]): Plan {
  return conditions.length === 0 ? input : { kind: "filter", input, condition: and(conditions) };
}

/** `share`, for several values. */
export function shareAll(values: readonly Expression[], body: (shared: Expression[]) => Expression): Expression {
  if (values.length === 0) return body([]);
  return share(values[0], (first) => shareAll(values.slice(1), (rest) => body([first, ...rest])));
}

/** NULL where `body` raises. What its operands raise still counts, as in the `try_` functions. */
export function attemptOn(operands: readonly Expression[], body: (shared: Expression[]) => Expression): Expression {
  return shareAll(operands, (shared) => attempt(body(shared)));
}

/** The operator that gives the NOT of each. `<=>` has none. */
export const NEGATIONS: Partial<Record<Comparison["operator"], Comparison["operator"]>> = {
  "=": "<>",
  "<>": "=",
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
};
