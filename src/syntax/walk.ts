import type { Expression, Marker } from "./expression.js";
import type { Name } from "./name.js";
import type { Statement } from "./statement.js";

export type Node = Expression | Name | Statement;

/** Most of a long VALUES, and nothing to look into. */
const LEAVES: ReadonlySet<unknown> = new Set(["number", "string", "boolean", "null"]);

/**
 * Every expression, name and statement in a piece of syntax, in no fixed order, among nodes of other kinds. It does
 * not go into those that `enter` refuses. It keeps its own stack, since a chain of operators is as deep as it is long.
 */
export function nodesIn(root: unknown, enter: (node: Node) => boolean = () => true): Node[] {
  const found: Node[] = [];
  const pending = [root];
  while (pending.length > 0) {
    const part = pending.pop();
    if (typeof part !== "object" || part === null) continue;
    if ("kind" in part && "span" in part) {
      found.push(part as Node);
      if (!enter(part as Node) || LEAVES.has(part.kind)) continue;
    }
    for (const child of Array.isArray(part) ? part : Object.values(part)) {
      if (typeof child === "object") pending.push(child);
    }
  }
  return found;
}

/** The markers that the caller's parameters fill. Those in a cursor's query are filled by OPEN instead. */
export function markersIn(root: unknown): Marker[] {
  return nodesIn(root, (node) => node.kind !== "declareCursor")
    .filter((node) => node.kind === "marker")
    .sort((left, right) => left.span.start - right.span.start);
}

export const transacts = (node: Node): boolean => node.kind === "transaction" || (node.kind === "block" && node.atomic);
