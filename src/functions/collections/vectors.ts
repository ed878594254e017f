import { arrayType, type DataType, FLOAT } from "../../../runtime/values/types.js";
import type { RuntimeName } from "../../typed/expression.js";
import type { FunctionDeclaration, ValueParameter } from "../declaration.js";
import { exactly } from "./elements.js";

const VECTOR = exactly(arrayType(FLOAT));
const OTHER: ValueParameter = { name: "other", type: VECTOR };
const DEGREE: ValueParameter = { name: "degree", type: exactly(FLOAT), optional: true };

function vectorFunction(
  name: string,
  implementation: RuntimeName,
  second: ValueParameter,
  returns: DataType = FLOAT,
): FunctionDeclaration {
  return {
    names: [name],
    parameters: [{ name: "vector", type: VECTOR }, second],
    returns,
    implementation,
    nulls: "introduce",
  };
}

export const vectors: readonly FunctionDeclaration[] = [
  vectorFunction("vector_cosine_similarity", "vectorCosine", OTHER),
  vectorFunction("vector_inner_product", "vectorInnerProduct", OTHER),
  vectorFunction("vector_l2_distance", "vectorDistance", OTHER),
  vectorFunction("vector_norm", "vectorNorm", DEGREE),
  vectorFunction("vector_normalize", "normalizeVector", DEGREE, arrayType(FLOAT)),
];
