import { existsSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { findSchema, schemaFor } from "../cli/inputs.js";
import { writeDeclarations } from "../cli/outputs.js";
import { type Finding, findingOf, Reporter } from "../cli/report.js";
import { compileFile } from "../compiler/files.js";
import type { CompiledModule } from "../compiler/index.js";
import { readSourceFile } from "../sources/files.js";

/** A finding, in the parts that bundlers ask for. */
export interface Message extends Finding {
  readonly lineText: string | undefined;
  /** The numbered line, with the place marked under it. */
  readonly frame: string;
  /** All of it, as the command line prints it. */
  readonly printed: string;
}

export interface Loaded {
  /** Without it, one of the messages is an error. */
  readonly module: CompiledModule | undefined;
  readonly messages: readonly Message[];
  /** The absolute paths of the other files and the folders whose change calls for a rebuild, even after a failure. */
  readonly dependencies: readonly string[];
}

/** Paths end up in the module, for the places of its errors, and a bundle should not tell where it was built. */
export const shortPath = (path: string): string => relative(process.cwd(), path).replaceAll(sep, "/");

/** Compiles a file and writes its declarations. `text` is its content, where the bundler has read it already. */
export async function loadModule(file: string, schemaPaths: readonly string[], text?: string): Promise<Loaded> {
  const reporter = new Reporter();
  const schema = findSchema(schemaPaths);
  const outcome = (module: CompiledModule | undefined, findings: readonly Finding[]): Loaded => {
    const paths = new Set([...schemaPaths, ...schema, ...reporter.files()].map((path) => resolve(path)));
    paths.delete(resolve(file));
    return { module, messages: findings.map((finding) => toMessage(finding, reporter)), dependencies: [...paths] };
  };
  const missing = schemaPaths.find((path) => !existsSync(path));
  if (missing !== undefined) {
    const message = `The schema ${missing} does not exist. Its path starts from ${process.cwd()}.`;
    return outcome(undefined, [{ severity: "error", code: "UNREADABLE_SOURCE", message, place: undefined }]);
  }
  try {
    const source = text === undefined ? readSourceFile(file) : { file, text };
    const module = await compileFile(source, schemaFor(file, schema).map(readSourceFile), reporter.readOptions({}));
    if (isOwnFile(file)) writeDeclarations(file, module.declarations);
    return outcome(module, module.diagnostics);
  } catch (raised) {
    return outcome(undefined, [findingOf(raised)]);
  }
}

const isOwnFile = (file: string): boolean =>
  existsSync(file) && !dirname(resolve(file)).split(sep).includes("node_modules");

function toMessage(finding: Finding, reporter: Reporter): Message {
  const { place, end } = finding;
  return {
    ...finding,
    lineText: place && reporter.lineAt(place),
    frame: place ? reporter.frame(place, end).join("\n") : "",
    printed: reporter.linesOf(finding).join("\n"),
  };
}
