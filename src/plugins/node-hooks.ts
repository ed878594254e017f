// Node runs these on its thread for module hooks.
import { statSync, writeSync } from "node:fs";
import type { InitializeHook, LoadHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { mapComment } from "../compiler/source-map.js";
import { WATCHED, watchedUrl } from "./watched-url.js";

const STANDARD_ERROR = 2;
const schema: string[] = [];

export const initialize: InitializeHook<string[]> = (paths) => {
  schema.push(...paths);
};

export const load: LoadHook = async (url, context, nextLoad) => {
  if (url.endsWith(WATCHED)) return { format: "module", source: "", shortCircuit: true };
  const isScript = /^file:[^?#]*\.sql($|[?#])/i.test(url) && !/[?&](raw|url)\b/.test(url);
  if (!isScript) return nextLoad(url, context);
  return { format: "module", source: await sourceOf(fileURLToPath(url)), shortCircuit: true };
};

async function sourceOf(path: string): Promise<string> {
  const { loadModule } = await import("./loader.js");
  const { module, messages, dependencies } = await loadModule(path, schema);
  if (!module) {
    const [{ printed, code }] = messages;
    throw Object.assign(new SyntaxError(printed), { code, stack: printed });
  }
  // No bundle is at stake, so late binding is not worth a line on every start. This thread's `stderr` may lose lines.
  for (const { severity, printed } of messages) if (severity === "warning") writeSync(STANDARD_ERROR, `${printed}\n`);
  const imports = dependencies
    .filter((dependency) => statSync(dependency).isFile())
    .map((dependency) => `import ${JSON.stringify(watchedUrl(dependency))};\n`);
  const map: { sources: string[] } = JSON.parse(module.map);
  const sources = map.sources.map((source) => pathToFileURL(source).href);
  return module.javascript + imports.join("") + mapComment(JSON.stringify({ ...map, sources }));
}
