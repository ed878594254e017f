// Datetime patterns are those of Java's DateTimeFormatter, less the letters that Spark bans.

import {
  type Condition,
  condition,
  INCONSISTENT_BEHAVIOR_CROSS_VERSION,
  INVALID_DATETIME_PATTERN,
} from "../../errors/index.js";
import { checkLimit, type Limit } from "../../limits.js";

const PATTERN_LENGTH: Limit = { on: "the length of a datetime pattern", maximum: 1000 };

export interface PatternField {
  readonly kind: "field";
  /** `u` is a year that may be 0 or negative, which is what `y` means in a pattern with no era. */
  readonly letter: string;
  readonly count: number;
}

export type PatternPart =
  | PatternField
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "optional"; readonly parts: readonly PatternPart[] };

// biome-ignore format: a table
const MOST_LETTERS: Readonly<Record<string, number>> = {
  G: 4, y: 6, Q: 4, q: 4, M: 4, L: 4, D: 3, d: 2, E: 4, F: 1, g: 19,
  a: 1, H: 2, h: 2, K: 2, k: 2, m: 2, s: 2, S: 9, V: 2, v: 4, z: 4, O: 4, X: 5, x: 5, Z: 5,
};

const TOKEN = /'((?:[^']|'')*)'|([a-zA-Z])\2*|./gs;

/** Spark blames its change of version for a pattern that Spark 2, with SimpleDateFormat, would have taken. */
function refuse(pattern: string, problem: string, subcondition = "WITH_SUGGESTION"): Condition {
  const detail = `The datetime pattern '${pattern}' is not valid: ${problem}.`;
  const unquoted = pattern.replace(/'[^']*'/g, " ");
  if (!/[^GyMdkHmsSEDFwWahKzZYuXL\W\d_]|XXXX|'/.test(unquoted)) {
    return condition(INCONSISTENT_BEHAVIOR_CROSS_VERSION, { detail }, "DATETIME_PATTERN_RECOGNITION");
  }
  return subcondition === "DATETIME_WEEK_BASED_PATTERN"
    ? condition(INCONSISTENT_BEHAVIOR_CROSS_VERSION, { detail }, subcondition)
    : condition(INVALID_DATETIME_PATTERN, { detail }, subcondition);
}

function checkField(pattern: string, letter: string, count: number, parsing: boolean): void {
  if ("YWwuec".includes(letter)) {
    throw refuse(
      pattern,
      `'${letter}' counts by weeks. Write y for the year, or use extract`,
      "DATETIME_WEEK_BASED_PATTERN",
    );
  }
  if ("ABnNp".includes(letter)) throw refuse(pattern, `'${letter}' is not allowed`, "ILLEGAL_CHARACTER");
  if (parsing && "EFqQ".includes(letter))
    throw refuse(pattern, `'${letter}' is only for formatting`, "ILLEGAL_CHARACTER");
  const most = MOST_LETTERS[letter];
  if (most === undefined) throw refuse(pattern, `'${letter}' has no meaning. Put plain text in single quotes`);
  const fits =
    letter === "V" ? count === 2 : letter === "O" || letter === "v" ? count === 1 || count === 4 : count <= most;
  if (fits) return;
  throw refuse(pattern, `there is no field ${letter.repeat(count)}`, "GyQqMLE".includes(letter) ? "LENGTH" : undefined);
}

export function readPattern(pattern: string, purpose: "formatting" | "parsing"): readonly PatternPart[] {
  checkLimit(PATTERN_LENGTH, pattern.length);
  const tokens = [...pattern.matchAll(TOKEN)];
  const hasEra = tokens.some(([, , letter]) => letter === "G");
  const sections: PatternPart[][] = [[]];
  for (const [token, quoted, letter] of tokens) {
    const parts = sections[sections.length - 1];
    if (letter !== undefined) {
      checkField(pattern, letter, token.length, purpose === "parsing");
      parts.push({ kind: "field", letter: letter === "y" && !hasEra ? "u" : letter, count: token.length });
    } else if (quoted !== undefined) {
      parts.push({ kind: "text", text: quoted.replaceAll("''", "'") || "'" });
    } else if (token === "[") {
      sections.push([]);
      parts.push({ kind: "optional", parts: sections[sections.length - 1] });
    } else if (token === "]" && sections.length > 1) {
      sections.pop();
    } else if ("'#{}]".includes(token)) {
      throw refuse(pattern, token === "'" ? "a quote is never closed" : `${token} must be in single quotes`);
    } else {
      parts.push({ kind: "text", text: token });
    }
  }
  return sections[0];
}
