// The operators and functions of XPath 1.0.

import { localNameOf, type XmlNode } from "../xml/tree.js";
import {
  areEqual,
  asBoolean,
  asNodes,
  asNumber,
  asString,
  type Evaluator,
  type Focus,
  holdsForAny,
  type PathValue,
} from "./values.js";

type Operator = (left: Evaluator, right: Evaluator) => Evaluator;

const comparing =
  (test: (left: PathValue, right: PathValue) => boolean): Operator =>
  (left, right) =>
  (focus) =>
    holdsForAny(left(focus), right(focus), (first, second) => {
      focus.spend(1);
      return test(first, second);
    });

const ordering = (test: (left: number, right: number) => boolean): Operator =>
  comparing((left, right) => test(asNumber(left), asNumber(right)));

const arithmetic =
  (compute: (left: number, right: number) => number): Operator =>
  (left, right) =>
  (focus) =>
    compute(asNumber(left(focus)), asNumber(right(focus)));

/** From the loosest to the tightest. */
export const operatorLevels = (): readonly Readonly<Record<string, Operator>>[] => [
  { or: (left, right) => (focus) => asBoolean(left(focus)) || asBoolean(right(focus)) },
  { and: (left, right) => (focus) => asBoolean(left(focus)) && asBoolean(right(focus)) },
  { "=": comparing(areEqual), "!=": comparing((left, right) => !areEqual(left, right)) },
  {
    "<": ordering((left, right) => left < right),
    "<=": ordering((left, right) => left <= right),
    ">": ordering((left, right) => left > right),
    ">=": ordering((left, right) => left >= right),
  },
  { "+": arithmetic((left, right) => left + right), "-": arithmetic((left, right) => left - right) },
  {
    "*": arithmetic((left, right) => left * right),
    div: arithmetic((left, right) => left / right),
    mod: arithmetic((left, right) => left % right),
  },
];

/** A function whose only argument is optional is given the node in focus instead. */
type PathFunction = readonly [
  fewest: number,
  most: number,
  run: (given: readonly PathValue[], focus: Focus) => PathValue,
];

function substring([text, start, length = Number.POSITIVE_INFINITY]: readonly PathValue[]): string {
  const first = Math.round(asNumber(start));
  const end = first + Math.round(asNumber(length));
  return end > first ? asString(text).substring(first - 1, end - 1) : "";
}

function around(given: readonly PathValue[]): [before: string, after: string] {
  const [text, part] = given.map(asString);
  const index = text.indexOf(part);
  return index < 0 ? ["", ""] : [text.slice(0, index), text.slice(index + part.length)];
}

function translate(given: readonly PathValue[]): string {
  const [text, from, to] = given.map(asString);
  return text.replace(/./gs, (character) =>
    from.includes(character) ? to.charAt(from.indexOf(character)) : character,
  );
}

function nameOfFirst(value: PathValue, nameOf: (node: XmlNode) => string): string {
  const [first] = asNodes(value);
  return first ? nameOf(first) : "";
}

export const PATH_FUNCTIONS: Readonly<Record<string, PathFunction>> = {
  boolean: [1, 1, ([value]) => asBoolean(value)],
  ceiling: [1, 1, ([value]) => Math.ceil(asNumber(value))],
  concat: [2, Infinity, (given) => given.map(asString).join("")],
  contains: [2, 2, ([text, part]) => asString(text).includes(asString(part))],
  count: [1, 1, ([nodes]) => asNodes(nodes).length],
  false: [0, 0, () => false],
  floor: [1, 1, ([value]) => Math.floor(asNumber(value))],
  last: [0, 0, (_, { size }) => size],
  "local-name": [0, 1, ([nodes]) => nameOfFirst(nodes, localNameOf)],
  name: [0, 1, ([nodes]) => nameOfFirst(nodes, ({ name }) => name)],
  "namespace-uri": [0, 1, ([nodes]) => nameOfFirst(nodes, () => "")],
  "normalize-space": [
    0,
    1,
    ([text]) =>
      asString(text)
        .replace(/[ \t\r\n]+/g, " ")
        .replace(/^ | $/g, ""),
  ],
  not: [1, 1, ([value]) => !asBoolean(value)],
  number: [0, 1, ([value]) => asNumber(value)],
  position: [0, 0, (_, { position }) => position],
  round: [1, 1, ([value]) => Math.round(asNumber(value))],
  "starts-with": [2, 2, ([text, part]) => asString(text).startsWith(asString(part))],
  string: [0, 1, ([value]) => asString(value)],
  "string-length": [0, 1, ([text]) => asString(text).length],
  substring: [2, 3, substring],
  "substring-after": [2, 2, (given) => around(given)[1]],
  "substring-before": [2, 2, (given) => around(given)[0]],
  sum: [1, 1, ([nodes]) => asNodes(nodes).reduce((sum, node) => sum + asNumber([node]), 0)],
  translate: [3, 3, translate],
  true: [0, 0, () => true],
};
