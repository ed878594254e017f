import { isPlainType } from "../../runtime/host/presenter.js";
import { type DataType, type Field, typeName } from "../../runtime/values/types.js";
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
import { hostType, rowType, typeKey } from "./host-types.js";
import { lastShapes } from "./results.js";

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
}

export interface Alias {
  readonly name: string;
  readonly type: string | readonly Property[];
}

export interface Property {
  readonly name: string;
  readonly type: string;
  readonly optional?: boolean;
  readonly documentation?: string;
}

const NO_STATISTICS = { rowCount: (): undefined => undefined };

/** Writes the functions of a file into the emitter's unit, and describes the exports that wrap them. */
export function emitExports(analysis: Analysis, emitter: ScriptEmitter, documentation: string | undefined): Export[] {
  const { unit } = emitter;
  const script = optimizeScript(analysis.script, NO_STATISTICS);
  const procedures = statementsIn(script.body).filter((statement) => statement.kind === "procedure");
  const [parameters, row] = [unit.fresh("ScriptParameters"), unit.fresh("ScriptRow")];
  const named = [
    ...new Map(procedures.map((procedure) => [procedure.options.name.join(".").toLowerCase(), procedure])).values(),
  ];
  const locals = named.map(({ options }) => unit.fresh(options.name[options.name.length - 1]));
  const program = emitter.script(script, "script");
  const presenter = needsFullPresenter(script, procedures) ? `, presenter: ${unit.runtime("fullPresenter")}` : "";
  const stamp = unit.constant(
    "stamp",
    `{ version: ${dataLiteral(VERSION)}, file: ${dataLiteral(emitter.file)}${presenter}${analysis.transacts ? ", transacts: true" : ""} }`,
  );
  const main: Export = {
    name: "default",
    local: unit.fresh("run"),
    documentation,
    type: `${unit.runtimeType("CompiledScript")}<${parameters}, ${unit.runtimeType("Result")}<${row}>>`,
    initializer: `${unit.runtime("defineScript")}(${stamp}, ${program})`,
    aliases: [
      { name: parameters, type: parameterTypes(analysis) },
      { name: row, type: rowType(lastShapes(script.body)) },
    ],
  };
  return [
    main,
    ...named.map((procedure, index) => exportProcedure(procedure, locals[index], named, stamp, analysis, emitter)),
  ];
}

function parameterTypes({ keys, widgets, parameterTypes: types }: Analysis): Alias["type"] {
  if (keys.some((key) => typeof key === "number")) return "readonly unknown[]";
  return keys.map(String).map((name) => accepted(name, types.get(name), widgets.has(name)));
}

function accepted(name: string, type: DataType | undefined, optional: boolean): Property {
  const documentation = type && typeName(type).toUpperCase();
  return { name: typeKey(name), type: type ? hostType(type, true, true) : "unknown", optional, documentation };
}

function exportProcedure(
  procedure: DefineProcedure,
  local: string,
  all: readonly DefineProcedure[],
  stamp: string,
  { catalog }: Analysis,
  emitter: ScriptEmitter,
): Export {
  const { unit } = emitter;
  const { options, script } = procedure;
  const { parameters, metadata } = options.definition;
  const stem = local.split("_").map(capitalized).join("");
  const [given, row, out] = ["Parameters", "Row", "Out"].map((suffix) => unit.fresh(stem + suffix));
  const entry = emitter.script(optimizeScript(resolveProcedureEntry(options, catalog), NO_STATISTICS), `call${stem}`);
  const installable = (other: DefineProcedure): string =>
    `[${constantCode("header", other.options, unit)}, ${emitter.procedure(other.script, local)}]`;
  const installables = unit.constant("procedures", `[${all.map(installable).join(", ")}] as const`);
  const inputs = parameters.filter(({ mode }) => mode !== "out");
  const outputs = parameters.filter(({ mode }) => mode !== "in");
  const written = options.name[options.name.length - 1];
  const isUnique = all.filter((other) => other.options.name.at(-1) === written).length === 1;
  return {
    name: isUnique && written !== "default" && /^[A-Za-z_]\w*$/.test(written) ? written : local,
    local,
    documentation: metadata?.comment,
    type: `${unit.runtimeType("CompiledScript")}<${given}, ${unit.runtimeType("ProcedureResult")}<${row}, ${out}>>`,
    initializer: `${unit.runtime("defineProcedure")}(${stamp}, ${entry}, ${installables}, ${all.indexOf(procedure)})`,
    aliases: [
      {
        name: given,
        type: inputs.map(({ name, type, default: fallback }) => accepted(name, type, fallback !== undefined)),
      },
      { name: row, type: rowType(lastShapes(script.body)) },
      { name: out, type: outputs.map(({ name, type }) => ({ name: typeKey(name), type: hostType(type, true) })) },
    ],
  };
}

function needsFullPresenter(script: Script, procedures: readonly DefineProcedure[]): boolean {
  const statements = statementsIn(
    [script, ...procedures.map((procedure) => procedure.script)].flatMap(({ body }) => body),
  );
  const columns = statements.flatMap((statement): readonly Field[] => {
    if (statement.kind === "procedure")
      return statement.options.definition.parameters.filter(({ mode }) => mode !== "in");
    return statement.kind === "run" && statement.operation.kind === "query" ? outputOf(statement.operation.plan) : [];
  });
  return columns.some(({ type }) => !isPlainType(type));
}
