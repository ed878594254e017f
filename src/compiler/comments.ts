import type { Span } from "../../runtime/errors/index.js";
import { regionsOf } from "../sources/regions.js";

/** These speak to tools. */
const DIRECTIVE = /^\s*(sqlpsm-ignore\b|DBTITLE\b|Databricks notebook source)/;

/** The comments of a text, by the code that they stand next to. */
export class Comments {
  readonly spans: readonly Span[];
  private readonly byStart: ReadonlyMap<number, Span>;
  private readonly byEnd: ReadonlyMap<number, Span>;

  constructor(private readonly text: string) {
    this.spans = regionsOf(text).filter(({ kind, start }) => kind === "comment" && !text.startsWith("/*+", start));
    this.byStart = new Map(this.spans.map((span) => [span.start, span]));
    this.byEnd = new Map(this.spans.map((span) => [this.skipBack(span.end), span]));
  }

  /** The comments on the lines just above a piece of code, or else the one that ends its last line. */
  about(span: Span): string | undefined {
    return this.above(span.start) ?? this.after(span.end);
  }

  above(offset: number): string | undefined {
    const found: Span[] = [];
    for (let next = offset; ; ) {
      const end = this.skipBack(next);
      const comment = this.byEnd.get(end);
      if (!comment || hasBlankLine(this.text.slice(end, next)) || !this.startsLine(comment.start)) break;
      found.unshift(comment);
      next = comment.start;
    }
    return this.proseOf(found);
  }

  /** The first paragraph of comments, where nothing else comes before it. */
  opening(): string | undefined {
    const found: Span[] = [];
    for (const comment of this.spans) {
      const gap = this.text.slice(found.at(-1)?.end ?? 0, comment.start);
      if (gap.trim() !== "" || (found.length > 0 && hasBlankLine(gap))) break;
      found.push(comment);
    }
    return this.proseOf(found);
  }

  private after(offset: number): string | undefined {
    const gap = /[ \t]*[,;]?[ \t]*/y;
    gap.lastIndex = offset;
    gap.test(this.text);
    const comment = this.byStart.get(gap.lastIndex);
    return comment && this.proseOf([comment]);
  }

  private skipBack(offset: number): number {
    let position = offset;
    while (position > 0 && /\s/.test(this.text[position - 1])) position--;
    return position;
  }

  private startsLine(offset: number): boolean {
    const end = this.skipBack(offset);
    return end === 0 || this.text.slice(end, offset).includes("\n");
  }

  private proseOf(spans: readonly Span[]): string | undefined {
    const lines = spans.flatMap(({ start, end }) => linesOf(this.text.slice(start, end)));
    const prose = lines.filter((line) => !DIRECTIVE.test(line) && !/^@param\b|^[-=*#]{3,}$/.test(line));
    return prose.join("\n").trim() || undefined;
  }
}

const hasBlankLine = (gap: string): boolean => /\n[ \t\r]*\n/.test(gap);

function linesOf(comment: string): string[] {
  if (comment.startsWith("--")) return [comment.replace(/^-+/, "").trim()];
  const lines = comment.slice(2, -2).split(/\r?\n/);
  return lines.map((line) => line.trim().replace(/^\*+ ?/, ""));
}
