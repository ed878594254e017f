import type { ProcedureDefinition } from "../catalog/definitions.js";
import { ANSI_SETTING, TIME_ZONE_SETTING } from "../catalog/settings.js";
import type { Context } from "../context.js";
import { CALL_DEPTH_EXCEEDED, condition, ROUTINE_NOT_FOUND } from "../errors/index.js";
import { CALL_DEPTH } from "../limits.js";
import type { Steps } from "../steps.js";
import type { Row } from "../values/value.js";
import { binderOf, type Program, type Source } from "./binder.js";

/** A module brings the body compiled. A session keeps its text, and compiles it at the first call. */
export type ProcedureBody = Program | Source;

export interface ProcedureOptions {
  readonly name: readonly string[];
  readonly definition: Omit<ProcedureDefinition, "name" | "namespace" | "definer">;
  readonly definer: boolean;
  readonly replace: boolean;
  readonly ifNotExists: boolean;
}

type Surroundings = NonNullable<ProcedureDefinition["definer"]>;

function surroundingsOf({ catalog }: Context): Surroundings {
  return { home: catalog.current, ansi: catalog.settings.ansi, timeZone: catalog.settings.timeZone };
}

/** Calling a module's named export installs its procedures, and running the module afterwards is then no clash. */
function isInstalled({ catalog }: Context, name: readonly string[], body: ProcedureBody): boolean {
  const existing = typeof body === "function" ? catalog.findRoutine(name) : undefined;
  return existing !== undefined && catalog.programOf(existing) === body;
}

export function createProcedure(context: Context, options: ProcedureOptions, body: ProcedureBody): void {
  const { catalog } = context;
  if (isInstalled(context, options.name, body)) return;
  const definer = options.definer ? surroundingsOf(context) : undefined;
  catalog.createRoutine({ ...options.definition, ...catalog.qualify(options.name), definer }, options, body);
}

/** The name in a CALL, with what it was last found to mean. */
export interface Callee {
  readonly name: readonly string[];
  found?: { readonly epoch: object; readonly definition: ProcedureDefinition };
}

export const callee = (name: readonly string[]): Callee => ({ name, found: undefined });

function find({ catalog }: Context, called: Callee): ProcedureDefinition {
  if (called.found?.epoch === catalog.epoch) return called.found.definition;
  const definition = catalog.findRoutine(called.name);
  if (definition?.kind !== "procedure")
    throw condition(ROUTINE_NOT_FOUND, { routineName: called.name.join("."), proposal: "" });
  called.found = { epoch: catalog.epoch, definition };
  return definition;
}

/** Takes a value for each parameter, and gives the values of those that are OUT or INOUT. */
export function* callProcedure(context: Context, called: Callee, inputs: Row): Steps<Row> {
  const definition = find(context, called);
  descend(context);
  const caller = definition.definer && enter(context, definition.definer);
  try {
    return yield* programOf(context, definition)(context, inputs);
  } finally {
    context.callDepth--;
    if (caller) enter(context, caller);
  }
}

/** Unlike the other limits, this one can be handled, as on Databricks. */
export function descend(context: Context): void {
  if (context.callDepth >= CALL_DEPTH.maximum)
    throw condition(CALL_DEPTH_EXCEEDED, { maximum: `${CALL_DEPTH.maximum}` });
  context.callDepth++;
}

function programOf(context: Context, definition: ProcedureDefinition): Program {
  const body = context.catalog.programOf(definition) as ProcedureBody;
  if (typeof body === "function") return body;
  return binderOf(context, "A procedure that was created from SQL text").compileProcedure(context, definition, body);
}

/** Changes only what differs, since each change makes every guard look again. Gives what was current before. */
function enter(context: Context, { home, ansi, timeZone }: Surroundings): Surroundings {
  const { catalog } = context;
  const before = surroundingsOf(context);
  if (home.catalog !== before.home.catalog || home.schema !== before.home.schema) catalog.use(home);
  if (ansi !== before.ansi) catalog.configure(ANSI_SETTING, String(ansi));
  if (timeZone !== before.timeZone) catalog.configure(TIME_ZONE_SETTING, timeZone);
  return before;
}
