import type { Value } from "../../../runtime/values/value.js";
import type { Argument, Call, Invocation, Lambda } from "../../typed/expression.js";
import { isExpression } from "../../typed/traverse-expression.js";
import type { Activation } from "../layout.js";
import type { Evaluate, Preparation } from "../preparation.js";
import { type RuntimeFunction, runtimeFunction, staticValue } from "./static.js";

type Operand = (activation: Activation) => unknown;
type Implementation = RuntimeFunction<Value>;

/** Stands for a static `null`, which unlike a NULL operand does not decide the result. */
const isStaticNull = (argument: Argument): boolean => argument.kind === "data" && argument.value === null;

export function call(called: Call, preparation: Preparation): Evaluate {
  if (called.nulls === "accept" || called.nulls === "absorb") return invocation(called, preparation) as Evaluate;
  const implementation = runtimeFunction<Value>(called.implementation);
  const given = called.arguments;
  if (given.length === 0 || given.length > 3 || given.some(isStaticNull)) {
    return strictCall(implementation, given, preparation);
  }
  if (given.length === 1) return unaryCall(implementation, given[0], preparation);
  if (given.length === 2) return binaryCall(implementation, given[0], given[1], preparation);
  const [first, second, third] = given.map((argument) => operand(argument, preparation));
  return (activation) => {
    const a = first(activation);
    if (a === null) return null;
    const b = second(activation);
    if (b === null) return null;
    const c = third(activation);
    return c === null ? null : implementation(a, b, c);
  };
}

export function invocation(called: Invocation, preparation: Preparation): Operand {
  const implementation = runtimeFunction(called.implementation);
  const operands = called.arguments.map((argument) => operand(argument, preparation));
  const [first, second, third] = operands;
  switch (operands.length) {
    case 1:
      return (activation) => implementation(first(activation));
    case 2:
      return (activation) => implementation(first(activation), second(activation));
    case 3:
      return (activation) => implementation(first(activation), second(activation), third(activation));
    default:
      return (activation) => implementation(...operands.map((each) => each(activation)));
  }
}

function unaryCall(implementation: Implementation, argument: Argument, preparation: Preparation): Evaluate {
  const slot = slotOf(argument, preparation);
  if (slot !== undefined) {
    return (activation) => {
      const value = activation.slots[slot];
      return value === null ? null : implementation(value);
    };
  }
  const only = operand(argument, preparation);
  return (activation) => {
    const value = only(activation);
    return value === null ? null : implementation(value);
  };
}

/** Most of the work in a loop has two operands, so each common shape of them has a closure of its own. */
export function binaryCall(
  implementation: Implementation,
  left: Argument,
  right: Argument,
  preparation: Preparation,
): Evaluate {
  const [leftSlot, rightSlot] = [slotOf(left, preparation), slotOf(right, preparation)];
  const constant = constantOf(right);
  if (leftSlot !== undefined && constant !== null) {
    return (activation) => {
      const a = activation.slots[leftSlot];
      return a === null ? null : implementation(a, constant);
    };
  }
  if (leftSlot !== undefined && rightSlot !== undefined) {
    return ({ slots }) => {
      const a = slots[leftSlot];
      const b = slots[rightSlot];
      return a === null || b === null ? null : implementation(a, b);
    };
  }
  const first = operand(left, preparation);
  if (constant !== null) {
    return (activation) => {
      const a = first(activation);
      return a === null ? null : implementation(a, constant);
    };
  }
  if (rightSlot !== undefined) {
    return (activation) => {
      const a = first(activation);
      const b = activation.slots[rightSlot];
      return a === null || b === null ? null : implementation(a, b);
    };
  }
  const second = operand(right, preparation);
  if (leftSlot !== undefined) {
    return (activation) => {
      const a = activation.slots[leftSlot];
      if (a === null) return null;
      const b = second(activation);
      return b === null ? null : implementation(a, b);
    };
  }
  return (activation) => {
    const a = first(activation);
    if (a === null) return null;
    const b = second(activation);
    return b === null ? null : implementation(a, b);
  };
}

function strictCall(implementation: Implementation, given: readonly Argument[], preparation: Preparation): Evaluate {
  const operands = given.map((argument) => operand(argument, preparation));
  const decisive = given.map(isExpression);
  return (activation) => {
    const values = new Array<unknown>(operands.length);
    for (let index = 0; index < operands.length; index++) {
      values[index] = operands[index](activation);
      if (values[index] === null && decisive[index]) return null;
    }
    return implementation(...values);
  };
}

const slotOf = (argument: Argument, preparation: Preparation): number | undefined =>
  isExpression(argument) ? preparation.slotOf(argument) : undefined;

/** The value of a literal or a static argument, and `null` for any other. */
function constantOf(argument: Argument): unknown {
  if (isExpression(argument)) return argument.kind === "literal" ? argument.value : null;
  return argument.kind === "lambda" || argument.kind === "context" ? null : staticValue(argument);
}

function operand(argument: Argument, preparation: Preparation): Operand {
  if (isExpression(argument)) return preparation.expression(argument);
  if (argument.kind === "lambda") return closure(argument, preparation);
  if (argument.kind === "context") return (activation) => activation.context;
  const value = staticValue(argument);
  return () => value;
}

function closure({ parameters, body }: Lambda, preparation: Preparation): Operand {
  const slots = preparation.layout.slotsOf(parameters);
  const evaluate = preparation.repeated().expression(body);
  return (activation) =>
    (...values: Value[]) => {
      for (let index = 0; index < slots.length; index++) activation.slots[slots[index]] = values[index];
      return evaluate(activation);
    };
}
