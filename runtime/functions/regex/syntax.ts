/** A regular expression with its flags applied. Each `source` is in JavaScript's syntax, for the flag `u`. */
export type RegexNode =
  /** Consumes one code point. */
  | { readonly kind: "character"; readonly source: string }
  /** Consumes nothing. */
  | { readonly kind: "anchor"; readonly source: string }
  | { readonly kind: "sequence" | "choice"; readonly items: readonly RegexNode[] }
  | { readonly kind: "capture"; readonly group: number; readonly body: RegexNode }
  | { readonly kind: "backReference"; readonly group: number; readonly ignoresCase: boolean }
  | { readonly kind: "atomic"; readonly body: RegexNode }
  | Lookaround
  | Repetition;

export interface Lookaround {
  readonly kind: "lookaround";
  readonly behind: boolean;
  readonly negated: boolean;
  readonly body: RegexNode;
}

export interface Repetition {
  readonly kind: "repetition";
  readonly minimum: number;
  readonly maximum: number;
  readonly lazy: boolean;
  readonly body: RegexNode;
}

export interface ParsedRegex {
  readonly root: RegexNode;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
}

/** The fewest and the most code points that a node can consume. */
export function widthOf(node: RegexNode): readonly [number, number] {
  switch (node.kind) {
    case "character":
      return [1, 1];
    case "anchor":
    case "lookaround":
      return [0, 0];
    case "backReference":
      return [0, Number.POSITIVE_INFINITY];
    case "sequence":
      return node.items.map(widthOf).reduce((sum, width) => [sum[0] + width[0], sum[1] + width[1]], [0, 0]);
    case "choice":
      return node.items.map(widthOf).reduce((all, width) => [Math.min(all[0], width[0]), Math.max(all[1], width[1])]);
    case "repetition": {
      const [fewest, most] = widthOf(node.body);
      return [fewest * node.minimum, most && node.maximum && most * node.maximum];
    }
    default:
      return widthOf(node.body);
  }
}
