import { within } from "../../../runtime/errors/index.js";
import { DOUBLE } from "../../../runtime/values/types.js";
import { applyBuiltin } from "../../functions/apply.js";
import type * as syntax from "../../syntax/index.js";
import { compare, filter, intLiteral, literal } from "../../typed/build.js";
import type { Resolver } from "../resolver.js";
import { join } from "./join.js";
import { limit } from "./limit.js";
import { pivot } from "./pivot.js";
import { NO_FROM, type Source, withAlias } from "./source.js";
import { resolveTable } from "./table.js";
import { lateralView, resolveTableFunction } from "./table-function.js";
import { unpivot } from "./unpivot.js";

export function resolveRelation(relation: syntax.Relation, resolver: Resolver): Source {
  return within(relation.span, () => {
    switch (relation.kind) {
      case "table":
        return resolveTable(relation, resolver);
      case "derived":
        return withAlias(resolver.source(relation.query), relation.alias);
      case "tableFunction":
        return resolveTableFunction(relation, resolver);
      case "aliased":
        return withAlias(resolveRelation(relation.relation, resolver), relation.alias);
      case "join":
        return resolveJoins(relation, resolver);
      case "lateralView":
        return lateralView(relation.input ? resolveRelation(relation.input, resolver) : NO_FROM, relation, resolver);
      case "pivot":
        return pivot(resolveRelation(relation.input, resolver), relation, resolver);
      case "unpivot":
        return unpivot(resolveRelation(relation.input, resolver), relation, resolver);
      case "sample":
        return sample(resolveRelation(relation.input, resolver), relation.sample, resolver);
    }
  });
}

function resolveJoins(last: syntax.Join, resolver: Resolver): Source {
  const chain: syntax.Join[] = [];
  let first: syntax.Relation = last;
  for (; first.kind === "join"; first = first.left) chain.push(first);
  const add = (left: Source, link: syntax.Join): Source => within(link.right.span, () => join(left, link, resolver));
  return chain.reduceRight(add, resolveRelation(first, resolver));
}

export function sample(source: Source, clause: syntax.SampleClause, resolver: Resolver): Source {
  if (clause.kind === "rows") return limit(source, { limit: clause.count }, resolver);
  const draw = applyBuiltin("rand", clause.seed === undefined ? [] : [intLiteral(clause.seed)], resolver.environment);
  return { ...source, plan: filter(source.plan, [compare("<", draw, literal(clause.fraction, DOUBLE))]) };
}
