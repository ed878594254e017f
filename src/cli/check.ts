import { Condition } from "../../runtime/errors/index.js";
import { checkFiles } from "../check/index.js";
import { conditionToDiagnostic, type Diagnostic } from "../compiler/diagnostics.js";
import type { SourceFile } from "../sources/index.js";
import { type Arguments, FAILURE, SUCCESS } from "./command.js";
import { findInputs, type Input, inputsOrPipe, readInput } from "./inputs.js";
import { Reporter } from "./report.js";
import { printable, writeLines } from "./terminal.js";

type Format = (diagnostics: readonly Diagnostic[], reporter: Reporter) => string[];

const FORMATS = {
  text: (diagnostics, reporter) => diagnostics.flatMap((diagnostic) => reporter.linesOf(diagnostic)),
  json: (diagnostics) => JSON.stringify(diagnostics, null, 2).split("\n").map(printable),
  github: (diagnostics) => diagnostics.map(workflowCommand),
} satisfies Record<string, Format>;

/** The line that makes GitHub Actions annotate a file. */
function workflowCommand({ severity, code, message, note, place, end }: Diagnostic): string {
  const range = {
    file: place.file ?? "",
    line: place.line,
    col: place.column,
    endLine: end.line,
    endColumn: end.column,
    title: code,
  };
  const properties = Object.entries(range).map(
    ([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  );
  const text = `${place.cell === undefined ? "" : `cell ${place.cell}: `}${message}${note ? `\n${note}` : ""}`;
  return printable(
    `::${severity === "info" ? "notice" : severity} ${properties.join(",")}::${text.replace(/[%\r\n]/g, encodeURIComponent)}`,
  );
}

export async function check(given: Arguments): Promise<number> {
  const format: Format = FORMATS[given.choice("format", FORMATS)];
  const reporter = new Reporter();
  const options = reporter.readOptions(given.pairs("param"));
  const diagnostics: Diagnostic[] = [];
  const note = (raised: unknown): [] => {
    if (!(raised instanceof Condition)) throw raised;
    diagnostics.push(conditionToDiagnostic(raised));
    return [];
  };
  const readAll = async (inputs: readonly Input[]): Promise<SourceFile[]> => {
    const files: (SourceFile | [])[] = [];
    for (const input of inputs) files.push(await readInput(input).catch(note));
    return files.flat();
  };

  const [files, schema] = [await readAll(inputsOrPipe(given.paths)), await readAll(findInputs(given.all("schema")))];
  try {
    for (const diagnostic of checkFiles(files, schema, options)) diagnostics.push(diagnostic);
  } catch (raised) {
    note(raised);
  }
  await writeLines(format(diagnostics, reporter));
  // A cell in another language is worth a word, but it is no mistake.
  return diagnostics.some(({ severity, code }) => severity !== "info" && code !== "SKIPPED_CELL") ? FAILURE : SUCCESS;
}
