// JavaScript's own engine is far faster than ours, but nothing can stop it. So it gets a text only when the worst
// that its backtracking could do on a text of that length is known to be bearable.

import { type RegexNode, widthOf } from "./syntax.js";

const BEARABLE_STEPS = 2e8;
/** Beyond this, an engine may run out of stack. */
const LONGEST_MATCH = 1e6;
/** Beyond this, an engine may find an expression too large to compile. */
const LONGEST_SOURCE = 20_000;

/** Whether JavaScript has all that the node uses, and gives its groups the values that Java does. */
function meansTheSame(node: RegexNode, mayCapture: boolean): boolean {
  switch (node.kind) {
    case "character":
    case "anchor":
      return true;
    case "atomic":
    case "backReference":
      return false;
    case "sequence":
    case "choice":
      return node.items.every((item) => meansTheSame(item, mayCapture));
    case "capture":
      return mayCapture && meansTheSame(node.body, true);
    case "lookaround":
      return meansTheSame(node.body, mayCapture && !node.behind);
    case "repetition":
      return widthOf(node.body)[0] > 0 && meansTheSame(node.body, mayCapture && node.maximum <= 1);
  }
}

function sourceOf(node: RegexNode): string {
  switch (node.kind) {
    case "character":
    case "anchor":
      return node.source;
    case "sequence":
      return node.items.map(sourceOf).join("");
    case "choice":
      return `(?:${node.items.map(sourceOf).join("|")})`;
    case "capture":
      return `(${sourceOf(node.body)})`;
    case "lookaround":
      return `(?${node.behind ? "<" : ""}${node.negated ? "!" : "="}${sourceOf(node.body)})`;
    case "repetition": {
      const maximum = Number.isFinite(node.maximum) ? node.maximum : "";
      return `(?:${sourceOf(node.body)}){${node.minimum},${maximum}}${node.lazy ? "?" : ""}`;
    }
    default:
      throw new TypeError(`JavaScript has no ${node.kind}.`);
  }
}

/** Upper bounds, from one position of a text: the ways in which a node can match, and the steps to try them all. */
interface Effort {
  readonly ways: number;
  readonly steps: number;
}

const inSequence = (first: Effort, second: Effort): Effort => ({
  ways: first.ways * second.ways,
  steps: first.steps + first.ways * second.steps,
});

const inChoice = (first: Effort, second: Effort): Effort => ({
  ways: first.ways + second.ways,
  steps: first.steps + second.steps,
});

function effortOf(node: RegexNode, length: number): Effort {
  const single = { ways: 1, steps: 1 };
  switch (node.kind) {
    case "sequence":
      return node.items.map((item) => effortOf(item, length)).reduce(inSequence, single);
    case "choice":
      return node.items.map((item) => effortOf(item, length)).reduce(inChoice);
    case "capture":
      return effortOf(node.body, length);
    case "lookaround":
      return { ways: 1, steps: effortOf(node.body, length).steps };
    case "repetition": {
      const body = effortOf(node.body, length);
      const most = Math.min(node.maximum, length);
      const paths = body.ways ** most;
      return { ways: paths * Math.max(1, most - node.minimum + 1), steps: paths * (most + 1) * body.steps };
    }
    default:
      return single;
  }
}

/**
 * A run of characters that ends the pattern cannot fail once it has its minimum, and no later search reads what it
 * consumes. So `x\d+` costs no more than `x\d`.
 */
function withoutFinalRun(node: RegexNode): RegexNode {
  if (node.kind === "capture") return withoutFinalRun(node.body);
  if (node.kind === "repetition" && node.body.kind === "character") return { ...node, maximum: node.minimum };
  if (node.kind !== "sequence" && node.kind !== "choice") return node;
  const isFinal = (index: number): boolean => node.kind === "choice" || index === node.items.length - 1;
  return { ...node, items: node.items.map((item, index) => (isFinal(index) ? withoutFinalRun(item) : item)) };
}

function isAnchoredAtStart(node: RegexNode | undefined): boolean {
  return node?.kind === "sequence" ? isAnchoredAtStart(node.items[0]) : node?.kind === "anchor" && node.source === "^";
}

export interface NativeRegex {
  readonly expression: RegExp;
  readonly longestText: number;
  readonly mayBeEmpty: boolean;
}

export function nativeRegex(root: RegexNode): NativeRegex | undefined {
  const source = meansTheSame(root, true) ? sourceOf(root) : undefined;
  if (source === undefined || source.length > LONGEST_SOURCE) return undefined;
  const costly = withoutFinalRun(root);
  const stepsOn = (length: number): number => effortOf(costly, length).steps * (isAnchoredAtStart(root) ? 1 : length);
  const [shortest, longest] = widthOf(root);
  const ceiling = longest > LONGEST_MATCH ? LONGEST_MATCH : BEARABLE_STEPS;
  let longestText = 0;
  for (let length = 8; length < ceiling && stepsOn(length) <= BEARABLE_STEPS; length = Math.floor(length * 1.5)) {
    longestText = length;
  }
  return longestText > 0
    ? { expression: new RegExp(source, "gu"), longestText, mayBeEmpty: shortest === 0 }
    : undefined;
}
