import type { Condition } from "../../runtime/errors/index.js";
import type { Source } from "../../runtime/script/binder.js";
import { parseRecovering } from "../parse/index.js";
import type * as Syntax from "../syntax/index.js";

export interface Parsed {
  readonly source: Source;
  readonly statements: readonly Syntax.Statement[];
  readonly errors: readonly Condition[];
}

const MOST_REPAIRS = 20;
const STAND_IN = "VALUES 0";
const SIMPLE_STATEMENT =
  /(?<=(?:^|\b(?:BEGIN|ATOMIC|THEN|ELSE|DO|LOOP|REPEAT))(?:\s|--.*\n)*)\b(?:SELECT|SET|INSERT|UPDATE|DELETE|MERGE|CALL|EXECUTE)\b/i;

/** The parser gives up on a block at its first error. Blanking the broken statement lets it see the rest. */
export function parseTolerantly(source: Source): Parsed {
  const errors = new Map<number | undefined, Condition>();
  for (let text = source.text, repairs = 0; ; repairs++) {
    const parsed = parseRecovering(text);
    for (const error of parsed.errors) errors.set(error.span?.start, errors.get(error.span?.start) ?? error);
    const repaired = repairs < MOST_REPAIRS ? parsed.errors.reduce(withoutBrokenStatement, text) : text;
    if (repaired === text) return { source, statements: parsed.statements, errors: [...errors.values()] };
    text = repaired;
  }
}

/** It keeps every offset. Where the statement's ends are in doubt it changes nothing. */
function withoutBrokenStatement(text: string, { span }: Condition): string {
  const from = span ? text.lastIndexOf(";", span.start - 1) + 1 : 0;
  const end = span ? text.indexOf(";", span.start) : -1;
  const offset = span && end - from < 100_000 ? text.slice(from, span.start + 1).search(SIMPLE_STATEMENT) : -1;
  const broken = text.slice(from + offset, end);
  const isWhole = !/['"`]|--|\/\*|\bEND\s*(IF|WHILE|LOOP|FOR|REPEAT|$)/i.test(
    broken.replace(/'[^']*'|"[^"]*"|`[^`]*`|--.*\n/g, ""),
  );
  if (end < 0 || offset < 0 || broken.length < STAND_IN.length || !isWhole) return text;
  return text.slice(0, from + offset) + STAND_IN.padEnd(broken.length) + text.slice(end);
}
