import { isRecoverable } from "../../../runtime/errors/index.js";
import type { Attempt, Case, Coalesce, Let, Logical } from "../../typed/expression.js";
import type { Evaluate, Preparation } from "../preparation.js";
import { runtimeFunction } from "./static.js";

export function logical({ kind, operands }: Logical, preparation: Preparation): Evaluate {
  const decisive = kind === "or";
  const parts = preparation.expressions(operands);
  if (parts.length === 2) return logicalPair(decisive, parts[0], parts[1]);
  return (activation) => {
    let result: boolean | null = !decisive;
    for (let index = 0; index < parts.length; index++) {
      const value = parts[index](activation);
      if (value === decisive) return decisive;
      if (value === null) result = null;
    }
    return result;
  };
}

function logicalPair(decisive: boolean, first: Evaluate, second: Evaluate): Evaluate {
  return (activation) => {
    const left = first(activation);
    if (left === decisive) return decisive;
    const right = second(activation);
    return left === null && right !== decisive ? null : right;
  };
}

export function caseOf({ branches, otherwise }: Case, preparation: Preparation): Evaluate {
  const tests = preparation.expressions(branches.map(({ when }) => when));
  const results = preparation.expressions(branches.map(({ result }) => result));
  const fallback = preparation.expression(otherwise);
  return (activation) => {
    for (let index = 0; index < tests.length; index++) {
      if (tests[index](activation) === true) return results[index](activation);
    }
    return fallback(activation);
  };
}

export function coalesce({ operands }: Coalesce, preparation: Preparation): Evaluate {
  const candidates = preparation.expressions(operands);
  return (activation) => {
    for (let index = 0; index < candidates.length; index++) {
      const value = candidates[index](activation);
      if (value !== null) return value;
    }
    return null;
  };
}

export function letIn({ column, value, body }: Let, preparation: Preparation): Evaluate {
  const slot = preparation.layout.slotOf(column);
  const [define, use] = preparation.expressions([value, body]);
  return (activation) => {
    activation.slots[slot] = define(activation);
    return use(activation);
  };
}

export function attempt({ operand, reportAs }: Attempt, preparation: Preparation): Evaluate {
  const evaluate = preparation.expression(operand);
  return (activation) => {
    try {
      return evaluate(activation);
    } catch (raised) {
      if (!isRecoverable(raised)) throw raised;
      if (reportAs) throw runtimeFunction(reportAs.implementation)(raised, ...reportAs.details);
      return null;
    }
  };
}
