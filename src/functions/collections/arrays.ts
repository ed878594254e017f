import {
  arrayType,
  BIGINT,
  BOOLEAN,
  type DataType,
  INT,
  STRING,
  structType,
  VOID,
} from "../../../runtime/values/types.js";
import { call, construct, data, intLiteral, literal, TRUE } from "../../typed/build.js";
import type { Expression, RuntimeName } from "../../typed/expression.js";
import { coerce, unify } from "../../types/coercion.js";
import { alignCollations } from "../../types/collation.js";
import { tightestType, widerTypeWithoutStrings } from "../../types/common-type.js";
import { mismatch, sqlName, type TypeRule, typeRule } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration } from "../declaration.js";
import { integer, onlyText, optional, remaining, requireConstant } from "../strings/parameters.js";
import {
  array,
  elementTypeOf,
  equalityOf,
  exactly,
  firstType,
  matchElement,
  orderOf,
  strictly,
  value,
} from "./elements.js";

export function arrayOf(operands: readonly Expression[], what: string, site: CallSite): Expression {
  const elements = unify(operands, site.ansi, what);
  return construct(elements, arrayType(elements[0]?.type ?? VOID));
}

function contains([base, sought]: readonly Expression[], site: CallSite): Expression {
  if (sought.type.kind === "void") throw mismatch("array_contains cannot look for an untyped NULL.", "NULL_TYPE");
  const operands = matchElement(base, sought, widerTypeWithoutStrings, site);
  return call("arrayContains", [...operands, ...equalityOf(operands[1].type, site)], BOOLEAN, "introduce");
}

/** A function of an array and a value to find in it. Its result is such an array, unless another type is given. */
function searching(name: string, implementation: RuntimeName, type?: DataType): FunctionDeclaration {
  const build = ([given, element]: readonly Expression[], site: CallSite): Expression => {
    const [base, sought] = matchElement(given, element, tightestType, site);
    return call(implementation, [base, sought, ...equalityOf(sought.type, site)], type ?? base.type);
  };
  return { names: [name], parameters: [strictly("array"), value("element")], build };
}

function setOperation(name: string, implementation: RuntimeName, type?: DataType): FunctionDeclaration {
  const build = (operands: readonly Expression[], site: CallSite): Expression => {
    const [left, right] = alignCollations(operands);
    const common = tightestType(left.type, right.type, site.ansi);
    if (common?.kind !== "array") {
      throw mismatch(
        `${name} cannot combine ${sqlName(left.type)} with ${sqlName(right.type)}.`,
        "BINARY_ARRAY_DIFF_TYPES",
      );
    }
    const arrays = [left, right].map((operand) => coerce(operand, common, site.ansi));
    return call(
      implementation,
      [...arrays, ...equalityOf(common.element, site)],
      type ?? common,
      type ? "introduce" : "propagate",
    );
  };
  return { names: [name], parameters: [strictly("array", "array1"), strictly("array", "array2")], build };
}

function insert([given, position, element]: readonly Expression[], site: CallSite): Expression {
  const [base, inserted] = matchElement(given, element, tightestType, site);
  return call("insertElement", [base, position, inserted], base.type, "accept");
}

function append([given, element]: readonly Expression[], site: CallSite): Expression {
  const operands = matchElement(given, element, tightestType, site);
  return call("appendElement", operands, operands[0].type, "accept");
}

function extreme(name: string, sign: number): FunctionDeclaration {
  const build = ([base]: readonly Expression[], site: CallSite): Expression =>
    call("extremeElement", [base, orderOf(elementTypeOf(base), site), data(sign)], elementTypeOf(base), "introduce");
  return { names: [name], parameters: [array()], build };
}

function sort([base, ascending]: readonly Expression[], site: CallSite): Expression {
  const direction = literal(requireConstant(ascending, "order", site), BOOLEAN);
  return call("sortArray", [base, orderOf(elementTypeOf(base), site), direction, direction], base.type);
}

function zip(operands: readonly Expression[], site: CallSite): Expression {
  const fields = operands.map((operand, at) => ({
    name: site.operandNames[at] ?? String(at),
    type: elementTypeOf(operand),
  }));
  return call("zipArrays", operands, arrayType(structType(fields)));
}

function join(operands: readonly Expression[]): Expression {
  return call("joinStrings", operands, elementTypeOf(operands[0]));
}

const NESTED_ARRAY = typeRule("an array of arrays", (type) =>
  type.kind === "array" && type.element.kind === "array" ? type : undefined,
);

/** Takes the type itself, or an untyped NULL. */
const uncast = (type: DataType): TypeRule =>
  typeRule(sqlName(type), ({ kind }) => (kind === type.kind || kind === "void" ? type : undefined));

export const arrays: readonly FunctionDeclaration[] = [
  {
    names: ["array"],
    parameters: [remaining(value("element"))],
    build: (operands, site) => arrayOf(operands, "the elements of array", site),
  },
  { names: ["array_contains"], parameters: [strictly("array"), value("value")], build: contains },
  searching("array_position", "arrayPosition", BIGINT),
  searching("array_remove", "arrayRemove"),
  {
    names: ["array_distinct"],
    parameters: [array()],
    build: ([base], site) => call("arrayDistinct", [base, ...equalityOf(elementTypeOf(base), site)], base.type),
  },
  setOperation("array_union", "arrayUnion"),
  setOperation("array_intersect", "arrayIntersect"),
  setOperation("array_except", "arrayExcept"),
  setOperation("arrays_overlap", "arraysOverlap", BOOLEAN),
  { names: ["array_append"], parameters: [strictly("array"), value("element")], build: append },
  {
    names: ["array_prepend"],
    parameters: [strictly("array"), value("element")],
    build: ([base, element], site) => insert([base, intLiteral(1), element], site),
  },
  {
    names: ["array_insert"],
    parameters: [strictly("array"), { name: "pos", type: exactly(INT) }, value("val")],
    build: insert,
  },
  { names: ["array_compact"], parameters: [array()], returns: firstType, implementation: "compactArray" },
  {
    names: ["slice"],
    parameters: [array(), integer("start"), integer("length")],
    returns: firstType,
    implementation: "sliceArray",
  },
  {
    names: ["flatten"],
    parameters: [{ name: "arrayOfArrays", type: NESTED_ARRAY }],
    returns: ([base]) => elementTypeOf(base),
    implementation: "flattenArrays",
    nulls: "introduce",
  },
  {
    names: ["array_repeat"],
    parameters: [value("element"), { name: "count", type: uncast(INT) }],
    returns: ([element]) => arrayType(element.type),
    implementation: "repeatElement",
    nulls: "accept",
  },
  extreme("array_max", 1),
  extreme("array_min", -1),
  {
    names: ["sort_array"],
    parameters: [array(), { name: "ascendingOrder", type: uncast(BOOLEAN), default: TRUE }],
    build: sort,
  },
  { names: ["arrays_zip"], parameters: [remaining(array())], build: zip },
  {
    names: ["array_join"],
    parameters: [
      { name: "array", type: arrayType(STRING) },
      onlyText("delimiter"),
      optional(onlyText("nullReplacement")),
    ],
    build: join,
  },
];
