import type { Plugin } from "rollup";
import type { PluginOptions } from "./options.js";
import { createTransform, onLog } from "./transform.js";

/** Makes Rollup compile each imported `.sql` file to a module, and write its declarations beside it. */
export default function sqlpsm(options: PluginOptions = {}): Plugin {
  const transform = createTransform(options);
  return {
    name: "sqlpsm",
    onLog,
    transform(text, id) {
      return transform(this, text, id, (_, dependencies) => {
        for (const path of dependencies) this.addWatchFile(path);
      });
    },
  };
}
