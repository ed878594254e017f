import { Condition, type Place, type Span } from "../../runtime/errors/index.js";
import type { Source } from "../../runtime/script/binder.js";

const lineStarts = new WeakMap<Source, number[]>();

function lineStartsOf(source: Source): number[] {
  const known = lineStarts.get(source);
  if (known) return known;
  const starts = [0, ...Array.from(source.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  lineStarts.set(source, starts);
  return starts;
}

export function placeAt(source: Source, offset: number): Place | undefined {
  const { start } = source;
  if (!start) return undefined;
  const starts = lineStartsOf(source);
  let line = 0;
  for (let beyond = starts.length; beyond - line > 1; ) {
    const middle = (line + beyond) >>> 1;
    if (starts[middle] <= offset) line = middle;
    else beyond = middle;
  }
  return { ...start, line: start.line + line, column: offset - starts[line] + (line === 0 ? start.column : 1) };
}

export function excerpt(source: Source, span: Span): Source {
  return { text: source.text.slice(span.start, span.end), start: placeAt(source, span.start) };
}

/** Runs a piece of the front end on a source, and gives what it raises a place there. */
export function inSource<Result>(source: Source, work: () => Result, fallback = 0): Result {
  try {
    return work();
  } catch (raised) {
    if (raised instanceof Condition) raised.place ??= placeAt(source, raised.span?.start ?? fallback);
    throw raised;
  }
}
