import type { DataType } from "../../../runtime/values/types.js";
import type { Value } from "../../../runtime/values/value.js";
import type { Comparison, Expression, InList } from "../../typed/expression.js";
import { comparatorOf, comparesNatively, equalsNatively, keyOf } from "../../types/ordering.js";
import type { Evaluate, Preparation } from "../preparation.js";
import { binaryCall } from "./call.js";
import { type RuntimeFunction, staticValue } from "./static.js";

type Operator = Exclude<Comparison["operator"], "<=>">;
type Test = RuntimeFunction<boolean>;

const NATIVE_TESTS: Readonly<Record<Operator, (left: number, right: number) => boolean>> = {
  "=": (left, right) => left === right,
  "<>": (left, right) => left !== right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
};

function testOf(operator: Operator, type: DataType): Test {
  const native = NATIVE_TESTS[operator];
  const isEquality = operator === "=" || operator === "<>";
  if (isEquality ? equalsNatively(type) : comparesNatively(type)) return native as Test;
  const compare = staticValue<RuntimeFunction<number>>(comparatorOf(type));
  return (left, right) => native(compare(left, right), 0);
}

export function comparison({ operator, left, right }: Comparison, preparation: Preparation): Evaluate {
  if (operator !== "<=>") return binaryCall(testOf(operator, left.type), left, right, preparation);
  const equal = testOf("=", left.type);
  const [first, second] = preparation.expressions([left, right]);
  return (activation) => {
    const a = first(activation);
    const b = second(activation);
    return a === null || b === null ? a === b : equal(a, b);
  };
}

/** Gives a primitive that is the same for equal values of the type. */
export function keyFunctionOf(type: DataType): ((value: Value) => Value) | undefined {
  const key = keyOf(type);
  return key && staticValue(key);
}

/** Evaluates an expression to its hash key, or NULL. */
export function keyed(expression: Expression, preparation: Preparation): Evaluate {
  const evaluate = preparation.expression(expression);
  const key = keyFunctionOf(expression.type);
  if (key === undefined) return evaluate;
  return (activation) => {
    const value = evaluate(activation);
    return value === null ? null : key(value);
  };
}

export function inList({ operand, items }: InList, preparation: Preparation): Evaluate {
  const sought = keyed(operand, preparation);
  const key = keyFunctionOf(operand.type);
  const constants = new Set<Value>();
  const others: Evaluate[] = [];
  for (const item of items) {
    if (item.kind !== "literal") others.push(keyed(item, preparation));
    else constants.add(key && item.value !== null ? key(item.value) : item.value);
  }
  const absent = constants.has(null) ? null : false;
  return (activation) => {
    const value = sought(activation);
    if (value === null) return null;
    if (constants.has(value)) return true;
    let result: false | null = absent;
    for (const other of others) {
      const candidate = other(activation);
      if (candidate === value || Object.is(candidate, value)) return true;
      if (candidate === null) result = null;
    }
    return result;
  };
}
