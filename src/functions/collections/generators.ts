import {
  arrayType,
  type DataType,
  type Field,
  INT,
  sameType,
  structType,
  VOID,
} from "../../../runtime/values/types.js";
import { call, construct, data, literal } from "../../typed/build.js";
import type { Argument, Expression, RuntimeName } from "../../typed/expression.js";
import { coerce } from "../../types/coercion.js";
import { mismatch, sqlName, typeRule } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration, ValueParameter } from "../declaration.js";
import { requireConstant } from "../strings/parameters.js";
import { elementTypeOf, exactly, strictly, value } from "./elements.js";

function generator(
  implementation: RuntimeName,
  operands: readonly Argument[],
  type: DataType,
  site: CallSite,
): Expression {
  return {
    kind: "generator",
    type,
    rows: call(implementation, operands, arrayType(type)),
    outer: site.name.endsWith("_outer"),
  };
}

function columnsOf(operand: Expression): Field[] {
  const { type } = operand;
  if (type.kind !== "map") return [{ name: "col", type: elementTypeOf(operand) }];
  return [
    { name: "key", type: type.key },
    { name: "value", type: type.value },
  ];
}

function explode([base]: readonly Expression[], site: CallSite): Expression {
  return generator(base.type.kind === "map" ? "mapEntries" : "explodeArray", [base], structType(columnsOf(base)), site);
}

function explodeWithIndex([base]: readonly Expression[], site: CallSite): Expression {
  const type = structType([{ name: "pos", type: INT }, ...columnsOf(base)]);
  return generator(base.type.kind === "map" ? "explodeMapWithIndex" : "explodeArrayWithIndex", [base], type, site);
}

function inline([base]: readonly Expression[], site: CallSite): Expression {
  const type = elementTypeOf(base);
  if (type.kind !== "struct")
    throw mismatch(`${site.name} takes an array of structs, and this is ${sqlName(base.type)}.`);
  return generator("inlineStructs", [base, data(type.fields.length)], type, site);
}

function stackedType(cells: readonly Expression[], column: number): DataType {
  const types = cells.map(({ type }) => type).filter(({ kind }) => kind !== "void");
  const other = types.find((type) => !sameType(type, types[0]));
  if (other === undefined) return types[0] ?? VOID;
  throw mismatch(
    `Column ${column} of stack holds both ${sqlName(types[0])} and ${sqlName(other)}.`,
    "STACK_COLUMN_DIFF_TYPES",
  );
}

function stack([count, ...cells]: readonly Expression[], site: CallSite): Expression {
  const height = requireConstant(count, "number of rows", site);
  if (typeof height !== "number" || height < 1) throw mismatch("stack needs at least one row.", "VALUE_OUT_OF_RANGE");
  const width = Math.ceil(cells.length / height);
  const fields = Array.from({ length: width }, (_, column) => ({
    name: `col${column}`,
    type: stackedType(
      cells.filter((_, index) => index % width === column),
      column,
    ),
  }));
  const type = structType(fields);
  const rows = Array.from({ length: Math.ceil(cells.length / width) }, (_, row) =>
    construct(
      fields.map((field, column) => coerce(cells[row * width + column] ?? literal(null, VOID), field.type, site.ansi)),
      type,
    ),
  );
  return generator("stackRows", [construct(rows, arrayType(type)), data(height), data(width)], type, site);
}

const COLLECTION: ValueParameter = {
  name: "collection",
  type: typeRule("an array or a map", (type) => (type.kind === "array" || type.kind === "map" ? type : undefined)),
};

/** The `_outer` form gives a row of NULLs where the other gives no row. */
const bothForms = (name: string, parameter: ValueParameter, build: typeof explode): FunctionDeclaration[] =>
  [name, `${name}_outer`].map((form) => ({
    names: [form],
    kind: "generator",
    namedArguments: true,
    parameters: [parameter],
    build,
  }));

export const generators: readonly FunctionDeclaration[] = [
  ...bothForms("explode", COLLECTION, explode),
  ...bothForms("posexplode", COLLECTION, explodeWithIndex),
  ...bothForms("inline", strictly("array", "input"), inline),
  {
    names: ["stack"],
    kind: "generator",
    parameters: [
      { name: "n", type: exactly(INT) },
      { ...value("expr"), rest: true },
    ],
    build: stack,
  },
];
