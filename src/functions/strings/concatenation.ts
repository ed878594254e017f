import { arrayType, BINARY, type DataType, STRING, structType } from "../../../runtime/values/types.js";
import { call, construct, intLiteral, literal, retype, stringLiteral } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { isExpression } from "../../typed/traverse-expression.js";
import { isNested } from "../../types/classes.js";
import { unify } from "../../types/coercion.js";
import { collatedString, commonCollation } from "../../types/collation.js";
import { ANY, mismatch, oneOf, sqlName } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration } from "../declaration.js";
import { asStrings, integer, isBinary, remaining, text } from "./parameters.js";

/** The most that `concatStrings` takes. */
const PARTS = 4;

function collectParts(operand: Expression, parts: Expression[]): void {
  if (operand.kind !== "call" || operand.implementation !== "concatStrings" || operand.collationStrength)
    parts.push(operand);
  else for (const part of operand.arguments.filter(isExpression)) collectParts(part, parts);
}

/** A balanced tree, so that a chain of thousands of `||` is not deep. */
function joinParts(parts: readonly Expression[], type: DataType): Expression {
  if (parts.length <= 1) return parts[0] ?? stringLiteral("");
  const size = Math.ceil(parts.length / PARTS);
  const groups = Array.from({ length: Math.ceil(parts.length / size) }, (_, at) =>
    parts.slice(at * size, (at + 1) * size),
  );
  return call(
    "concatStrings",
    groups.map((group) => joinParts(group, type)),
    type,
  );
}

function concatenate(operands: readonly Expression[], site: CallSite): Expression {
  if (operands.length > 0 && operands.every(isBinary)) return call("concatBinary", operands, BINARY);
  if (operands.length > 0 && operands.every(({ type }) => type.kind === "array")) {
    const arrays = unify(operands, site.ansi, "the arrays of concat");
    return call("flattenArrays", [construct(arrays, arrayType(arrays[0].type))], arrays[0].type, "introduce");
  }
  const nested = operands.find(({ type }) => isNested(type));
  if (nested) throw mismatch(`concat cannot join ${sqlName(nested.type)} to a string.`, "DATA_DIFF_TYPES");
  const strings = asStrings(operands, site);
  const parts: Expression[] = [];
  for (const operand of strings) collectParts(operand, parts);
  return joinParts(parts, strings[0]?.type ?? STRING);
}

function joinWithSeparator([separator, ...parts]: readonly Expression[]): Expression {
  const row = construct(parts, structType(parts.map(({ type }, index) => ({ name: String(index), type }))));
  const collation = commonCollation([
    separator,
    ...parts.map((part) => (part.type.kind === "array" ? retype(part, part.type.element) : part)),
  ]);
  return call(
    "joinStrings",
    [row, separator],
    collation === "UTF8_BINARY" ? separator.type : collatedString(collation),
  );
}

function pickOperand([position, ...operands]: readonly Expression[], site: CallSite): Expression {
  const choices = operands.every(isBinary) ? operands : asStrings(operands, site);
  const { type } = choices[0];
  if (site.ansi)
    return call("elementAtIndex", [construct(choices, arrayType(type)), position, intLiteral(1)], type, "introduce");
  return call(
    "elementOrNull",
    [construct([literal(null, type), ...choices], arrayType(type)), position],
    type,
    "introduce",
  );
}

export const concatenation: readonly FunctionDeclaration[] = [
  { names: ["concat"], parameters: [remaining({ name: "value", type: ANY })], build: concatenate },
  {
    names: ["concat_ws"],
    parameters: [text("separator"), remaining({ name: "value", type: oneOf(STRING, arrayType(STRING)) })],
    build: joinWithSeparator,
  },
  {
    names: ["elt"],
    parameters: [integer("position"), { name: "value", type: oneOf(STRING, BINARY), rest: true }],
    build: pickOperand,
  },
];
