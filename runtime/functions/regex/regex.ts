import { COLLECTION_SIZE, checkLimit, PATTERN_LENGTH } from "../../limits.js";
import { remembering } from "../../values/remembering.js";
import { isNarrow, widthAt } from "../strings/code-points.js";
import { Matcher, type RegexMatch } from "./matcher.js";
import { type NativeRegex, nativeRegex } from "./native.js";
import { parseRegex } from "./parse.js";
import { compileProgram, type Program } from "./program.js";
import type { ParsedRegex } from "./syntax.js";

/** A regular expression in Java's syntax. For each text it picks an engine that cannot hang on it. */
class Regex {
  readonly parsed: ParsedRegex;
  private readonly native: NativeRegex | undefined;
  private program: Program | undefined;

  constructor(pattern: string) {
    checkLimit(PATTERN_LENGTH, pattern.length);
    this.parsed = parseRegex(pattern);
    this.native = nativeRegex(this.parsed.root);
  }

  private engineFor(text: string): RegExp | Matcher {
    const { native } = this;
    // V8 can find an empty match between the two halves of a surrogate pair.
    if (native && text.length <= native.longestText && (!native.mayBeEmpty || isNarrow(text))) return native.expression;
    this.program ??= compileProgram(this.parsed);
    return new Matcher(this.program, text);
  }

  test(text: string): boolean {
    const engine = this.engineFor(text);
    if (engine instanceof Matcher) return engine.find(0) !== null;
    engine.lastIndex = 0;
    return engine.test(text);
  }

  first(text: string): RegexMatch | null {
    return findWith(this.engineFor(text), text, 0);
  }

  /** Visits the matches from left to right, each with its end, until `visit` returns false. */
  forEach(text: string, visit: (match: RegexMatch, end: number) => unknown): void {
    const engine = this.engineFor(text);
    for (let from = 0, count = 1; from <= text.length; count++) {
      const match = findWith(engine, text, from);
      if (match === null) return;
      checkLimit(COLLECTION_SIZE, count);
      const end = match.index + (match[0] as string).length;
      if (visit(match, end) === false) return;
      from = end > match.index ? end : end + widthAt(text, end);
    }
  }
}

function findWith(engine: RegExp | Matcher, text: string, from: number): RegexMatch | null {
  if (engine instanceof Matcher) return engine.find(from);
  engine.lastIndex = from;
  return engine.exec(text);
}

export const regexOf = /* @__PURE__ */ remembering((pattern) => new Regex(pattern));
