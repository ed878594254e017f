import { sameType } from "../../../runtime/values/types.js";
import { retype, TRUE } from "../../typed/build.js";
import { sameExpression } from "../../typed/equality.js";
import type { Expression } from "../../typed/expression.js";
import { isExpression, mapOperands } from "../../typed/traverse-expression.js";
import { addUnder } from "../scope.js";
import { canonicalFormOf } from "./canonical-form.js";

/** A map whose keys are the same when they compute the same value: `a + 1` finds `1 + a`. */
export class ExpressionMap<Value> {
  private readonly buckets = new Map<number, [Expression, Value][]>();
  private readonly hashes = new Map<Expression, number>();

  get(key: Expression): Value | undefined {
    return this.buckets.get(this.hashOf(key))?.find(([other]) => this.finds(key, other))?.[1];
  }

  /** The value under the key, which `make` gives if there is none yet. */
  ensure(key: Expression, make: () => Value): Value {
    const known = this.get(key);
    if (known !== undefined) return known;
    const value = make();
    addUnder(this.buckets, this.hashOf(key), [key, value]);
    return value;
  }

  /** A cast that costs nothing only changes the type of a node, so that type does not count. A literal's does. */
  private finds(sought: Expression, known: Expression): boolean {
    if (isBare(sought) && !isBare(known)) return false;
    return this.isEquivalent(sought.kind === "literal" ? sought : retype(sought, known.type), known);
  }

  private isEquivalent(left: Expression, right: Expression): boolean {
    if (this.hashOf(left) !== this.hashOf(right)) return false;
    if (sameExpression(left, right)) return true;
    const [first, second] = [canonicalFormOf(left), canonicalFormOf(right)];
    return (
      sameExpression(withoutOperands(first.node), withoutOperands(second.node)) &&
      first.ordered.every((operand, index) => this.isEquivalent(operand, second.ordered[index])) &&
      this.pairOff(first.unordered, second.unordered)
    );
  }

  private pairOff(left: readonly Expression[], right: readonly Expression[]): boolean {
    const unpaired = [...right];
    for (const operand of left) {
      const partner = unpaired.findIndex((other) => this.isEquivalent(operand, other));
      if (partner < 0) return false;
      unpaired.splice(partner, 1);
    }
    return unpaired.length === 0;
  }

  /** It takes no account of types, of the order of operands, nor of lambdas, whose parameters may have any name. */
  private hashOf(expression: Expression): number {
    let hash = this.hashes.get(expression);
    if (hash === undefined) {
      const { node, ordered, unordered } = canonicalFormOf(expression);
      const takesLambda = node.kind === "call" && node.arguments.some(({ kind }) => kind === "lambda");
      hash = hashText(labelOf(node));
      for (const operand of takesLambda ? node.arguments.filter(isExpression) : [...ordered, ...unordered]) {
        hash = (hash + Math.imul(this.hashOf(operand), 0x9e3779b1)) | 0;
      }
      hash ^= hash >>> 15;
      this.hashes.set(expression, hash);
    }
    return hash;
  }
}

const withoutOperands = (expression: Expression): Expression => mapOperands(expression, () => TRUE);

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
