import {
  condition,
  DISTINCT_WINDOW_FUNCTION_UNSUPPORTED,
  EXPRESSION_TYPE_IS_NOT_ORDERABLE,
  INVALID_SQL_SYNTAX,
  INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC,
  MISSING_WINDOW_SPECIFICATION,
  WINDOW_FUNCTION_AND_FRAME_MISMATCH,
  WINDOW_FUNCTION_FRAME_NOT_ORDERED,
  within,
} from "../../../runtime/errors/index.js";
import { applyCall } from "../../functions/apply.js";
import type * as syntax from "../../syntax/index.js";
import { didYouMean, quoteName } from "../../text/suggest.js";
import type { Expression, WindowCall } from "../../typed/expression.js";
import { isOrderable } from "../../types/ordering.js";
import { sqlName } from "../../types/rules.js";
import { sameName } from "../scope.js";
import { mapOwnAggregates, withClauses } from "./aggregate.js";
import { resolveInputs, resolveSortKeys } from "./arguments.js";
import { allowWindow } from "./clauses.js";
import { isUnbounded, resolveFrame } from "./frame.js";
import type { Builtin } from "./routine-name.js";
import { resolveAt, type Site } from "./site.js";

/** These sort their input themselves, so their window may only partition. */
const SELF_ORDERING = new Set(["listagg", "string_agg", "median", "percentile_cont", "percentile_disc"]);

export function resolveWindow(called: Builtin, call: syntax.Call, over: syntax.Window, around: Site): Expression {
  allowWindow(around.clause);
  const site = { ...around, lambdas: undefined };
  const window = definitionOf(over, site.windows ?? []);
  const built = applyCall(called.name, ...resolveInputs(called.name, call, site), site.resolver.environment);
  checkFit(called, call, window);

  const partition = window.partitionBy.map((key) => resolvePartitionKey(key, site));
  const order = resolveSortKeys(window.orderBy, site);
  const frame = within(window.span, () => resolveFrame(window.frame, order, site.resolver));
  const overWindow = (inner: WindowCall["function"]): WindowCall => ({
    kind: "window",
    type: inner.type,
    function: inner,
    partition,
    order,
    frame,
  });
  if (built.kind === "windowFunction") return overWindow(built);
  return mapOwnAggregates(built, (aggregate) => overWindow(withClauses(aggregate, call, site)));
}

function definitionOf(over: syntax.Window, named: readonly syntax.NamedWindow[]): syntax.Window {
  let window = over;
  for (let steps = 0; window.name; steps++) {
    const { text, span } = window.name;
    const found = named.find(({ name }) => sameName(name.text, text));
    if (found === undefined || steps > named.length) {
      const proposal = found
        ? ""
        : didYouMean(
            text,
            named.map(({ name }) => name.text),
          );
      throw condition(MISSING_WINDOW_SPECIFICATION, { windowName: quoteName([text]), proposal }).at(span);
    }
    window = found.window;
  }
  return window;
}

function checkFit({ name, declaration }: Builtin, call: syntax.Call, { orderBy, frame }: syntax.Window): void {
  const functionName = quoteName([name]);
  if (call.distinct) throw condition(DISTINCT_WINDOW_FUNCTION_UNSUPPORTED, { functionName });
  if (declaration.kind !== "window") {
    const sortsItself = SELF_ORDERING.has(name) && (call.withinGroup !== undefined || name === "median");
    if (sortsItself && (orderBy.length > 0 || (frame && !isWholePartition(frame)))) {
      throw condition(INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC, { functionName });
    }
    return;
  }
  if (call.filter) {
    throw condition(
      INVALID_SQL_SYNTAX,
      { detail: `${functionName} takes no FILTER.` },
      "FUNCTION_WITH_UNSUPPORTED_SYNTAX",
    );
  }
  if (orderBy.length === 0) throw condition(WINDOW_FUNCTION_FRAME_NOT_ORDERED, { functionName });
  if (frame && !declaration.readsFrame && !isRunning(frame)) {
    throw condition(WINDOW_FUNCTION_AND_FRAME_MISMATCH, { functionName });
  }
}

const isWholePartition = ({ start, end }: syntax.Frame): boolean => isUnbounded(start) && isUnbounded(end);
const isRunning = ({ start, end }: syntax.Frame): boolean => isUnbounded(start) && end.kind === "current";

function resolvePartitionKey(node: syntax.Expression, site: Site): Expression {
  const key = resolveAt(site, node);
  if (isOrderable(key.type)) return key;
  throw condition(EXPRESSION_TYPE_IS_NOT_ORDERABLE, { dataType: sqlName(key.type) }).at(node.span);
}
