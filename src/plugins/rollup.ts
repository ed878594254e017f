import type { Plugin } from "rollup";
import type { PluginOptions } from "./options.js";
import { createTransform } from "./transform.js";

/** Makes Rollup compile each imported `.sql` file to a module, and write its declarations beside it. */
export default function sqlpsm(options: PluginOptions = {}): Plugin {
  const transform = createTransform(options);
  return {
    name: "sqlpsm",
    // Rollup would warn in every build about a comment in a dependency of the runtime, which no user can mend.
    onLog: (_, { code, id }) => !(code === "INVALID_ANNOTATION" && id?.includes("@noble")),
    transform(text, id) {
      return transform(this, text, id, (_, dependencies) => {
        for (const path of dependencies) this.addWatchFile(path);
      });
    },
  };
}
