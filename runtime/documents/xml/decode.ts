// from_xml.

import type { DataType, StructType } from "../../values/types.js";
import type { Row, Value } from "../../values/value.js";
import {
  corruptRecordField,
  type DocumentOptions,
  failsFast,
  raiseMalformedRecord,
  withCorruptRecord,
} from "../options.js";
import { readScalar } from "../scalars.js";
import { xmlToVariant } from "./infer.js";
import { membersOf, readRootElement, textOf } from "./members.js";
import { elementsIn, type XmlNode } from "./tree.js";

function markupOf(node: XmlNode): string {
  if (node.kind !== "element") return node.kind === "text" ? (node.text ?? "") : "";
  const attributes = node.attributes.map(({ name, text }) => ` ${name}="${text}"`).join("");
  return `<${node.name}${attributes}>${node.children.map(markupOf).join("")}</${node.name}>`;
}

/** Reads one record. Spark keeps what came before the first bad value, and nothing after it. */
class Decoder {
  failed = false;

  constructor(
    private readonly options: DocumentOptions,
    private readonly timeZone: string,
  ) {}

  struct(element: XmlNode, { fields }: StructType): Row {
    const row: Value[] = fields.map(() => null);
    const names = fields.map(({ name }) => name.toLowerCase());
    const members = [...membersOf(element, this.options)]
      .flatMap(([name, nodes]) => nodes.map((node) => ({ node, position: names.indexOf(name.toLowerCase()) })))
      .filter(({ position }) => position >= 0)
      .sort((left, right) => left.node.order - right.node.order);
    for (const { node, position } of members) {
      const { type } = fields[position];
      const value = this.value(node, type.kind === "array" ? type.element : type);
      if (this.failed) break;
      if (type.kind !== "array") row[position] = value;
      else if (row[position] === null) row[position] = [value];
      else (row[position] as Value[]).push(value);
    }
    return row;
  }

  private value(node: XmlNode, type: DataType): Value {
    switch (type.kind) {
      case "struct":
        return this.struct(node, type);
      case "variant":
        return xmlToVariant(node, this.options);
      case "array":
        return elementsIn(node).map((element) => this.value(element, type.element));
      case "map": {
        const members = membersOf(node, this.options);
        const values = [...members.values()].map((nodes) => this.value(nodes[nodes.length - 1], type.value));
        return values.length === 0 ? null : { keys: [...members.keys()], values };
      }
      default:
        return this.scalar(node, type);
    }
  }

  private scalar(node: XmlNode, type: DataType): Value {
    const hasMarkup = elementsIn(node).length > 0;
    if (hasMarkup && type.kind === "string") return node.children.map(markupOf).join("");
    const text = textOf(node, this.options);
    if (!hasMarkup && (text === null || (text === "" && type.kind !== "string"))) return null;
    const value = hasMarkup || text === null ? null : this.read(text, type);
    this.failed ||= value === null;
    return value;
  }

  private read(text: string, type: DataType): Value {
    if (type.kind === "boolean" && !/^(true|false|0|1)$/i.test(text)) return null;
    return readScalar(
      ["decimal", "double", "float"].includes(type.kind) ? text.replaceAll(",", "") : text,
      type,
      this.options,
      this.timeZone,
    );
  }
}

export function fromXml(text: string, type: DataType, options: DocumentOptions, timeZone: string): Value {
  const root = readRootElement(text);
  if (!root && failsFast(options)) raiseMalformedRecord(text);
  if (type.kind !== "struct") return root ? xmlToVariant(root, options) : null;
  const decoder = new Decoder(options, timeZone);
  const row = root ? decoder.struct(root, type) : type.fields.map(() => null);
  if (decoder.failed && failsFast(options)) raiseMalformedRecord(text);
  return withCorruptRecord(row, corruptRecordField(type, options), !root || decoder.failed ? text : null);
}
