import type { Span } from "../../runtime/errors/index.js";

/** A stretch of SQL text that is all code, one comment, or one string or name in quotes. */
export interface Region extends Span {
  readonly kind: "code" | "comment" | "quoted";
}

/** Tells code from comments and quotes in text that cannot be parsed yet, since it holds placeholders. */
export function regionsOf(text: string): Region[] {
  const regions: Region[] = [];
  const opening = /--|\/\*|\b[rR]['"]|['"`]/g;
  let position = 0;
  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    const [opener] = found;
    const end = endOf(text, opener, opening.lastIndex);
    regions.push({ kind: "code", start: position, end: found.index });
    regions.push({ kind: opener === "--" || opener === "/*" ? "comment" : "quoted", start: found.index, end });
    position = end;
    opening.lastIndex = end;
  }
  regions.push({ kind: "code", start: position, end: text.length });
  return regions.filter(({ start, end }) => start < end);
}

const STOPS: Readonly<Record<string, RegExp>> = {
  "--": /\n/g,
  "/*": /\/\*|\*\//g,
  "'": /\\.|'/gs,
  '"': /\\.|"/gs,
  "`": /`/g,
};

function endOf(text: string, opener: string, from: number): number {
  const stops = new RegExp(STOPS[opener] ?? opener[1], "gs");
  stops.lastIndex = from;
  let depth = 1;
  for (let found = stops.exec(text); found; found = stops.exec(text)) {
    if (found[0] === "/*") depth++;
    else if (found[0][0] !== "\\" && --depth === 0) return opener === "--" ? found.index : stops.lastIndex;
  }
  return text.length;
}

/** The text with its comments turned to spaces, so that offsets stay as they are. */
export const withoutComments = (text: string, regions: readonly Region[]): string =>
  regions
    .map(({ kind, start, end }) => (kind === "comment" ? " ".repeat(end - start) : text.slice(start, end)))
    .join("");
