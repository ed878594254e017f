import { within } from "../../../runtime/errors/index.js";
import { applyBuiltin } from "../../functions/apply.js";
import type * as syntax from "../../syntax/index.js";
import { bind, letIn, reference } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import type { Binding } from "../../typed/plan.js";
import { padForComparison } from "./char-padding.js";
import { settleIn } from "./in-subquery.js";
import type { Site } from "./site.js";
import { leftSpineOf } from "./spine.js";
import { expandStar } from "./star.js";
import { warnOfMistakes } from "./warnings.js";

const LOGICAL: ReadonlySet<syntax.OperatorName> = new Set(["and", "or", "not"]);
const CHAINED: ReadonlySet<syntax.OperatorName> = new Set(["and", "or", "||"]);
const COMPARISONS: ReadonlySet<syntax.OperatorName> = new Set(["=", "<>", "<", "<=", ">", ">=", "<=>", "in"]);

/** A longer chain is cut into runs that hand on their value, so that the stages which recurse meet no deep tree. */
const LONGEST_RUN = 64;

export function resolveOperator(node: syntax.Operator, site: Site): Expression {
  const spine = leftSpineOf(node);
  let value = site.resolver.test(spine[0].operands[0], site);
  const partial: Binding[] = [];
  for (const [index, link] of spine.entries()) {
    if (index > 0 && index % LONGEST_RUN === 0) {
      partial.push(bind("partial", settleIn(value)));
      value = reference(partial[partial.length - 1].column);
    }
    const operands = [value];
    for (const operand of link.operands.slice(1)) {
      if (operand.kind !== "star" || link.operator !== "in") operands.push(site.resolver.test(operand, site));
      else for (const member of expandStar(operand, site)) operands.push(member.value);
    }
    value = within(link.span, () => applyInTurn(link, operands, site));
  }
  return partial.reduceRight(letIn, value);
}

/** `a || b || c` is one node, but `a || b` may be a group. */
function applyInTurn(node: syntax.Operator, operands: readonly Expression[], site: Site): Expression {
  const { recognize } = site;
  if (recognize === undefined) return applyOperator(node, operands, site);
  if (!CHAINED.has(node.operator)) return recognize(applyOperator(node, operands, site));
  return operands.reduce((left, right) => recognize(applyOperator(node, [left, right], site)));
}

function applyOperator(node: syntax.Operator, given: readonly Expression[], site: Site): Expression {
  const { environment } = site.resolver;
  const operands = LOGICAL.has(node.operator) ? given : given.map((operand) => settleIn(operand));
  if (!COMPARISONS.has(node.operator)) return applyBuiltin(node.operator, operands, environment);
  warnOfMistakes(node, operands, site);
  return applyBuiltin(node.operator, padForComparison(operands, environment), environment);
}
