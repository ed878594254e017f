import type * as syntax from "../../syntax/index.js";

/** The operators down the left side of `a + b - c …`, innermost first, so that a long chain needs no recursion. */
export function leftSpineOf(node: syntax.Operator): syntax.Operator[] {
  const spine: syntax.Operator[] = [];
  for (let link: syntax.Expression = node; link.kind === "operator"; link = link.operands[0]) spine.push(link);
  return spine.reverse();
}
