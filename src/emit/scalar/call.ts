import type { Argument, Call, Expression, Invocation, Lambda, Static } from "../../typed/expression.js";
import { isExpression } from "../../typed/traverse-expression.js";
import { Body } from "../body.js";
import { atom, type Code, callCode, compose, Precedence } from "../code.js";
import { boxed, isAlwaysNull, nullOperand, type Operand, untyped } from "../operand.js";
import type { Scope } from "../scope.js";
import type { Unit } from "../unit.js";
import { INLINE_FUNCTIONS } from "./inline.js";
import { drafted, evaluateInOrder, needsStatements, type Outcome, strictly } from "./sequence.js";
import { staticCode } from "./static.js";

/** An expression that nests deeper is broken up, for the sake of both readers and parsers. */
const DEEPEST_NESTING = 16;

const isStrict = ({ nulls }: Call): boolean => nulls === "propagate" || nulls === "introduce";

export function call(node: Call, scope: Scope): Operand {
  if (!isStrict(node)) {
    const open = node.nulls === "accept";
    const code = withResultType(invocation(node, scope), node, open, scope);
    return { type: node.type, code, nullIf: [], open, purity: "effectful" };
  }
  // `a + b + c + …` is a chain of first operands, which can be too long to recurse on.
  const chain = [node];
  let innermost = node.arguments.find(isExpression);
  for (; innermost?.kind === "call" && isStrict(innermost); innermost = innermost.arguments.find(isExpression)) {
    chain.push(innermost);
  }
  return chain.reduceRight<Operand | undefined>(
    (first, link) => strictCall(link, first, scope),
    innermost && scope.value(innermost),
  ) as Operand;
}

function strictCall(node: Call, first: Operand | undefined, scope: Scope): Operand {
  const operate = (operands: readonly Code[]): Outcome => {
    const inline = INLINE_FUNCTIONS[node.implementation];
    if (inline) return inline(operands, scope.unit);
    const open = node.nulls === "introduce";
    return { code: withResultType(callWith(node, operands, scope), node, open, scope), open, purity: "effectful" };
  };
  if (first === undefined) return { type: node.type, nullIf: [], ...operate([]) };
  const rest = node.arguments.filter(isExpression).slice(1);
  const parts = rest.map((operand) => drafted(operand, scope));
  const result = strictly(first, parts, node.type, scope, operate);
  return isAlwaysNull(result) ? nullOperand(scope.unit, node.type) : shallow(result, scope);
}

export function shallow(operand: Operand, scope: Scope): Operand {
  return operand.code.depth > DEEPEST_NESTING ? scope.settle(operand) : operand;
}

/** Calls the runtime, NULL arguments and all. */
export function invocation(called: Invocation, scope: Scope): Code {
  return callWith(called, evaluateInOrder(called.arguments.filter(isExpression), scope).map(boxed), scope);
}

/** `operands` stand for the arguments that are expressions. */
function callWith(called: Invocation, operands: readonly Code[], scope: Scope): Code {
  let next = 0;
  const codes = called.arguments.map((argument) =>
    isExpression(argument) ? operands[next++] : otherArgument(argument, called, scope),
  );
  return callCode(scope.unit.runtime(called.implementation), codes);
}

const otherArgument = (argument: Lambda | Static, { implementation }: Invocation, scope: Scope): Code =>
  argument.kind === "lambda" ? lambda(argument, scope) : staticCode(argument, scope.unit, `${implementation}Options`);

function lambda({ parameters, body }: Lambda, scope: Scope): Code {
  const { unit } = scope;
  const inner = scope.draft({ inLambda: true, repeats: true });
  const names = parameters.map((parameter) => {
    const name = scope.fresh(parameter.name);
    inner.bind(parameter, untyped(unit, atom(name), parameter.type));
    return name + unit.annotation(unit.runtimeType("Value"));
  });
  const result = boxed(inner.value(body));
  const head = `(${names.join(", ")}) =>`;
  if (!needsStatements({ draft: inner })) return compose(`${head} ${result.text}`, Precedence.assignment, [result]);
  inner.line(`return ${result.text};`);
  const text = new Body(unit);
  text.block(head, (block) => block.section(inner.body));
  return compose(text.toString(), Precedence.assignment, [result]);
}

/** A function that works on values of any type returns a `Value`, of which TypeScript must be told more. */
function withResultType(code: Code, node: Call, nullable: boolean, { unit }: Scope): Code {
  const isGeneric = !hasPrimitiveValues(node) || node.arguments.some(allowsAnyType) || narrowsLongs(node, unit);
  return isGeneric && !node.exact && node.type.kind !== "void"
    ? unit.assert(code, unit.typeOf(node.type, nullable))
    : code;
}

/** Arithmetic on BIGINTs may have been given a narrower type, where its result is known to fit. */
function narrowsLongs({ arguments: operands, type }: Call, unit: Unit): boolean {
  const isLong = (operand: Argument): boolean => isExpression(operand) && operand.type.kind === "bigint";
  return operands.length > 1 && operands.every(isLong) && unit.typeOf(type, false) === "number";
}

const COMPOUND_KINDS = new Set(["array", "map", "struct", "variant", "void"]);

const hasPrimitiveValues = ({ type }: Expression): boolean => !COMPOUND_KINDS.has(type.kind);

function allowsAnyType(argument: Argument): boolean {
  if (isExpression(argument)) return !hasPrimitiveValues(argument);
  return argument.kind !== "data" || typeof argument.value === "object";
}
