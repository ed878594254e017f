import type { Place } from "../../runtime/errors/index.js";
import { isPlainType } from "../../runtime/host/presenter.js";
import type { Field } from "../../runtime/values/types.js";
import { VERSION } from "../../runtime/version.js";
import { dataLiteral } from "../emit/literals.js";
import { capitalized } from "../emit/names.js";
import type { ScriptEmitter } from "../emit/script/index.js";
import { constantCode } from "../emit/script/simple.js";
import { optimizeScript } from "../optimize/script/index.js";
import { resolveProcedureEntry } from "../resolve/script/module.js";
import { outputOf } from "../typed/plan.js";
import type { DefineProcedure, Script } from "../typed/script.js";
import { statementsIn } from "../typed/traverse-script.js";
import type { Analysis } from "./analyze.js";
import type { Documentation } from "./documentation.js";
import { procedureSignature, type Spelling, scriptSignature } from "./signatures.js";

/** A function that a module exports, with the types that go with it. */
export interface Export {
  /** `default`, or the name of a procedure. */
  readonly name: string;
  /** The constant that holds it. */
  readonly local: string;
  readonly documentation: string | undefined;
  readonly type: string;
  readonly initializer: string;
  readonly aliases: readonly Alias[];
  /** The names of its generator functions. */
  readonly programs: readonly string[];
}

export interface Alias {
  readonly name: string;
  readonly type: Spelling;
}

interface Procedure extends DefineProcedure {
  readonly place: Place | undefined;
  readonly local: string;
}

/** What the exports of one module share. */
interface Module {
  readonly analysis: Analysis;
  readonly emitter: ScriptEmitter;
  readonly documentation: Documentation;
  readonly procedures: readonly Procedure[];
  readonly stamp: string;
}

const NO_STATISTICS = { rowCount: (): undefined => undefined };

/** Writes the functions of a file into the emitter's unit, and describes the exports that wrap them. */
export function emitExports(analysis: Analysis, emitter: ScriptEmitter, documentation: Documentation): Export[] {
  const { unit } = emitter;
  const script = optimizeScript(analysis.script, NO_STATISTICS);
  const [parameters, row] = [unit.fresh("ScriptParameters"), unit.fresh("ScriptRow")];
  const procedures = proceduresOf(script).map((found) => ({ ...found, local: unit.fresh(writtenName(found)) }));
  const program = emitter.script(script, "script");
  const stamp = unit.constant("stamp", stampCode(script, analysis, emitter));
  const signature = scriptSignature(script, analysis, documentation);
  const main: Export = {
    name: "default",
    local: unit.fresh("run"),
    documentation: documentation.script,
    type: `${unit.runtimeType("CompiledScript")}<${parameters}, ${unit.runtimeType("Result")}<${row}>>`,
    initializer: `${unit.runtime("defineScript")}(${stamp}, ${program})`,
    aliases: [
      { name: parameters, type: signature.parameters },
      { name: row, type: signature.row },
    ],
    programs: [program],
  };
  const module = { analysis, emitter, documentation, procedures, stamp };
  return [main, ...procedures.map((procedure) => exportProcedure(procedure, module))];
}

const writtenName = ({ options: { name } }: DefineProcedure): string => name[name.length - 1];

/** Of two definitions of one name, the later is exported. */
function proceduresOf(script: Script): Omit<Procedure, "local">[] {
  const found = new Map<string, Omit<Procedure, "local">>();
  let place: Place | undefined;
  for (const statement of statementsIn(script.body)) {
    if (statement.kind === "step") place = statement.place;
    if (statement.kind === "procedure")
      found.set(statement.options.name.join(".").toLowerCase(), { ...statement, place });
  }
  return [...found.values()];
}

function stampCode(script: Script, { transacts }: Analysis, { unit, file }: ScriptEmitter): string {
  const properties = [
    `version: ${dataLiteral(VERSION)}`,
    ...(file === undefined ? [] : [`file: ${dataLiteral(file)}`]),
    ...(returnedFields(script).every(({ type }) => isPlainType(type))
      ? []
      : [`presenter: ${unit.runtime("fullPresenter")}`]),
    ...(transacts ? ["transacts: true"] : []),
  ];
  return `{ ${properties.join(", ")} }`;
}

function returnedFields(script: Script): Field[] {
  return statementsIn(script.body).flatMap((statement): readonly Field[] => {
    if (statement.kind === "run" && statement.operation.kind === "query") return outputOf(statement.operation.plan);
    if (statement.kind !== "procedure") return [];
    const outputs = statement.options.definition.parameters.filter(({ mode }) => mode !== "in");
    return [...outputs, ...returnedFields(statement.script)];
  });
}

function exportProcedure(procedure: Procedure, module: Module): Export {
  const { analysis, emitter, documentation, procedures, stamp } = module;
  const { unit } = emitter;
  const { options, script, place, local } = procedure;
  const stem = local.split("_").map(capitalized).join("");
  const [given, row, out] = ["Parameters", "Row", "Out"].map((suffix) => unit.fresh(stem + suffix));
  const entryScript = optimizeScript(resolveProcedureEntry(options, analysis.catalog), NO_STATISTICS);
  const entry = emitter.script(entryScript, `call${stem}`);
  const installable = (other: Procedure): string =>
    `[${constantCode("header", other.options, unit)}, ${emitter.procedure(other.script, other.local)}]`;
  const installables = unit.constant("procedures", `[${procedures.map(installable).join(", ")}] as const`);
  const written = writtenName(procedure);
  const isUnique = procedures.filter((other) => writtenName(other) === written).length === 1;
  const signature = procedureSignature(procedure, place, documentation);
  return {
    name: isUnique && written !== "default" && /^[A-Za-z_]\w*$/.test(written) ? written : local,
    local,
    documentation: options.definition.metadata?.comment ?? documentation.statement(place),
    type: `${unit.runtimeType("CompiledScript")}<${given}, ${unit.runtimeType("ProcedureResult")}<${row}, ${out}>>`,
    initializer: `${unit.runtime("defineProcedure")}(${stamp}, ${entry}, ${installables}, ${procedures.indexOf(procedure)})`,
    aliases: [
      { name: given, type: signature.parameters },
      { name: row, type: signature.row },
      { name: out, type: signature.out ?? [[]] },
    ],
    programs: [entry, emitter.procedure(script, local)],
  };
}
