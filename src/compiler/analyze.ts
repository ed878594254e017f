import { Catalog } from "../../runtime/catalog/catalog.js";
import type { Source } from "../../runtime/script/binder.js";
import type { DataType } from "../../runtime/values/types.js";
import { type Build, CatalogView, type Finding } from "../resolve/binding/position.js";
import { type ResolvedModule, resolveModule } from "../resolve/script/module.js";
import { declaredParameters } from "./parameter-tags.js";

export interface Analysis extends ResolvedModule {
  readonly catalog: CatalogView;
  readonly findings: readonly Finding[];
  /** The types that comments state or uses imply. */
  readonly parameterTypes: ReadonlyMap<string, DataType>;
}

const SILENT: Build = { report() {}, parameterUsedAs() {} };

/** The catalog that the DDL and declarations of a schema describe. Nothing runs, and what does not resolve is skipped. */
export function readSchema(sources: readonly Source[]): CatalogView {
  // A file may well assume its catalogs and schemas.
  const catalog = new CatalogView(Object.assign(new Catalog(), { createsSchemas: true }));
  resolveModule(sources, catalog, new Map(), SILENT);
  return catalog;
}

/** Resolves a file. It throws what Spark refuses before running anything, and collects the rest. */
export function analyze(sources: readonly Source[], catalog: CatalogView): Analysis {
  const findings: Finding[] = [];
  const declared = new Map(sources.flatMap((source) => declaredParameters(source, sources)));
  const parameterTypes = new Map(declared);
  const afterwards = sources.some(({ text }) => /\bprocedure\b/i.test(text)) ? catalog.fork() : undefined;
  if (afterwards) resolveModule(sources, afterwards, declared, SILENT);
  const build: Build = {
    afterwards,
    report: (finding) => findings.push(finding),
    parameterUsedAs: (name, type) => parameterTypes.set(name, parameterTypes.get(name) ?? type),
  };
  return { ...resolveModule(sources, catalog, declared, build), catalog, findings, parameterTypes };
}
