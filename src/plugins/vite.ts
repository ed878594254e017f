import { resolve, sep } from "node:path";
import type { Plugin, ViteDevServer } from "vite";
import type { PluginOptions } from "./options.js";
import { createTransform, onLog } from "./transform.js";

/**
 * Vite's scan for dependencies does not look inside `.sql` files. The entries must be prebundled together all the same,
 * or a module and its session would each get a runtime of their own.
 */
const ENTRIES = ["sqlpsm", "sqlpsm/runtime", "sqlpsm/internal"];

/** Makes Vite compile each imported `.sql` file to a module, and write its declarations beside it. */
export default function sqlpsm(options: PluginOptions = {}): Plugin {
  return {
    ...compiling(options),
    config: () => ({ optimizeDeps: { include: ENTRIES }, worker: { plugins: () => [compiling(options)] } }),
  };
}

function compiling(options: PluginOptions): Plugin {
  const transform = createTransform(options);
  const dependenciesOf = new Map<string, readonly string[]>();
  let server: ViteDevServer | undefined;
  return {
    name: "sqlpsm",
    enforce: "pre",
    onLog,
    // The server forgets what `addWatchFile` told it when the transformation fails, and cannot be told of folders.
    configureServer(started) {
      server = started;
      started.watcher.on("all", (_, changed) => {
        for (const [script, dependencies] of dependenciesOf) {
          if (dependencies.some((path) => affects(resolve(changed), path))) started.watcher.emit("change", script);
        }
      });
    },
    transform: {
      // Rolldown then does not call into JavaScript for every other module.
      filter: options.include === undefined ? { id: /\.sql($|\?)/i } : undefined,
      handler(text, id) {
        return transform(this, text, id, (script, dependencies) => {
          dependenciesOf.set(script, dependencies);
          if (server) server.watcher.add([...dependencies]);
          else for (const path of dependencies) this.addWatchFile(path);
        });
      },
    },
  };
}

/** Declarations may be written into a schema's folder, and are no part of it. */
const affects = (changed: string, dependency: string): boolean =>
  changed === dependency || (changed.startsWith(dependency + sep) && !changed.endsWith(".ts"));
