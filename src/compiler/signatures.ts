import type { Place } from "../../runtime/errors/index.js";
import { rowKeys } from "../../runtime/session/result.js";
import { type DataType, typeName } from "../../runtime/values/types.js";
import type { DefineProcedure, Script } from "../typed/script.js";
import type { Analysis } from "./analyze.js";
import type { Documentation } from "./documentation.js";
import { hostType, typeKey } from "./host-types.js";
import { outcomeOf, type Shape } from "./results.js";

export interface Property {
  readonly name: string;
  readonly type: string;
  readonly optional?: boolean;
  readonly documentation: string | undefined;
}

/** A type as it is written, or a union of object types. */
export type Spelling = string | readonly (readonly Property[])[];

/** The TypeScript types of one export. */
export interface Signature {
  readonly parameters: Spelling;
  readonly row: Spelling;
  readonly out?: Spelling;
}

export function scriptSignature(script: Script, analysis: Analysis, documentation: Documentation): Signature {
  const { keys, widgets, parameterTypes } = analysis;
  const named = (name: string): Property =>
    accepted(name, parameterTypes.get(name), widgets.has(name), documentation.marker(name));
  return {
    parameters: keys.some((key) => typeof key === "number")
      ? `readonly [${keys.map(() => "unknown").join(", ")}]`
      : [keys.map(String).map(named)],
    row: rowType(outcomeOf(script).shapes, documentation),
  };
}

export function procedureSignature(
  { options, script }: DefineProcedure,
  place: Place | undefined,
  documentation: Documentation,
): Signature {
  const parameters = options.definition.parameters.map((parameter) => ({
    ...parameter,
    comment: documentation.parameter(place, parameter.name),
  }));
  const unset = parameters.flatMap(({ mode }, at) => (mode === "out" ? at : []));
  const { shapes, nullableOutputs } = outcomeOf(script, unset);
  const [inputs, outputs] = ["out", "in"].map((other) => parameters.filter(({ mode }) => mode !== other));
  return {
    parameters: [inputs.map((input) => accepted(input.name, input.type, input.default !== undefined, input.comment))],
    row: rowType(shapes, documentation),
    out: [outputs.map(({ name, type, comment }, at) => returned(name, type, nullableOutputs[at], comment))],
  };
}

function accepted(name: string, type: DataType | undefined, optional: boolean, comment: string | undefined): Property {
  if (!type) return { name: typeKey(name), type: "unknown", optional, documentation: comment };
  return { name: typeKey(name), type: hostType(type, true, true), optional, documentation: describe(type, comment) };
}

function returned(name: string, type: DataType, nullable: boolean, comment: string | undefined): Property {
  return { name: typeKey(name), type: hostType(type, nullable), documentation: describe(type, comment) };
}

const describe = (type: DataType, comment: string | undefined): string =>
  `${comment ? `${comment} ` : ""}\`${typeName(type)}\``;

/** The type of the rows of a result set that has one of these shapes. */
function rowType(shapes: readonly Shape[], documentation: Documentation): Spelling {
  if (shapes.length === 0) return "never";
  const distinct = new Map<string, Property[]>();
  for (const { place, columns } of shapes) {
    if (!columns) return "Record<string, unknown>";
    const keys = rowKeys(columns.map(({ name }) => name));
    const properties = columns.map(({ name, type, nullable, comment }, at) =>
      returned(keys[at], type, nullable, documentation.column(place, name) ?? comment),
    );
    const key = JSON.stringify(properties.map(({ name, type }) => [name, type]));
    if (!distinct.has(key)) distinct.set(key, properties);
  }
  return [...distinct.values()];
}
