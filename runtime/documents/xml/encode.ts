// to_xml.

import { condition, INVALID_PARAMETER_VALUE } from "../../errors/index.js";
import { withinLength } from "../../functions/strings/building.js";
import { formatValue } from "../../values/format.js";
import type { DataType } from "../../values/types.js";
import type { MapValue, Row, Value, Variant } from "../../values/value.js";
import { writeAtom } from "../atoms.js";
import { type DocumentOptions, isOn } from "../options.js";
import { attributePrefix, valueTag } from "./members.js";

interface Member {
  readonly name: string;
  readonly value: Value;
  readonly type: DataType;
}

const member = (name: string, value: Value, type: DataType): Member =>
  type.kind === "variant" && value !== null ? { name, ...(value as Variant) } : { name, value, type };

const ESCAPES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const escapeCharacter = (character: string): string =>
  ESCAPES[character] ?? `&#x${character.charCodeAt(0).toString(16)};`;
const escapeText = (text: string): string => text.replace(/[&<\r]|(?<=^|\])>/g, escapeCharacter);
const escapeAttribute = (text: string): string => text.replace(/[&<"\t\n\r]/g, escapeCharacter);

class Encoder {
  private readonly indent: string;

  constructor(
    private readonly options: DocumentOptions,
    private readonly timeZone: string,
  ) {
    this.indent = options.indent ?? "    ";
  }

  /** `margin` is the line break and the indentation before the element. */
  element(element: Member, margin: string): string {
    const name = this.checked(element.name);
    const members = this.membersOf(element);
    if (!members) return `<${name}>${escapeText(this.text(element))}</${name}>`;
    const prefix = attributePrefix(this.options);
    const inner = margin + this.indent;
    let [attributes, content, closing] = ["", "", ""];
    for (const part of members) {
      if (part.value === null && this.options.nullvalue === undefined) continue;
      if (part.name === valueTag(this.options)) content += escapeText(this.text(part));
      else if (prefix !== "" && part.name.startsWith(prefix)) {
        attributes += ` ${this.checked(part.name.slice(prefix.length))}="${escapeAttribute(this.text(part))}"`;
      } else {
        for (const child of this.repeated(part, part.name)) {
          content = withinLength(content + inner + this.element(child, inner));
          closing = margin;
        }
      }
    }
    return content === "" ? `<${name}${attributes}/>` : `<${name}${attributes}>${content}${closing}</${name}>`;
  }

  /** An array is one element for each of its values. */
  private repeated(part: Member, name: string): Member[] {
    const { value, type } = part;
    if (type.kind !== "array" || value === null) return [part];
    const elements = (value as Row).map((element) => member(name, element, type.element));
    return elements.filter((element) => element.value !== null || this.options.nullvalue !== undefined);
  }

  private membersOf(element: Member): Member[] | undefined {
    const { value, type } = element;
    if (value === null) return undefined;
    if (type.kind === "array") return [{ ...element, name: this.options.arrayelementname ?? "item" }];
    if (type.kind === "struct")
      return type.fields.map((field, index) => member(field.name, (value as Row)[index], field.type));
    if (type.kind !== "map") return undefined;
    const { keys, values } = value as MapValue;
    return keys.map((key, index) => member(formatValue(key, type.key, this.timeZone), values[index], type.value));
  }

  private text({ value, type }: Member): string {
    return value === null ? (this.options.nullvalue ?? "") : writeAtom(value, type, this.options, this.timeZone);
  }

  private checked(name: string): string {
    if (/^[\p{L}_:][\p{L}\p{M}\p{N}_:.-]*$/u.test(name) || !isOn(this.options, "validatename", true)) return name;
    throw condition(INVALID_PARAMETER_VALUE, {
      detail: `In to_xml, '${name}' cannot name an element or an attribute.`,
    });
  }
}

export function toXml(value: Value, type: DataType, options: DocumentOptions, timeZone: string): string {
  const root = member(options.rowtag ?? "ROW", value, type);
  const encoder = new Encoder(options, timeZone);
  return options.indent === "" ? `${encoder.element(root, "")}\n` : encoder.element(root, "\n");
}
