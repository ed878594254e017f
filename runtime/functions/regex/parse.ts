import { condition, NOT_IMPLEMENTED } from "../../errors/index.js";
import { lineEndsOf, readCharacter } from "./characters.js";
import { shorthandClass } from "./properties.js";
import { RegexScanner } from "./scanner.js";
import type { ParsedRegex, RegexNode } from "./syntax.js";

const WORD = "[\\p{L}\\p{Nd}_]";

/** Reads the syntax of `java.util.regex`. */
export function parseRegex(pattern: string): ParsedRegex {
  return new RegexParser(new RegexScanner(pattern)).parse();
}

class RegexParser {
  private groupCount = 0;
  private readonly groupNames = new Map<string, number>();

  constructor(private readonly scanner: RegexScanner) {}

  parse(): ParsedRegex {
    const root = this.choice();
    if (this.scanner.peek() !== "") throw this.scanner.invalid("a ) closes nothing");
    return { root, groupCount: this.groupCount, groupNames: this.groupNames };
  }

  private choice(): RegexNode {
    const items = [this.sequence()];
    while (this.scanner.take(/\|/y)) items.push(this.sequence());
    return items.length === 1 ? items[0] : { kind: "choice", items };
  }

  private sequence(): RegexNode {
    const items: RegexNode[] = [];
    while (!"|)".includes(this.scanner.peek())) {
      const flags = this.scanner.take(/\(\?([idmsuxUc]*)(?:-([idmsuxUc]*))?\)/y);
      if (flags) this.setFlags(flags[1], flags[2]);
      else items.push(this.repeated(this.atom()));
    }
    return items.length === 1 ? items[0] : { kind: "sequence", items };
  }

  private repeated(body: RegexNode): RegexNode {
    const match = this.scanner.take(/(?:([*+?])|\{(\d+)(,?)(\d*)\})([?+]?)/y);
    if (!match) {
      if (this.scanner.peek() === "{") throw this.scanner.invalid("a { starts no count of repetitions");
      return body;
    }
    const [, symbol, from, comma, to, manner] = match;
    const minimum = symbol ? Number(symbol === "+") : Number(from);
    const maximum = symbol === "?" ? 1 : symbol || (comma && !to) ? Number.POSITIVE_INFINITY : Number(to || from);
    if (maximum < minimum || Number(to || from) > 2147483647) throw this.scanner.invalid("a count is out of range");
    const repetition: RegexNode = { kind: "repetition", minimum, maximum, lazy: manner === "?", body };
    return manner === "+" ? { kind: "atomic", body: repetition } : repetition;
  }

  private atom(): RegexNode {
    const { scanner } = this;
    if ("*+?".includes(scanner.peek())) throw scanner.invalid(`a ${scanner.peek()} has nothing to repeat`);
    // Java takes a count after nothing as a count of empty matches.
    if (scanner.peek() === "{") return { kind: "sequence", items: [] };
    if (scanner.take(/\(/y)) return scanner.nested(() => this.group());
    const anchor = scanner.take(/[$^]|\\[AbBzZ]/y)?.[0];
    if (anchor) return { kind: "anchor", source: this.anchorSource(anchor) };
    return this.backReference() ?? this.special() ?? { kind: "character", source: readCharacter(scanner) };
  }

  private setFlags(added: string, removed = ""): void {
    this.scanner.flags = [...new Set(this.scanner.flags + added)].filter((flag) => !removed.includes(flag)).join("");
  }

  private group(): RegexNode {
    const { scanner } = this;
    const look = scanner.take(/\?(<?)([=!])/y);
    if (look) return { kind: "lookaround", behind: look[1] === "<", negated: look[2] === "!", body: this.groupBody() };
    if (scanner.take(/\?>/y)) return { kind: "atomic", body: this.groupBody() };
    const flags = scanner.take(/\?([idmsuxUc]*)(?:-([idmsuxUc]*))?:/y);
    if (flags) {
      this.setFlags(flags[1], flags[2]);
      return this.groupBody();
    }
    const group = ++this.groupCount;
    const name = scanner.take(/\?<([a-z][a-z\d]*)>/iy)?.[1];
    if (name !== undefined) {
      if (this.groupNames.has(name)) throw scanner.invalid(`two groups are named ${name}`);
      this.groupNames.set(name, group);
    }
    return { kind: "capture", group, body: this.groupBody() };
  }

  private groupBody(): RegexNode {
    const body = this.choice();
    if (!this.scanner.take(/\)/y)) throw this.scanner.invalid("a ( is never closed");
    return body;
  }

  private anchorSource(anchor: string): string {
    const ends = `[${lineEndsOf(this.scanner)}]`;
    const unbroken = this.scanner.has("d") ? "" : "(?<!\\r(?=\\n))";
    const perLine = this.scanner.has("m");
    if (anchor === "^" && perLine) return `(?:^|(?<=${ends}))${unbroken}(?!$)`;
    if (anchor === "$" && perLine) return `(?=${ends}|$)${unbroken}`;
    if (anchor === "^" || anchor === "\\A") return "^";
    if (anchor === "\\z") return "$";
    if (anchor === "\\b") return `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`;
    if (anchor === "\\B") return `(?:(?<=${WORD})(?=${WORD})|(?<!${WORD})(?!${WORD}))`;
    return `(?=${unbroken ? "\\r\\n$|" : ""}${ends}?$)${unbroken}`;
  }

  /** A second digit belongs to the number only if such a group has been opened. */
  private backReference(): RegexNode | undefined {
    const { scanner } = this;
    const match = scanner.take(/\\(?:([1-9])|k<(\w+)>)/y);
    if (!match) return undefined;
    let group = match[1] ? Number(match[1]) : this.groupNames.get(match[2]);
    if (group === undefined) throw scanner.invalid(`no group is named ${match[2]}`);
    while (match[1] && /\d/.test(scanner.peek()) && group * 10 + Number(scanner.peek()) <= this.groupCount) {
      group = group * 10 + Number(scanner.take(/\d/y));
    }
    return { kind: "backReference", group, ignoresCase: scanner.has("i") };
  }

  private special(): RegexNode | undefined {
    const name = this.scanner.take(/\\[GRX]/y)?.[0];
    if (name === undefined) return undefined;
    if (name !== "\\R") throw condition(NOT_IMPLEMENTED, { feature: `${name} in a regular expression` });
    return parseRegex(`\\r\\n|[${shorthandClass("v", false)}]`).root;
  }
}
