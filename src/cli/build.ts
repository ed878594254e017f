import { existsSync, type FSWatcher, statSync, watch } from "node:fs";
import { dirname, resolve } from "node:path";
import { compileFile } from "../compiler/files.js";
import { readSourceFile } from "../sources/files.js";
import { bundled } from "./bundle.js";
import { type Arguments, complain, FAILURE, SUCCESS, UsageError } from "./command.js";
import { findInputs, type Input, STANDARD_INPUT, schemaFor } from "./inputs.js";
import { stemOf, withSourcesFrom, writeOutputs } from "./outputs.js";
import { findingOf, Reporter } from "./report.js";
import { printable } from "./terminal.js";

/** An editor's save is several events. */
const SETTLING_MILLISECONDS = 50;

export async function build(given: Arguments): Promise<number> {
  if (given.paths.length === 0 || given.paths.includes(STANDARD_INPUT))
    throw new UsageError("Name the files or folders to build.");
  return given.has("watch") ? buildOnEachChange(given) : buildAll(given, new Reporter());
}

/** A file that fails does not keep the others from being built. */
async function buildAll(given: Arguments, reporter: Reporter): Promise<number> {
  const schema = findInputs(given.all("schema"));
  const isSchema = ({ path, root }: Input): boolean =>
    root !== undefined && schema.some((other) => resolve(other.path) === resolve(path));
  const targets = new Map<string, Input>();
  for (const input of findInputs(given.paths).filter((found) => !isSchema(found))) {
    const stem = stemOf(input, given.one("out-dir"));
    const rival = targets.get(stem)?.path ?? input.path;
    if (rival !== input.path) throw new UsageError(`${rival} and ${input.path} would both become ${stem}.js.`);
    targets.set(stem, input);
  }
  let status = SUCCESS;
  for (const [stem, input] of targets) {
    try {
      const schemaFiles = schemaFor(
        input.path,
        schema.map(({ path }) => path),
      ).map(readSourceFile);
      const compiled = await compileFile(
        readSourceFile(input.path),
        schemaFiles,
        reporter.readOptions(given.pairs("param")),
      );
      for (const diagnostic of compiled.diagnostics) reporter.report(diagnostic);
      const module = withSourcesFrom(dirname(stem), compiled);
      writeOutputs(stem, input, given.has("bundle") ? await bundled(module, `${stem}.js`) : module);
      process.stdout.write(`${printable(input.path)} → ${printable(stem)}.js${lateNote(compiled.lateBound)}\n`);
    } catch (raised) {
      reporter.report(findingOf(raised));
      status = FAILURE;
    }
  }
  return status;
}

const lateNote = (count: number): string =>
  count === 0 ? "" : ` (${count} late-bound, so it needs createSession from "sqlpsm")`;

async function buildOnEachChange(given: Arguments): Promise<never> {
  const watchers = new Map<string, FSWatcher>();
  let wake = (): void => {};
  // Folders are watched, since an editor may replace a file when it saves it.
  const watchFoldersOf = (paths: readonly string[]): void => {
    for (const path of paths) {
      const folder = resolve(existsSync(path) && statSync(path).isDirectory() ? path : dirname(path));
      if (watchers.has(folder) || !existsSync(folder)) continue;
      const watcher = watch(folder, (_, name) => /\.(js|ts|map)$/.test(name ?? "") || wake());
      watchers.set(
        folder,
        watcher.on("error", () => watchers.delete(folder)),
      );
    }
  };
  const named = [...given.paths, ...given.all("schema")];
  watchFoldersOf([...named, ...findInputs(named).map(({ path }) => path)]);
  for (;;) {
    const changed = new Promise<void>((resume) => (wake = resume));
    const reporter = new Reporter();
    await buildAll(given, reporter).catch(complain);
    watchFoldersOf(reporter.files());
    process.stdout.write("Watching for changes. Ctrl-C stops.\n");
    await changed;
    await new Promise((resume) => setTimeout(resume, SETTLING_MILLISECONDS));
  }
}
