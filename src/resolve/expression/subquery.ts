import { condition, INVALID_SUBQUERY_EXPRESSION } from "../../../runtime/errors/index.js";
import { BOOLEAN } from "../../../runtime/values/types.js";
import { requireOrder } from "../../functions/operators/comparison.js";
import type * as syntax from "../../syntax/index.js";
import { letIn, reference } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import type { Binding } from "../../typed/plan.js";
import { listTypes, tryUnify, withFirstFieldNames } from "../../types/coercion.js";
import { mismatch } from "../../types/rules.js";
import { planOf, planOfValues, type Source } from "../query/source.js";
import { resolveAt, type Site } from "./site.js";

export function resolveSubquery({ kind, query }: Pick<syntax.Subquery, "kind" | "query">, site: Site): Expression {
  return correlate(query, site, (source) => {
    const plan = planOf(source);
    if (kind === "exists") return { kind: "subquery", form: "exists", type: BOOLEAN, operands: [], plan };
    const { visible } = source.scope;
    if (visible.length !== 1) {
      const subcondition = "SCALAR_SUBQUERY_RETURN_MORE_THAN_ONE_OUTPUT_COLUMN";
      throw condition(INVALID_SUBQUERY_EXPRESSION, { number: String(visible.length) }, subcondition);
    }
    return { kind: "subquery", form: "scalar", type: visible[0].column.type, operands: [], plan };
  });
}

export function resolveInSubquery(node: syntax.InSubquery, site: Site): Expression {
  const { ansi } = site.resolver.environment;
  const operand = resolveAt(site, node.operand);
  const sought = operand.kind === "construct" && operand.type.kind === "struct" ? operand.elements : [operand];
  return correlate(node.query, site, (source) => {
    const { visible } = source.scope;
    if (visible.length !== sought.length) {
      const detail = `IN has ${sought.length} values on its left, and its query gives ${visible.length} columns.`;
      throw mismatch(detail, "IN_SUBQUERY_LENGTH_MISMATCH");
    }
    const pairs = sought.map((value, index) => comparable([value, reference(visible[index].column)], ansi));
    const plan = planOfValues(
      source,
      pairs.map(([, candidate]) => candidate),
    );
    return { kind: "subquery", form: "in", type: BOOLEAN, operands: pairs.map(([value]) => value), plan };
  });
}

function comparable(pair: readonly Expression[], ansi: boolean): Expression[] {
  const unified = tryUnify(withFirstFieldNames(pair), ansi);
  if (unified === undefined) {
    throw mismatch(`IN cannot compare values of these types: ${listTypes(pair)}.`, "IN_SUBQUERY_DATA_TYPE_MISMATCH");
  }
  requireOrder("IN", unified[0].type);
  return unified;
}

/** Aggregates over outer columns alone are computed by the outer query, and reach the subquery through a `let`. */
function correlate(query: syntax.Query, site: Site, build: (source: Source) => Expression): Expression {
  const aggregates: Binding[] = [];
  const subquery = build(site.resolver.enclosedBy({ outer: { site, aggregates } }).source(query));
  return aggregates.reduceRight(letIn, subquery);
}
