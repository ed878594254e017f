import { condition, UDTF_ALIAS_NUMBER_MISMATCH } from "../../../runtime/errors/index.js";
import type { Column, GeneratorCall } from "../../typed/expression.js";
import type { Plan } from "../../typed/plan.js";

/** The columns that a generator gives, under their own names or under `aliases`. */
export function generatedColumns({ type }: GeneratorCall, aliases?: readonly string[]): Column[] {
  const fields = type.kind === "struct" ? type.fields : [];
  if (aliases && aliases.length !== fields.length) {
    throw condition(UDTF_ALIAS_NUMBER_MISMATCH, { columns: String(fields.length), aliases: String(aliases.length) });
  }
  return fields.map((field, index) => ({ name: aliases?.[index] ?? field.name, type: field.type }));
}

export function generate(input: Plan, { rows, outer }: GeneratorCall, columns: readonly Column[]): Plan {
  return { kind: "generate", input, rows, outer, columns };
}
