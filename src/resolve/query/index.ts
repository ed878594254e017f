import { within } from "../../../runtime/errors/index.js";
import type * as syntax from "../../syntax/index.js";
import type { Resolver } from "../resolver.js";
import { limit } from "./limit.js";
import { organize } from "./order-by.js";
import { resolvePipeline } from "./pipeline.js";
import { resolveSelect } from "./select.js";
import { resolveSetOperation } from "./set-operation.js";
import type { Source } from "./source.js";
import { withTables } from "./table-expressions.js";
import { resolveValues } from "./values.js";

export function resolveQuery(query: syntax.Query, resolver: Resolver): Source {
  return within(query.span, () => {
    switch (query.kind) {
      case "select":
        return resolveSelect(query, undefined, resolver);
      case "values":
        return resolveValues(query, resolver);
      case "setOperation":
        return resolveSetOperation(query, resolver);
      case "organized":
        // The ORDER BY of a SELECT sees more than its result: the FROM clause too, and the groups.
        return query.query.kind === "select"
          ? limit(resolveSelect(query.query, query, resolver), query, resolver)
          : organize(resolveQuery(query.query, resolver), query, resolver);
      case "with":
        return withTables(query.with, resolver, (inner) => resolveQuery(query.query, inner));
      case "pipeline":
        return resolvePipeline(query, resolver);
    }
  });
}
