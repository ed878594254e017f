import { isJsonArray, type Json, JsonNumber, JsonObject } from "../../../runtime/documents/json/tree.js";
import { checkLimit, FILE_COLUMNS } from "../../../runtime/limits.js";
import { compareStrings } from "../../../runtime/values/compare.js";
import { arrayType, BOOLEAN, type DataType, type Field, STRING, structType } from "../../../runtime/values/types.js";
import { nameKey } from "../../resolve/files/request.js";
import { EXACT_NUMBERS } from "../spellings/numbers.js";

type Kind = "null" | "boolean" | "number" | "array" | "object" | "text";

/** What has been met at one place in the records. Values of different kinds are kept as their JSON text. */
export class Shape {
  private kind: Kind = "null";
  private numbers = EXACT_NUMBERS;
  private readonly members = new Map<string, { readonly name: string; readonly shape: Shape }>();
  private element: Shape | undefined;

  add(json: Json): void {
    if (json === null || this.kind === "text") return;
    const kind = kindOf(json);
    this.kind = this.kind === "null" || this.kind === kind ? kind : "text";
    if (json instanceof JsonNumber) this.addNumber(json.text);
    else if (json instanceof JsonObject)
      for (const [at, name] of json.keys.entries()) this.member(name).add(json.values[at]);
    else if (isJsonArray(json)) {
      this.element ??= new Shape();
      for (const element of json) this.element.add(element);
    }
  }

  /** In the order of their names, as Spark has them. */
  get fields(): Field[] {
    const fields = [...this.members.values()].map(({ name, shape }) => ({ name, type: shape.type }));
    return fields.sort((left, right) => compareStrings(left.name, right.name));
  }

  get type(): DataType {
    switch (this.kind) {
      case "boolean":
        return BOOLEAN;
      case "number":
        return this.numbers[0]?.type ?? STRING;
      case "array":
        return arrayType(this.element?.type ?? STRING);
      case "object":
        return this.members.size > 0 ? structType(this.fields) : STRING;
      default:
        return STRING;
    }
  }

  private addNumber(text: string): void {
    // Every type holds a short whole number.
    if (/^-?\d{1,15}$/.test(text)) return;
    if (this.numbers.some(({ read }) => read(text) === null))
      this.numbers = this.numbers.filter(({ read }) => read(text) !== null);
  }

  private member(name: string): Shape {
    const known = this.members.get(name) ?? this.members.get(nameKey(name));
    if (known) return known.shape;
    const shape = new Shape();
    this.members.set(nameKey(name), { name, shape });
    checkLimit(FILE_COLUMNS, this.members.size);
    return shape;
  }
}

function kindOf(json: Json): Kind {
  if (json instanceof JsonNumber) return "number";
  if (json instanceof JsonObject) return "object";
  return typeof json === "boolean" ? "boolean" : typeof json === "string" ? "text" : "array";
}
