import { structType } from "../../../runtime/values/types.js";
import { construct } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { mismatch } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration } from "../declaration.js";
import { remaining } from "../strings/parameters.js";
import { value } from "./elements.js";
import { unzipPairs } from "./maps.js";

function structOf(values: readonly Expression[], nameAt: (index: number) => string): Expression {
  return construct(values, structType(values.map(({ type }, index) => ({ name: nameAt(index), type }))));
}

function namedStruct(operands: readonly Expression[], site: CallSite): Expression {
  const [names, values] = unzipPairs(operands, site);
  return structOf(values, (index) => {
    const name = names[index].type.kind === "string" ? site.constant(names[index]) : undefined;
    if (typeof name === "string") return name;
    const subcondition = name === null ? "UNEXPECTED_NULL" : "CREATE_NAMED_STRUCT_WITHOUT_FOLDABLE_STRING";
    throw mismatch(
      `Argument ${2 * index + 1} of named_struct names a field, so it must be a constant string.`,
      subcondition,
    );
  });
}

export const structs: readonly FunctionDeclaration[] = [
  {
    names: ["struct"],
    parameters: [remaining(value("field"))],
    build: (operands, site) => structOf(operands, (index) => site.operandNames[index] ?? `col${index + 1}`),
  },
  { names: ["named_struct"], parameters: [remaining(value("nameOrValue"))], build: namedStruct },
];
