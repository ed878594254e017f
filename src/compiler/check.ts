import { Condition } from "../../runtime/errors/index.js";
import type { Source } from "../../runtime/script/binder.js";
import { parseRecovering } from "../parse/index.js";
import { inSource } from "../resolve/binding/places.js";
import type { CatalogView } from "../resolve/binding/position.js";
import { type ReadOptions, readScript, type SourceFile } from "../sources/index.js";
import { analyze, readSchema } from "./analyze.js";
import { conditionToDiagnostic, type Diagnostic, noticeToDiagnostic, toDiagnostic } from "./diagnostics.js";
import { sourcesOf } from "./files.js";

/** With no schema, what the files do not define may well exist. */
const MISSING_OBJECTS = /^(TABLE_OR_VIEW_NOT_FOUND|SCHEMA_NOT_FOUND|ROUTINE_NOT_FOUND|NO_SUCH_CATALOG_EXCEPTION)\b/;

/** Checks files as if they ran one after another. It throws only for a fault in the schema. */
export function checkFiles(
  files: readonly SourceFile[],
  schema: readonly SourceFile[],
  options: ReadOptions = {},
): Diagnostic[] {
  const catalog = readSchema(sourcesOf(schema, options));
  const diagnostics = files.flatMap((file) => checkFile(file, catalog, options));
  return schema.length > 0 ? diagnostics : diagnostics.filter(({ code }) => !MISSING_OBJECTS.test(code));
}

function checkFile(file: SourceFile, catalog: CatalogView, options: ReadOptions): Diagnostic[] {
  try {
    const { parts, notices } = readScript(file, options);
    const sources = parts.map(({ source }) => source);
    const syntaxErrors = sources.flatMap(syntaxErrorsIn);
    const findings =
      syntaxErrors.length > 0 ? [] : analyze(sources, catalog).findings.filter(({ kind }) => kind !== "late");
    return [
      ...notices.map(noticeToDiagnostic),
      ...syntaxErrors,
      ...findings.map((finding) => toDiagnostic(finding, "error")),
    ];
  } catch (raised) {
    if (!(raised instanceof Condition)) throw raised;
    return [conditionToDiagnostic(raised)];
  }
}

function syntaxErrorsIn(source: Source): Diagnostic[] {
  return inSource(source, () => parseRecovering(source.text)).errors.map((raised) =>
    toDiagnostic({ kind: "raises", raised, source, span: raised.span ?? { start: 0, end: 0 } }, "error"),
  );
}
