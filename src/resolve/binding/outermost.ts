import type { Source } from "../../../runtime/script/binder.js";
import { type ParseOptions, parseStatements } from "../../parse/index.js";
import type * as Syntax from "../../syntax/index.js";
import { markersIn } from "../../syntax/walk.js";
import { inSource } from "../../text/places.js";

export interface OutermostStatement {
  readonly syntax: Syntax.Statement;
  /** Its parameters. Positions count through the whole text. */
  readonly keys: readonly (string | number)[];
}

export function outermostStatements(source: Source, options?: ParseOptions): OutermostStatement[] {
  let taken = 0;
  return inSource(source, () =>
    parseStatements(source.text, options).map((syntax) => ({
      syntax,
      keys: markerKeys(syntax).map((key) => (typeof key === "string" ? key : taken++)),
    })),
  );
}

export const markerKeys = (syntax: Syntax.Statement): (string | number)[] => [
  ...new Set(markersIn(syntax).map(({ key }) => key)),
];
