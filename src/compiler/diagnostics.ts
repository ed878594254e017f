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

const STAYS_LATE = "The statement stays late-bound, since it may resolve when it runs.";
const ABSENT = `${STAYS_LATE} Define what it names in the schema to bind it now.`;

/** Its statement needs a session that has the compiler. */
export const isLateBound = ({ code, note }: Diagnostic): boolean =>
  code === "LATE_BOUND" || (note?.startsWith(STAYS_LATE) ?? false);

/** A build fails for none of its findings. */
export function toBuildDiagnostic(finding: Finding): Diagnostic {
  const diagnostic = toDiagnostic(finding, "warning");
  if (finding.kind !== "raises") return diagnostic;
  const { assumptions = [], raised } = finding;
  if (assumptions.length === 0 && raised.definition !== NOT_IMPLEMENTED) return diagnostic;
  return { ...diagnostic, note: /_NOT_FOUND\b|^UNRESOLVED_ROUTINE/.test(raised.name) ? ABSENT : STAYS_LATE };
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
