import { condition, NOT_IMPLEMENTED } from "../../runtime/errors/index.js";
import type { Source } from "../../runtime/script/binder.js";
import { type Part, type ReadOptions, readScript, type SourceFile } from "../sources/index.js";
import { inSource } from "../text/places.js";
import type { BuiltModule } from "./build-module.js";
import { noticeToDiagnostic } from "./diagnostics.js";

export const sourcesOf = (files: readonly SourceFile[], options: ReadOptions): Source[] =>
  files.flatMap((file) => readScript(file, options).parts.map(({ source }) => source));

/** Compiles a plain file or a notebook. Unlike `compile`, it throws conditions. */
export async function compileFile(
  file: SourceFile,
  schema: readonly SourceFile[],
  options: ReadOptions = {},
): Promise<BuiltModule> {
  const { parts, notices } = readScript(file, options);
  for (const part of parts) refuseMarkersFromRun(part, options);
  const { buildModule } = await import("./build-module.js");
  const built = await buildModule({ ...file, sources: parts.map(({ source }) => source) }, sourcesOf(schema, options));
  return { ...built, diagnostics: [...notices.map(noticeToDiagnostic), ...built.diagnostics] };
}

/** A module has one set of parameters, so a `%run` cannot give its notebook others. */
function refuseMarkersFromRun({ source, parameters }: Part, options: ReadOptions): void {
  const marker = Array.from(source.text.matchAll(/(?<!:):(\w+)/g)).find(
    ([, name]) => Object.hasOwn(parameters, name) && parameters[name] !== options.parameters?.[name],
  );
  if (!marker) return;
  const refuse = (): never => {
    throw condition(NOT_IMPLEMENTED, { feature: `an argument of %run for ${marker[0]} in a built module` });
  };
  inSource(source, refuse, marker.index);
}
