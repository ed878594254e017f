import type { Steps } from "../../../runtime/steps.js";
import { bind, reference } from "../../typed/build.js";
import type { Binding } from "../../typed/plan.js";
import type { Statement } from "../../typed/script.js";
import { hasSubquery } from "../../typed/traverse-expression.js";
import { mapOwnExpressions } from "../../typed/traverse-script.js";
import { settle, wantsMore } from "../consume.js";
import type { Activation, Layout } from "../layout.js";
import { Preparation } from "../preparation.js";
import { computing } from "../rows.js";

/** Takes the expressions that hold subqueries out of a statement, as work that comes before it and may yield. */
export function separateSubqueries(
  statement: Statement,
  layout: Layout,
): { plain: Statement; work?: (activation: Activation) => Steps<unknown> } {
  const bindings: Binding[] = [];
  const plain = mapOwnExpressions(statement, (expression) => {
    if (!hasSubquery(expression)) return expression;
    const binding = bind("answer", expression);
    bindings.push(binding);
    return reference(binding.column);
  });
  if (bindings.length === 0) return { plain: statement };
  const preparation = new Preparation(layout);
  const compute = preparation.afresh(computing(bindings, wantsMore, preparation));
  return { plain, work: (activation) => settle(compute(activation)) };
}
