import type { XmlNode } from "../xml/tree.js";

/** Gives the nearest node first, which is the order that a predicate counts in. */
export type Axis = (node: XmlNode) => readonly XmlNode[];

const subtree = (node: XmlNode): XmlNode[] => [node, ...node.children.flatMap(subtree)];
export const lineage = (node: XmlNode): XmlNode[] => (node.parent ? [node, ...lineage(node.parent)] : [node]);
const siblings = ({ kind, parent }: XmlNode): XmlNode[] => (parent && kind !== "attribute" ? parent.children : []);
const later = (node: XmlNode): XmlNode[] => siblings(node).filter(({ order }) => order > node.order);
const earlier = (node: XmlNode): XmlNode[] =>
  siblings(node)
    .filter(({ order }) => order < node.order)
    .reverse();

export const AXES: Readonly<Record<string, Axis>> = {
  ancestor: (node) => lineage(node).slice(1),
  "ancestor-or-self": lineage,
  attribute: ({ attributes }) => attributes.filter(({ name }) => !/^xmlns(:|$)/.test(name)),
  child: ({ children }) => children,
  descendant: ({ children }) => children.flatMap(subtree),
  "descendant-or-self": subtree,
  following: (node) => lineage(node).flatMap(later).flatMap(subtree),
  "following-sibling": later,
  parent: ({ parent }) => (parent ? [parent] : []),
  preceding: (node) =>
    lineage(node)
      .flatMap(earlier)
      .flatMap((sibling) => subtree(sibling).reverse()),
  "preceding-sibling": earlier,
  self: (node) => [node],
};
