// An element as a record: its attributes, child elements and loose text, each under the name of its field.

import { type DocumentOptions, isOn } from "../options.js";
import { elementsIn, localNameOf, readXml, textWithin, type XmlNode } from "./tree.js";

export const attributePrefix = (options: DocumentOptions): string => options.attributeprefix ?? "_";
export const valueTag = (options: DocumentOptions): string => options.valuetag ?? "_VALUE";

export function readRootElement(text: string): XmlNode | undefined {
  const document = readXml(text);
  return document && elementsIn(document)[0];
}

/** NULL where the options spell it so. */
export function textOf(node: XmlNode, options: DocumentOptions): string | null {
  const text = isOn(options, "ignoresurroundingspaces", true) ? textWithin(node).trim() : textWithin(node);
  return text === options.nullvalue ? null : text;
}

const attributesOf = ({ attributes }: XmlNode, options: DocumentOptions): readonly XmlNode[] =>
  isOn(options, "excludeattribute") ? [] : attributes;

export const isRecord = (node: XmlNode, options: DocumentOptions): boolean =>
  attributesOf(node, options).length > 0 || elementsIn(node).length > 0;

/** A name that repeats has several nodes. */
export function membersOf(element: XmlNode, options: DocumentOptions): Map<string, XmlNode[]> {
  const members = new Map<string, XmlNode[]>();
  const add = (name: string, node: XmlNode): void => {
    if (!members.has(name)) members.set(name, []);
    members.get(name)?.push(node);
  };
  const nameOf = (node: XmlNode): string => (isOn(options, "ignorenamespace") ? localNameOf(node) : node.name);
  for (const attribute of attributesOf(element, options)) add(attributePrefix(options) + nameOf(attribute), attribute);
  for (const child of element.children) {
    if (child.kind === "element") add(nameOf(child), child);
    else if (child.kind === "text" && child.text?.trim()) add(valueTag(options), child);
  }
  return members;
}
