// XML as Spark reads it: namespaces are not resolved, so a prefix is only a part of a name.

import { parseXml, XmlComment, type XmlDocument, XmlElement, XmlError, XmlText } from "@rgrove/parse-xml";
import { checkLimit } from "../../limits.js";
import { DOCUMENT_DEPTH } from "../json/tree.js";

export interface XmlNode {
  readonly kind: "document" | "element" | "attribute" | "text" | "comment" | "processing-instruction";
  readonly name: string;
  /** NULL for a document or an element. */
  readonly text: string | null;
  readonly parent: XmlNode | undefined;
  readonly attributes: XmlNode[];
  readonly children: XmlNode[];
  /** Its place in the document. */
  readonly order: number;
}

type Parsed = XmlDocument["children"][number] | XmlElement["children"][number];

function treeOf(parsed: XmlDocument): XmlNode {
  let order = 0;
  const node = (kind: XmlNode["kind"], name: string, text: string | null, parent?: XmlNode): XmlNode => ({
    kind,
    name,
    text,
    parent,
    attributes: [],
    children: [],
    order: order++,
  });
  const convert = (part: Parsed, parent: XmlNode, depth: number): XmlNode => {
    if (part instanceof XmlText) return node("text", "", part.text, parent);
    if (part instanceof XmlComment) return node("comment", "", part.content, parent);
    if (!(part instanceof XmlElement)) {
      return node(
        "processing-instruction",
        "name" in part ? part.name : "",
        "content" in part ? part.content : "",
        parent,
      );
    }
    checkLimit(DOCUMENT_DEPTH, depth);
    const element = node("element", part.name, null, parent);
    for (const [name, text] of Object.entries(part.attributes))
      element.attributes.push(node("attribute", name, text, element));
    for (const child of part.children) element.children.push(convert(child, element, depth + 1));
    return element;
  };
  const document = node("document", "", null);
  for (const child of parsed.children) document.children.push(convert(child, document, 1));
  return document;
}

/** `undefined` for text that is not well formed. No entity of a DOCTYPE is ever expanded. */
export function readXml(text: string, preserveComments = false): XmlNode | undefined {
  try {
    return treeOf(parseXml(text, { preserveComments }));
  } catch (raised) {
    if (raised instanceof XmlError) return undefined;
    throw raised;
  }
}

export const elementsIn = ({ children }: XmlNode): XmlNode[] => children.filter(({ kind }) => kind === "element");

export const textWithin = (node: XmlNode): string =>
  node.text ??
  node.children.map((child) => (child.kind === "text" || child.kind === "element" ? textWithin(child) : "")).join("");

export const localNameOf = ({ name }: XmlNode): string => name.slice(name.indexOf(":") + 1);
