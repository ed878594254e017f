import type { Catalog } from "../../runtime/catalog/catalog.js";
import * as runtime from "../../runtime/internal.js";
import type { Program } from "../../runtime/script/binder.js";
import { ScriptEmitter } from "../emit/script/index.js";
import { Unit } from "../emit/unit.js";
import { interpretScript } from "../interpret/script/index.js";
import { statisticsOf } from "../optimize/index.js";
import { optimizeScript } from "../optimize/script/index.js";
import type { Script } from "../typed/script.js";
import { statementsIn } from "../typed/traverse-script.js";

export type Backend = (script: Script, catalog: Catalog) => Program;

export function backendFor(mode: "compile" | "interpret"): Backend {
  const finish = mode === "compile" && canCompile() ? compileScript : interpretScript;
  return (script, catalog) => finish(optimizeScript(script, statisticsOf(catalog)));
}

/** A content security policy, or `--disallow-code-generation-from-strings`, forbids it. */
function canCompile(): boolean {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

function compileScript(script: Script): Program {
  const unit = new Unit({ typed: false });
  const file = statementsIn(script.body).find((statement) => statement.kind === "step")?.place?.file;
  const name = new ScriptEmitter(unit, file).script(script, "script");
  const imports = `const { ${[...unit.imports].join(", ")} } = arguments[0];`;
  return new Function(['"use strict";', imports, ...unit.declarations, `return ${name};`].join("\n"))(runtime);
}
