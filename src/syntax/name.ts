import type { Span } from "../../runtime/errors/condition.js";
import type { Expression } from "./expression.js";

export interface Located {
  readonly span: Span;
}

/** One word of a name, without its backticks and in the case it was written in. */
export interface Identifier extends Located {
  readonly text: string;
}

/** `IDENTIFIER('a.b')` with only string literals inside is folded by the parser, and so is a `PlainName`. */
export type Name = PlainName | ComputedName;

export interface PlainName extends Located {
  readonly kind: "parts";
  readonly parts: readonly string[];
}

/** `IDENTIFIER(expression)` */
export interface ComputedName extends Located {
  readonly kind: "computed";
  readonly expression: Expression;
}

/** An entry of TBLPROPERTIES, OPTIONS, TAGS and the like. Values that are not strings are kept as written. */
export interface Property {
  readonly key: string;
  readonly value: string | undefined;
}
