import { condition, INVALID_QUERY_MIXED_QUERY_PARAMETERS } from "../../runtime/errors/index.js";
import type { Source } from "../../runtime/script/binder.js";
import { parseStatements } from "../parse/index.js";
import { inSource } from "../resolve/binding/places.js";
import type * as Syntax from "../syntax/index.js";
import { markersIn } from "../syntax/walk.js";

export interface OutermostStatement {
  readonly syntax: Syntax.Statement;
  /** Its parameters. Positions count through the whole text. */
  readonly keys: readonly (string | number)[];
}

export function outermostStatements(source: Source): OutermostStatement[] {
  let taken = 0;
  return inSource(source, () =>
    parseStatements(source.text).map((syntax) => ({
      syntax,
      keys: markerKeys(syntax).map((key) => (typeof key === "string" ? key : taken++)),
    })),
  );
}

/** The distinct markers of a statement, which are all names or all positions. */
export function markerKeys(syntax: Syntax.Statement): (string | number)[] {
  const markers = markersIn(syntax);
  const odd = markers.find(({ key }) => typeof key !== typeof markers[0].key);
  if (odd) throw condition(INVALID_QUERY_MIXED_QUERY_PARAMETERS, {}).at(odd.span);
  return [...new Set(markers.map(({ key }) => key))];
}
