import { resolve } from "node:path";
import { loadModule, type Message, shortPath } from "./loader.js";
import { filterOf, type PluginOptions, schemaPathsOf } from "./options.js";

interface Log {
  readonly message: string;
  readonly code: string;
  readonly frame: string;
  readonly loc?: { readonly file: string; readonly line: number; readonly column: number };
}

/** What the plugin contexts of Rollup, Rolldown and Vite's server have in common. */
export interface Logger {
  error(log: Log): never;
  warn(log: Log): void;
  info(log: Log): void;
}

export interface Transformed {
  readonly code: string;
  readonly map: string;
  readonly moduleSideEffects: false;
  /** Rolldown would go by the file's ending. */
  readonly moduleType: "js";
}

export type Watch = (script: string, dependencies: readonly string[]) => void;
export type Transform = (logger: Logger, text: string, id: string, watch: Watch) => Promise<Transformed> | undefined;

/** The bundler has read the file as UTF-8. A file in which that shows is read again, and decoded properly. */
const MISREAD = /^\ufeff|[\0\ufffd]/;

/** The `transform` hook of Rollup and Vite. */
export function createTransform(options: PluginOptions): Transform {
  const [isWanted, schema] = [filterOf(options), schemaPathsOf(options)];
  const compile = async (logger: Logger, text: string, path: string, watch: Watch): Promise<Transformed> => {
    const loaded = await loadModule(shortPath(path), schema, MISREAD.test(text) ? undefined : text);
    watch(path, loaded.dependencies);
    if (!loaded.module) return logger.error(toLog(loaded.messages[0]));
    for (const message of loaded.messages) logger[message.severity === "info" ? "info" : "warn"](toLog(message));
    const map: { sources: string[] } = JSON.parse(loaded.module.map);
    return {
      code: loaded.module.javascript,
      map: JSON.stringify({ ...map, sources: map.sources.map((source) => resolve(source)) }),
      moduleSideEffects: false,
      moduleType: "js",
    };
  };
  return (logger, text, id, watch) => {
    const [path] = id.split("?", 1);
    return !id.startsWith("\0") && isWanted(path, id.slice(path.length))
      ? compile(logger, text, path, watch)
      : undefined;
  };
}

/** Rollup would warn in every build about a comment in a dependency of the runtime, which no user can mend. */
export const onLog = (_level: string, { code, id }: { code?: string; id?: string }): boolean =>
  !(code === "INVALID_ANNOTATION" && id?.includes("@noble"));

/** Columns start at 0. */
function toLog({ code, message, note, place, frame }: Message): Log {
  return {
    code,
    message: `${message} [${code}]${note ? `\n${note}` : ""}`,
    frame,
    loc: place?.file ? { file: resolve(place.file), line: place.line, column: place.column - 1 } : undefined,
  };
}
