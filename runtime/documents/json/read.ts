import { checkLimit } from "../../limits.js";
import { DOCUMENT_DEPTH, type Json, JsonNumber, JsonObject } from "./tree.js";

/** What is taken besides standard JSON. */
export interface JsonDialect {
  readonly singleQuotes?: boolean;
  readonly controlCharacters?: boolean;
  readonly comments?: boolean;
  readonly unquotedNames?: boolean;
  readonly leadingZeros?: boolean;
  readonly nonNumericNumbers?: boolean;
  readonly anyEscape?: boolean;
}

const ESCAPES: Readonly<Record<string, string>> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  "/": "/",
  "\\": "\\",
  '"': '"',
};

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])/y;
const NUMBER_WITH_ZEROS = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])/y;
const NON_NUMERIC_NUMBER = /NaN|[+-]?Infinity|[+-]INF/y;
const WORD = /(?:true|false|null)(?!\w)/y;
const UNQUOTED_NAME = /[\p{L}\p{N}_$@#*+-]+/uy;
const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//y;

/** Each method gives `undefined` for text that is not JSON. */
export class JsonReader {
  position = 0;

  constructor(
    private readonly text: string,
    private readonly dialect: JsonDialect,
  ) {}

  value(depth: number): Json | undefined {
    const next = this.peek();
    if (next === "{") return this.object(depth + 1);
    if (next === "[") return this.array(depth + 1);
    if (next === '"' || next === "'") return this.string(next);
    const number = this.match(this.dialect.leadingZeros ? NUMBER_WITH_ZEROS : NUMBER);
    if (number !== undefined) return new JsonNumber(number);
    const word = this.match(WORD);
    if (word !== undefined) return word === "null" ? null : word === "true";
    const special = this.dialect.nonNumericNumbers ? this.match(NON_NUMERIC_NUMBER) : undefined;
    return special === undefined ? undefined : new JsonNumber(special.replace("INF", "Infinity"));
  }

  private array(depth: number): Json | undefined {
    checkLimit(DOCUMENT_DEPTH, depth);
    this.position++;
    const elements: Json[] = [];
    if (this.skip("]")) return elements;
    do {
      const element = this.value(depth);
      if (element === undefined) return undefined;
      elements.push(element);
    } while (this.skip(","));
    return this.skip("]") ? elements : undefined;
  }

  private object(depth: number): Json | undefined {
    checkLimit(DOCUMENT_DEPTH, depth);
    this.position++;
    const keys: string[] = [];
    const values: Json[] = [];
    if (this.skip("}")) return new JsonObject(keys, values);
    do {
      const key = this.name();
      const value = key !== undefined && this.skip(":") ? this.value(depth) : undefined;
      if (key === undefined || value === undefined) return undefined;
      keys.push(key);
      values.push(value);
    } while (this.skip(","));
    return this.skip("}") ? new JsonObject(keys, values) : undefined;
  }

  private name(): string | undefined {
    const next = this.peek();
    if (next === '"' || next === "'") return this.string(next);
    return this.dialect.unquotedNames ? this.match(UNQUOTED_NAME) : undefined;
  }

  private string(quote: string): string | undefined {
    if (quote === "'" && !this.dialect.singleQuotes) return undefined;
    const { text } = this;
    let content = "";
    let start = ++this.position;
    while (this.position < text.length) {
      const character = text[this.position++];
      if (character === quote) return content + text.slice(start, this.position - 1);
      if (character < " " && !this.dialect.controlCharacters) return undefined;
      if (character !== "\\") continue;
      content += text.slice(start, this.position - 1);
      const escaped = this.escape();
      if (escaped === undefined) return undefined;
      content += escaped;
      start = this.position;
    }
    return undefined;
  }

  private escape(): string | undefined {
    const letter = this.text[this.position++];
    if (letter === "u") {
      const digits = this.match(/[\da-f]{4}/iy);
      return digits && String.fromCharCode(Number.parseInt(digits, 16));
    }
    return (
      ESCAPES[letter] ?? (this.dialect.anyEscape || (letter === "'" && this.dialect.singleQuotes) ? letter : undefined)
    );
  }

  private match(pattern: RegExp): string | undefined {
    const start = this.position;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return undefined;
    this.position = pattern.lastIndex;
    return this.text.slice(start, this.position);
  }

  /** The next character that is no white space. */
  peek(): string | undefined {
    for (;;) {
      const next = this.text[this.position];
      if (next === " " || next === "\n" || next === "\t" || next === "\r") this.position++;
      else if (next !== "/" || !this.dialect.comments || this.match(COMMENT) === undefined) return next;
    }
  }

  skip(character: string): boolean {
    if (this.peek() !== character) return false;
    this.position++;
    return true;
  }
}

/** The first value in the text, or `undefined` if that is not JSON. Like Spark, it ignores whatever follows. */
export function readJson(text: string, dialect: JsonDialect): Json | undefined {
  return new JsonReader(text, dialect).value(0);
}
