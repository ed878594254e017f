import { withDefaultCollation } from "../../../runtime/catalog/create-table.js";
import { Condition, condition, INVALID_LAMBDA_FUNCTION_CALL } from "../../../runtime/errors/index.js";
import { sameType, withoutLimits } from "../../../runtime/values/types.js";
import { applyBuiltin } from "../../functions/apply.js";
import type * as syntax from "../../syntax/index.js";
import { share, stringLiteral } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { cast } from "../../types/cast.js";
import { resolveLiteral } from "../literals.js";
import { resolveCall, resolveRow } from "./call.js";
import { padForComparison } from "./char-padding.js";
import { settleIn } from "./in-subquery.js";
import { resolveOperator } from "./operator.js";
import { partNamed } from "./parts.js";
import { resolveReference } from "./reference.js";
import type { Site } from "./site.js";
import { misplacedStar } from "./star.js";
import { resolveInSubquery, resolveSubquery } from "./subquery.js";

export const resolveExpression = (node: syntax.Expression, site: Site): Expression => settleIn(resolveTest(node, site));

/** For a place in which NULL and FALSE come to the same. */
export function resolveTest(node: syntax.Expression, site: Site): Expression {
  try {
    const value = resolveNode(node, site);
    return site.recognize?.(value) ?? value;
  } catch (raised) {
    throw raised instanceof Condition ? raised.at(node.span) : raised;
  }
}

function resolveNode(node: syntax.Expression, site: Site): Expression {
  const { environment } = site.resolver;
  switch (node.kind) {
    case "null":
    case "boolean":
    case "number":
    case "typed":
    case "interval":
      return resolveLiteral(node, environment);
    case "string":
      return inDefaultCollation(resolveLiteral(node, environment), site);
    case "marker":
      return environment.parameter(node.key);
    case "reference":
      return resolveReference(site.resolver.name(node.name, site.scope), site);
    case "field":
      return partNamed(resolveExpression(node.operand, site), node.name, environment);
    case "subscript": {
      const operands = [resolveExpression(node.operand, site), resolveExpression(node.index, site)];
      return applyBuiltin("[]", operands, environment);
    }
    case "jsonPath":
      return applyBuiltin("json_path", [resolveExpression(node.operand, site), stringLiteral(node.path)], environment);
    case "collate":
      return applyBuiltin(
        "collate",
        [resolveExpression(node.operand, site), stringLiteral(node.collation)],
        environment,
      );
    case "cast": {
      const mode = node.safe ? "try" : environment.ansi ? "ansi" : "legacy";
      return inDefaultCollation(cast(resolveExpression(node.operand, site), withoutLimits(node.type), mode), site);
    }
    case "operator":
      return resolveOperator(node, site);
    case "case":
      return resolveCase(node, site);
    case "call":
      return resolveCall(node, site);
    case "row":
      return resolveRow(node, site);
    case "subquery":
    case "exists":
      return resolveSubquery(node, site);
    case "inSubquery":
      return resolveInSubquery(node, site);
    case "star":
      throw misplacedStar();
    case "lambda": {
      const detail = "A lambda can only be the argument of a function such as transform or filter.";
      throw condition(INVALID_LAMBDA_FUNCTION_CALL, { detail }, "NON_HIGHER_ORDER_FUNCTION");
    }
  }
}

function resolveCase(node: syntax.Case, site: Site): Expression {
  const { environment } = site.resolver;
  const build = (subject?: Expression): Expression => {
    const operands = node.branches.flatMap(({ when, result }) => {
      const test = resolveExpression(when, site);
      return [
        subject ? applyBuiltin("=", padForComparison([subject, test], environment), environment) : test,
        resolveExpression(result, site),
      ];
    });
    if (node.otherwise) operands.push(resolveExpression(node.otherwise, site));
    return applyBuiltin("case", operands, environment);
  };
  return node.operand ? share(resolveExpression(node.operand, site), build) : build();
}

function inDefaultCollation(value: Expression, { resolver }: Site): Expression {
  const type = withDefaultCollation(value.type, resolver.enclosure.collation);
  return sameType(type, value.type) ? value : { ...value, type, collationStrength: "default" };
}
