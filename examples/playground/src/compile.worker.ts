import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import { Condition } from "../../../runtime/errors/index.js";
import { checkFiles } from "../../../src/check/index.js";
import type { Diagnostic } from "../../../src/compiler/diagnostics.js";
import { sourcesOf } from "../../../src/compiler/files.js";
import { generateTypeScript } from "../../../src/compiler/generate.js";

export interface Module {
  readonly code: string;
  /** For each line of the code that comes from a statement, the line on which that statement starts. */
  readonly origins: ReadonlyMap<number, number>;
}

export interface Compilation {
  readonly diagnostics: readonly Diagnostic[];
  /** Missing where the script cannot be built. */
  readonly module?: Module;
}

function compile(text: string): Compilation {
  const file = { file: "script.sql", text };
  const diagnostics = checkFiles([file], []);
  try {
    const { typescript, map } = generateTypeScript({ ...file, sources: sourcesOf([file], {}) }, []);
    const origins = new Map<number, number>();
    eachMapping(new TraceMap(map), (mapping) => origins.set(mapping.generatedLine, mapping.originalLine ?? 0));
    return { diagnostics, module: { code: typescript, origins } };
  } catch (raised) {
    if (raised instanceof Condition) return { diagnostics };
    throw raised;
  }
}

addEventListener("message", ({ data }: MessageEvent<string>) => postMessage(compile(data)));
