import { statSync } from "node:fs";
import { dirname } from "node:path";
import type { OnLoadResult, PartialMessage, Plugin } from "esbuild";
import { withSourcesFrom } from "../cli/outputs.js";
import { mapComment } from "../compiler/source-map.js";
import { type Loaded, loadModule, type Message, shortPath } from "./loader.js";
import { filterOf, type PluginOptions, schemaPathsOf } from "./options.js";

/** Makes esbuild compile each imported `.sql` file to a module, and write its declarations beside it. */
export default function sqlpsm(options: PluginOptions = {}): Plugin {
  const [isWanted, schema] = [filterOf(options), schemaPathsOf(options)];
  return {
    name: "sqlpsm",
    setup(build) {
      const filter = options.include === undefined ? /\.[Ss][Qq][Ll]$/ : /./;
      build.onLoad({ filter, namespace: "file" }, async ({ path, suffix, with: attributes }) => {
        if (attributes.type !== undefined || !isWanted(path, suffix)) return undefined;
        return toResult(await loadModule(shortPath(path), schema), dirname(path));
      });
    },
  };
}

function toResult({ module, messages, dependencies }: Loaded, folder: string): OnLoadResult {
  const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
  return {
    contents: module ? module.javascript + mapComment(withSourcesFrom(folder, module).map) : "",
    loader: "js",
    errors: messages.filter(({ severity }) => severity === "error").map(toEsbuildMessage),
    // A plugin has no lower level than this for the statements that stay late-bound.
    warnings: messages.filter(({ severity }) => severity !== "error").map(toEsbuildMessage),
    watchFiles: dependencies.filter((path) => !isFolder(path)),
    watchDirs: dependencies.filter(isFolder),
  };
}

/** esbuild counts columns from 0, in bytes. */
function toEsbuildMessage({ code, message, note, place, end, lineText = "" }: Message): PartialMessage {
  const bytesBefore = (column: number): number => Buffer.byteLength(lineText.slice(0, column - 1));
  const described = { text: `${message} [${code}]`, notes: note ? [{ text: note }] : [] };
  if (!place) return described;
  const column = bytesBefore(place.column);
  const length = end ? bytesBefore(end.line > place.line ? Number.POSITIVE_INFINITY : end.column) - column : 0;
  return { ...described, location: { file: place.file, line: place.line, column, length, lineText } };
}
