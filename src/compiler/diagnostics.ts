import { type Condition, NOT_IMPLEMENTED, type Place } from "../../runtime/errors/index.js";
import type { Finding } from "../resolve/binding/position.js";
import type { Notice } from "../sources/index.js";
import { placeAt } from "../text/places.js";

/** Something that a build or a check has to say about a piece of SQL. */
export interface Diagnostic {
  /** An `info` says that a statement stays late-bound, and why. */
  readonly severity: "error" | "warning" | "info";
  /** The name of the condition, or of the warning. */
  readonly code: string;
  readonly message: string;
  /** The likely cause, or the fix. */
  readonly note?: string;
  readonly place: Place;
  /** Just past the text that it is about. */
  readonly end: Place;
}

const NOWHERE: Place = { file: undefined, line: 1, column: 1 };

export const noticeToDiagnostic = (notice: Notice): Diagnostic => ({
  severity: "warning",
  ...notice,
  end: notice.place,
});

export function conditionToDiagnostic({ name, message, place = NOWHERE }: Condition): Diagnostic {
  return { severity: "error", code: name, message, place, end: place };
}

/** A statement that fails against the build's catalog may yet resolve against the session's, or run on Spark. */
export function staysLate(finding: Finding): boolean {
  if (finding.kind !== "raises") return finding.kind === "late";
  return (finding.assumptions?.length ?? 0) > 0 || finding.raised.definition === NOT_IMPLEMENTED;
}

/** A build fails for none of its findings. */
export function toBuildDiagnostic(finding: Finding): Diagnostic {
  const diagnostic = toDiagnostic(finding, "warning");
  if (finding.kind !== "raises" || !staysLate(finding)) return diagnostic;
  const advice = /_NOT_FOUND\b|^UNRESOLVED_ROUTINE/.test(diagnostic.code)
    ? " To bind it now, give the build a schema that has this."
    : "";
  return { ...diagnostic, note: `The statement stays late-bound, since it may resolve when it runs.${advice}` };
}

/** `raising` is the severity of what Spark would raise on reaching the statement. */
export function toDiagnostic(finding: Finding, raising: "error" | "warning"): Diagnostic {
  const { source, span } = finding;
  const range = { place: placeAt(source, span.start) ?? NOWHERE, end: placeAt(source, span.end) ?? NOWHERE };
  switch (finding.kind) {
    case "late":
      return {
        severity: "info",
        code: "LATE_BOUND",
        message: `This is bound when it runs, because ${finding.reason}.`,
        ...range,
      };
    case "raises":
      return { severity: raising, code: finding.raised.name, message: finding.raised.message, ...range };
    case "warning":
      return { severity: "warning", code: finding.code, message: finding.message, note: finding.note, ...range };
  }
}
