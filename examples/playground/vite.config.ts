import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

export default defineConfig({
  base: "./",
  // The page runs the sources of this checkout.
  resolve: { alias: { sqlpsm: fileURLToPath(new URL("../../src/index.ts", import.meta.url)) } },
  // Vite's scan does not follow workers, and would reload the page on meeting their dependencies.
  optimizeDeps: { entries: ["src/*.ts"] },
  worker: { format: "es" },
  // ts-morph brings TypeScript with it.
  build: { chunkSizeWarningLimit: 8000 },
});
