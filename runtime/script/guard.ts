import type { Catalog } from "../catalog/catalog.js";
import type { Home } from "../catalog/definitions.js";
import type { Context } from "../context.js";
import { condition, STALE_MODULE } from "../errors/index.js";

/** Something that the resolver can ask of the catalog. */
export interface Question {
  readonly about: "relation" | "routine" | "variable" | "setting" | "namespace" | "ansi" | "engine";
  readonly name?: readonly string[];
  /** Where a stored view or function looks the name up, instead of the current schema. */
  readonly home?: Home;
}

export interface Assumption extends Question {
  /** A digest of the answer that the resolver got. */
  readonly answer: string;
}

/** All that the resolution of one statement relied on. */
export interface Guard {
  readonly assumptions: readonly Assumption[];
  /** The state of a catalog in which they were last checked, and the verdict. */
  epoch: object | undefined;
  verdict: boolean;
}

export function guard(assumptions: readonly Assumption[]): Guard {
  return { assumptions, epoch: undefined, verdict: false };
}

export function holds(context: Context, guarded: Guard): boolean {
  return guarded.epoch === context.catalog.epoch ? guarded.verdict : recheck(context.catalog, guarded);
}

function recheck(catalog: Catalog, guarded: Guard): boolean {
  guarded.epoch = catalog.epoch;
  guarded.verdict = guarded.assumptions.every((assumption) => answerTo(assumption, catalog) === assumption.answer);
  return guarded.verdict;
}

export function answerTo({ about, name = [], home }: Question, catalog: Catalog): string {
  switch (about) {
    case "relation":
      return catalog.isRemote ? "remote" : digest(catalog.findRelation(name, home));
    case "routine":
      return digest(catalog.findRoutine(name, home));
    case "variable":
      return digest(catalog.findVariable(name[0])?.definition);
    case "setting":
      return digest(catalog.settings.values.get(name[0]));
    case "namespace":
      return digest(catalog.current);
    case "ansi":
      return String(catalog.settings.ansi);
    case "engine":
      return catalog.isRemote ? "remote" : "embedded";
  }
}

const digests = new WeakMap<object, string>();

function digest(definition: object | string | undefined): string {
  if (definition === undefined) return "absent";
  if (typeof definition === "string") return hashText(definition);
  const known = digests.get(definition) ?? hashText(JSON.stringify(definition, canonical));
  digests.set(definition, known);
  return known;
}

/** Drops what cannot change the meaning of SQL, and the order in which the properties were written. */
function canonical(key: string, value: unknown): unknown {
  if (key === "metadata" || value === false) return undefined;
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([left], [right]) => (left < right ? -1 : 1)));
}

/** 64 bits, in two lanes that mix differently. */
function hashText(text: string): string {
  let high = 0x811c9dc5;
  let low = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    high = Math.imul(high ^ unit, 0x01000193);
    low = Math.imul(low ^ (low >>> 15) ^ unit, 0x85ebca6b);
  }
  return `${(high >>> 0).toString(36)}-${(low >>> 0).toString(36)}`;
}

/** A module is compiled for one ANSI mode, since statements on local variables alone have no guard. */
export function requireAnsiMode(context: Context, ansi: boolean): void {
  if (context.catalog.settings.ansi === ansi) return;
  const [built, wanted] = ansi ? ["on", "off"] : ["off", "on"];
  const fix = `Put SET ansi_mode = ${!ansi} in its schema, and run sqlpsm build again.`;
  throw condition(STALE_MODULE, {
    detail: `This module was built for ANSI mode ${built}, but it is ${wanted}. ${fix}`,
  });
}
