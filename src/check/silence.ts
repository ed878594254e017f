import type { Finding } from "../resolve/binding/position.js";

const COMMENT = /--\s*sqlpsm-ignore\b[ \t]*([A-Z_]*)/;

/** `-- sqlpsm-ignore CODE` at the end of the finding's line, or alone on the line before. */
export function isSilenced(finding: Finding): boolean {
  const { text } = finding.source;
  const start = finding.span.start === 0 ? 0 : text.lastIndexOf("\n", finding.span.start - 1) + 1;
  const end = text.indexOf("\n", start);
  const before = start < 2 ? "" : text.slice(text.lastIndexOf("\n", start - 2) + 1, start);
  const lines = [text.slice(start, end < 0 ? undefined : end), before.trimStart().startsWith("--") ? before : ""];
  const code =
    finding.kind === "raises"
      ? finding.raised.definition.name
      : finding.kind === "warning"
        ? finding.code
        : "LATE_BOUND";
  return lines.some((line) => [code, ""].includes(COMMENT.exec(line)?.[1] as string));
}
