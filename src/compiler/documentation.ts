import type { Place } from "../../runtime/errors/index.js";
import type { Source } from "../../runtime/script/binder.js";
import { outermostStatements } from "../resolve/binding/outermost.js";
import type * as Syntax from "../syntax/index.js";
import { type Node, nodesIn } from "../syntax/walk.js";
import { placeAt } from "../text/places.js";
import { Comments } from "./comments.js";
import { type ParameterTag, parameterTagsIn, splitTag } from "./parameter-tags.js";

/** The widest piece of syntax that starts at a place. */
interface Entry {
  readonly node: Node;
  readonly source: Source;
  readonly comments: Comments;
}

const SUMMARY_LENGTH = 90;

const keyOf = ({ file, cell, line, column }: Place): string => `${line}:${column}:${cell}:${file}`;

/** What the comments of a file say about its parts. Typed trees keep only places, so those are the way back. */
export class Documentation {
  readonly script: string | undefined;
  private readonly entries = new Map<string, Entry>();
  private readonly tags: readonly ParameterTag[];

  constructor(sources: readonly Source[]) {
    this.tags = sources.flatMap(parameterTagsIn);
    const openings = sources.map((source) => this.read(source));
    this.script = openings[0];
  }

  /** Gives the source's opening comment, unless that belongs to a procedure. */
  private read(source: Source): string | undefined {
    const comments = new Comments(source.text);
    const statements = outermostStatements(source).map(({ syntax }) => syntax);
    for (const node of nodesIn(statements)) {
      const place = placeAt(source, node.span.start);
      // A node comes before those inside it.
      if (place && !this.entries.has(keyOf(place))) this.entries.set(keyOf(place), { node, source, comments });
    }
    const [first] = statements;
    const opening = comments.opening();
    return first?.kind === "createProcedure" && comments.above(first.span.start) === opening ? undefined : opening;
  }

  private at(place: Place | undefined): Entry | undefined {
    return place && this.entries.get(keyOf(place));
  }

  marker(name: string): string | undefined {
    const tag = this.tags.find((other) => other.name === name);
    return (tag && splitTag(tag).description) || undefined;
  }

  statement(place: Place | undefined): string | undefined {
    const entry = this.at(place);
    return entry?.comments.about(entry.node.span);
  }

  /** The start of a statement's text, on one line. */
  summary(place: Place): string {
    const entry = this.at(place);
    const [first, ...rest] = entry?.source.text.slice(entry.node.span.start, entry.node.span.end).split("\n", 2) ?? [
      "",
    ];
    return first.slice(0, SUMMARY_LENGTH).trim() + (rest.length > 0 || first.length > SUMMARY_LENGTH ? " …" : "");
  }

  /** For a parameter of the procedure at `place`: its COMMENT, the comment beside it, or else a tag above the procedure. */
  parameter(place: Place | undefined, name: string): string | undefined {
    const entry = this.at(place);
    if (entry?.node.kind !== "createProcedure") return undefined;
    const { node, source, comments } = entry;
    const isAbove = ({ offset }: ParameterTag): boolean =>
      offset < node.span.start && !/;\s*\n/.test(source.text.slice(offset, node.span.start));
    const tag = this.tags.findLast((other) => other.name === name && other.source === source && isAbove(other));
    const syntax = node.parameters.find((parameter) => parameter.name === name);
    return syntax?.comment ?? (syntax && comments.about(syntax.span)) ?? tag?.text;
  }

  /** For a column of the query at `place`. The outermost SELECT that comments on that name wins. */
  column(place: Place | undefined, name: string): string | undefined {
    const entry = this.at(place);
    if (!entry) return undefined;
    const selects = nodesIn(entry.node).filter((node: { kind: string }) => node.kind === "select");
    return (selects as unknown as Syntax.Select[])
      .flatMap(({ items }) => items)
      .filter((item) => nameOf(item, entry.source).toLowerCase() === name.toLowerCase())
      .map(({ span }) => entry.comments.about(span))
      .find((comment) => comment !== undefined);
  }
}

const nameOf = ({ alias, span }: Syntax.SelectItem, { text }: Source): string =>
  alias ?? text.slice(span.start, span.end).replace(/^[\w`.]*\.(?=[\w`]+$)|`/g, "");
