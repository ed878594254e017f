// The four types of XPath 1.0, and how they convert and compare.

import { type Condition, condition, INVALID_PARAMETER_VALUE } from "../../errors/index.js";
import { textWithin, type XmlNode } from "../xml/tree.js";

/** Nodes are in the order of their document. */
export type PathValue = boolean | number | string | readonly XmlNode[];

export interface Focus {
  readonly node: XmlNode;
  readonly position: number;
  readonly size: number;
  /** Counts the nodes that a step has visited against a limit. */
  readonly spend: (nodes: number) => void;
}

export type Evaluator = (focus: Focus) => PathValue;

export const badPath = (reason: string): Condition =>
  condition(INVALID_PARAMETER_VALUE, { detail: `This is no valid XPath: ${reason}.` });

export function asNodes(value: PathValue): readonly XmlNode[] {
  if (typeof value === "object") return value;
  throw badPath(`it gives a ${typeof value} where nodes are needed`);
}

export function asString(value: PathValue): string {
  if (typeof value === "object") return value.length === 0 ? "" : textWithin(value[0]);
  const hasExponent = typeof value === "number" && String(value).includes("e");
  return hasExponent
    ? value.toLocaleString("en-US", { useGrouping: false, maximumSignificantDigits: 21 })
    : String(value);
}

export function asNumber(value: PathValue): number {
  if (typeof value === "number" || typeof value === "boolean") return Number(value);
  const text = asString(value).trim();
  return /^-?(\d+(\.\d*)?|\.\d+)$/.test(text) ? Number(text) : Number.NaN;
}

export const asBoolean = (value: PathValue): boolean => (typeof value === "object" ? value.length > 0 : Boolean(value));

export function areEqual(left: PathValue, right: PathValue): boolean {
  if (typeof left === "boolean" || typeof right === "boolean") return asBoolean(left) === asBoolean(right);
  return typeof left === "number" || typeof right === "number" ? asNumber(left) === asNumber(right) : left === right;
}

/** A comparison with nodes holds if it does for any one of them. */
export function holdsForAny(
  left: PathValue,
  right: PathValue,
  test: (left: PathValue, right: PathValue) => boolean,
): boolean {
  const atomsOf = (value: PathValue, other: PathValue): readonly PathValue[] =>
    typeof value !== "object" ? [value] : typeof other === "boolean" ? [asBoolean(value)] : value.map(textWithin);
  const candidates = atomsOf(right, left);
  return atomsOf(left, right).some((atom) => candidates.some((candidate) => test(atom, candidate)));
}

export const inDocumentOrder = (nodes: readonly XmlNode[]): XmlNode[] =>
  [...new Set(nodes)].sort((left, right) => left.order - right.order);
