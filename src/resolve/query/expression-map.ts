import { sameType } from "../../../runtime/values/types.js";
import { retype } from "../../typed/build.js";
import { sameExpression } from "../../typed/equality.js";
import type { Expression } from "../../typed/expression.js";
import { operandsOf } from "../../typed/traverse-expression.js";
import { addUnder } from "../scope.js";

/** A map whose keys are the same when they compute the same value: `a + 1` finds `1 + a`. */
export class ExpressionMap<Value> {
  private readonly buckets = new Map<number, [Expression, Value][]>();
  private readonly hashes = new Map<Expression, number>();

  get(key: Expression): Value | undefined {
    return this.buckets.get(this.hashOf(key))?.find(([other]) => isEquivalent(key, other))?.[1];
  }

  /** The value under the key, which `make` gives if there is none yet. */
  ensure(key: Expression, make: () => Value): Value {
    const known = this.get(key);
    if (known !== undefined) return known;
    const value = make();
    addUnder(this.buckets, this.hashOf(key), [key, value]);
    return value;
  }

  /** It takes no account of types, nor of the order of operands. */
  private hashOf(expression: Expression): number {
    let hash = this.hashes.get(expression);
    if (hash === undefined) {
      hash = hashText(labelOf(expression));
      for (const operand of operandsOf(expression)) hash = (hash + Math.imul(this.hashOf(operand), 0x9e3779b1)) | 0;
      hash ^= hash >>> 15;
      this.hashes.set(expression, hash);
    }
    return hash;
  }
}

function labelOf(expression: Expression): string {
  if (expression.kind === "column") return expression.column.name;
  if (expression.kind === "literal" && typeof expression.value !== "object") return String(expression.value);
  return expression.kind === "call" ? expression.implementation : expression.kind;
}

function hashText(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

export const isBare = (value: Expression): boolean =>
  value.kind === "column" && sameType(value.type, value.column.type);

/** A cast that costs nothing only changes the type of a node, so that type does not count. A literal's does. */
function isEquivalent(sought: Expression, known: Expression): boolean {
  if (isBare(sought) && !isBare(known)) return false;
  const candidate = sought.kind === "literal" ? sought : retype(sought, known.type);
  if (sameExpression(candidate, known)) return true;
  if (candidate.kind !== "call" || !/^(add|multiply)/.test(candidate.implementation)) return false;
  const [left, right, ...rest] = candidate.arguments;
  return right !== undefined && sameExpression({ ...candidate, arguments: [right, left, ...rest] }, known);
}
