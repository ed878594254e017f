import { type Condition, condition, INVALID_PARAMETER_VALUE } from "../../errors/index.js";
import { checkLimit, type Limit } from "../../limits.js";

const NESTING: Limit = { on: "the nesting of a regular expression", maximum: 200 };

/** A position in a pattern, with the inline flags that hold there. */
export class RegexScanner {
  flags = "";
  private offset = 0;
  private depth = 0;
  private readonly text: string;

  constructor(private readonly pattern: string) {
    const quote = (text: string): string =>
      text.replace(/[^a-z\x80-\uffff]/gi, (unit) => `\\x{${unit.charCodeAt(0).toString(16)}}`);
    this.text = pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (whole, quoted) =>
      quoted === undefined ? whole : quote(quoted),
    );
  }

  has(flag: string): boolean {
    return this.flags.includes(flag);
  }

  /** The next UTF-16 unit, or "" at the end. */
  peek(): string {
    if (this.has("x")) while (this.takeHere(/\s+|#.*/y));
    return this.text.charAt(this.offset);
  }

  /** Consumes what a sticky expression matches next. */
  take(token: RegExp): RegExpExecArray | null {
    this.peek();
    return this.takeHere(token);
  }

  /** As `take`, but white space counts even under the flag `x`. */
  takeHere(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.offset;
    const match = token.exec(this.text);
    if (match) this.offset = token.lastIndex;
    return match;
  }

  /** Reads something in brackets. Flags set inside end with it. */
  nested<Result>(read: () => Result): Result {
    const flags = this.flags;
    checkLimit(NESTING, ++this.depth);
    const result = read();
    this.depth--;
    this.flags = flags;
    return result;
  }

  invalid(reason: string): Condition {
    const detail = `'${this.pattern}' is not a valid regular expression: ${reason}.`;
    return condition(INVALID_PARAMETER_VALUE, { detail }, "PATTERN");
  }
}
