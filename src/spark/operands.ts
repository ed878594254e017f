import type { Site } from "../../runtime/script/binder.js";
import { PreparedSite } from "../bind/prepared-site.js";
import type { Fragment } from "../resolve/binding/late.js";
import type * as Syntax from "../syntax/index.js";

export interface Operand {
  readonly expression: Syntax.Expression;
  /** The variable that it is assigned to. The later values of the same SET see it under that name. */
  readonly target?: string | undefined;
}

/** A piece of the scripting language whose operands only Spark can compute. */
export interface Division {
  readonly operands: readonly Operand[];
  /** The same piece, which reads the operands from one more frame of variables, named by `operandName`. */
  readonly rest: PreparedSite;
}

export const operandName = (index: number): string => `operand ${index + 1}`;

/**
 * Takes the operands out, so that casts, assignments and control flow stay here.
 *
 *   SET n = (SELECT max(id) FROM t) + 1   →   SELECT (SELECT max(id) FROM t) + 1   and   SET n = `operand 1`
 */
export function divide({ site, syntax }: PreparedSite): Division {
  const operands: Operand[] = [];
  const rest = replaceOperands(site, syntax, (expression, target) => {
    if (staysInPlace(expression)) return expression;
    const { span } = expression;
    const parts = [operandName(operands.push({ expression, target }) - 1)];
    return { kind: "reference", span, name: { kind: "parts", span, parts } };
  });
  return { operands, rest: new PreparedSite({ ...site, scopes: [...(site.scopes ?? []), { members: [{}] }] }, rest) };
}

/** A bare name may be an OUT argument, the word DEFAULT, or the name of a USING argument. */
function staysInPlace(expression: Syntax.Expression): boolean {
  if (expression.kind !== "reference" || expression.name.kind !== "parts") return false;
  return !/^(current_|session_)?user$/i.test(expression.name.parts.join("."));
}

type Replace = (expression: Syntax.Expression, target?: string) => Syntax.Expression;

function replaceOperands({ form }: Site, syntax: Fragment["syntax"], replace: Replace): Fragment["syntax"] {
  if (form.kind === "condition" || form.kind === "value" || form.kind === "frame")
    return replace(syntax as Syntax.Expression);
  const inItems = (items: readonly Syntax.SelectItem[]): Syntax.SelectItem[] =>
    items.map((item) => ({ ...item, expression: replace(item.expression) }));
  switch (syntax?.kind) {
    case "setVariables": {
      const assignments = syntax.assignments.map((assignment) => {
        const { target, value } = assignment;
        return {
          ...assignment,
          value: value && replace(value, target.kind === "parts" ? target.parts.at(-1) : undefined),
        };
      });
      return { ...syntax, assignments };
    }
    case "declareVariable":
      return {
        ...syntax,
        default: syntax.default && { ...syntax.default, expression: replace(syntax.default.expression) },
      };
    case "executeImmediate":
      return { ...syntax, text: replace(syntax.text), using: inItems(syntax.using) };
    case "open":
      return { ...syntax, using: inItems(syntax.using) };
    case "call": {
      const call = syntax as Syntax.CallProcedure;
      return { ...call, arguments: call.arguments.map((given) => ({ ...given, value: replace(given.value) })) };
    }
    default:
      return syntax;
  }
}
