import type { Catalog } from "../../runtime/catalog/catalog.js";
import type { Program } from "../../runtime/script/binder.js";
import { interpretScript } from "../interpret/script/index.js";
import { optimizeScript } from "../optimize/script/index.js";
import { CatalogView } from "../resolve/binding/position.js";
import type { Script } from "../typed/script.js";

export type Backend = (script: Script, catalog: Catalog) => Program;

export function backendFor(_mode: "compile" | "interpret"): Backend {
  return (script, catalog) => interpretScript(optimizeScript(script, new CatalogView(catalog)));
}
