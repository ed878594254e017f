import { Condition, type Span } from "../../runtime/errors/index.js";
import { readSchema } from "../compiler/analyze.js";
import { conditionToDiagnostic, type Diagnostic, noticeToDiagnostic, toDiagnostic } from "../compiler/diagnostics.js";
import { sourcesOf } from "../compiler/files.js";
import { declaredParameters } from "../compiler/parameter-tags.js";
import { markerKeys } from "../resolve/binding/outermost.js";
import { type Build, type CatalogView, type Finding, tolerate } from "../resolve/binding/position.js";
import { outermost } from "../resolve/script/index.js";
import { argumentsVariable, withArguments } from "../resolve/script/module.js";
import { type ReadOptions, readScript, type SourceFile } from "../sources/index.js";
import { Doubts, isAboutAbsence } from "./doubts.js";
import { outline, type Rule } from "./outline.js";
import { type Parsed, parseTolerantly } from "./parse-tolerantly.js";
import { cursorLoopWithoutHandler, endlessLoop, unreachableCode } from "./rules/flow.js";
import { concatenatedParameter } from "./rules/injection.js";
import { sparkDepartures } from "./rules/spark-departures.js";
import { unusedDeclarations } from "./rules/unused.js";
import { isSilenced } from "./silence.js";

const RULES: readonly Rule[] = [
  unusedDeclarations,
  unreachableCode,
  endlessLoop,
  cursorLoopWithoutHandler,
  concatenatedParameter,
  sparkDepartures,
];

interface CheckedFile {
  readonly parts: readonly Parsed[];
  /** What reading it gave. */
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Nobody says in which order the files run, or when a procedure is called. So each file is resolved twice, alone and
 * with all that any file defines, and a statement is wrong only if it fails both ways.
 */
export function checkFiles(
  files: readonly SourceFile[],
  schema: readonly SourceFile[],
  options: ReadOptions = {},
): Diagnostic[] {
  const base = readSchema(sourcesOf(schema, options));
  const read = files.map((file) => readFile(file, options));
  const everything = base.fork();
  for (const file of read) resolveFile(file, everything);
  everything.writable.catalog.use(base.current.current);
  const doubts = new Doubts(schema.length > 0);
  const findings = read.map((file) => confirmed(resolveFile(file, base.fork()), resolveFile(file, everything)));
  for (const [index, file] of read.entries()) learnDoubts(doubts, file, findings[index]);
  const diagnostics = read.flatMap((file, index) => {
    const all = [
      ...findings[index].filter((finding) => finding.kind !== "late" && !doubts.cloud(finding)),
      ...file.parts.flatMap(lint),
    ];
    const found = all.filter((finding) => !isSilenced(finding)).map((finding) => toDiagnostic(finding, "error"));
    return [...file.diagnostics, ...found].sort(byPlace);
  });
  return [...new Map(diagnostics.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic])).values()];
}

const byPlace = ({ place: left }: Diagnostic, { place: right }: Diagnostic): number =>
  (left.file ?? "").localeCompare(right.file ?? "") ||
  (left.cell ?? 0) - (right.cell ?? 0) ||
  left.line - right.line ||
  left.column - right.column;

function readFile(file: SourceFile, options: ReadOptions): CheckedFile {
  try {
    const { parts, notices } = readScript(file, options);
    return { parts: parts.map(({ source }) => parseTolerantly(source)), diagnostics: notices.map(noticeToDiagnostic) };
  } catch (raised) {
    if (!(raised instanceof Condition)) throw raised;
    return { parts: [], diagnostics: [conditionToDiagnostic(raised)] };
  }
}

const WHOLE: Span = { start: 0, end: 0 };

function resolveFile({ parts }: CheckedFile, catalog: CatalogView): Finding[] {
  const findings: Finding[] = [];
  const build: Build = { checking: true, report: (finding) => findings.push(finding), parameterUsedAs() {} };
  const sources = parts.map(({ source }) => source);
  const positions = sources.map((source) => outermost({ source, catalog, build }));
  const declared = new Map(
    positions.flatMap((position) => tolerate(position, WHOLE, [], () => declaredParameters(position.source, sources))),
  );
  for (const { source, statements } of parts) {
    for (const syntax of statements) {
      const position = outermost({ source, catalog, build });
      const statement = { syntax, keys: markerKeys(syntax) };
      tolerate(position, syntax.span, [], () =>
        withArguments(statement, argumentsVariable("given"), declared, position),
      );
    }
  }
  return findings;
}

function confirmed(alone: readonly Finding[], together: readonly Finding[]): Finding[] {
  const failures = together.filter((finding) => finding.kind === "raises");
  const errors = alone.flatMap((finding) => {
    if (finding.kind !== "raises") return [];
    const whole = finding.statement?.start ?? finding.span.start;
    const other = failures.find(
      ({ source, statement, span }) => source === finding.source && (statement ?? span).start === whole,
    );
    return other ? (isAboutAbsence(finding) ? other : finding) : [];
  });
  return [...errors, ...together.filter(({ kind }) => kind !== "raises")];
}

function learnDoubts(doubts: Doubts, { parts }: CheckedFile, findings: readonly Finding[]): void {
  for (const { source, statements, errors } of parts) {
    const failing = findings.filter((finding) => finding.source === source && finding.kind !== "warning");
    const starts = new Set(
      failing.map((finding) => ((finding.kind === "raises" && finding.statement) || finding.span).start),
    );
    doubts.learn(outline(statements), ({ span }) => starts.has(span.start));
    doubts.anythingMayExist ||= errors.length > 0;
  }
}

function lint({ source, statements, errors }: Parsed): Finding[] {
  // The statements that did not parse may be the ones that use a variable or leave a loop.
  if (errors.length > 0)
    return errors.map((raised) => ({ kind: "raises", raised, source, span: raised.span ?? WHOLE }));
  return outline(statements).flatMap((entry) =>
    RULES.flatMap((rule) => rule(entry)).map((warning) => ({ kind: "warning", source, ...warning })),
  );
}
