import { parametersFrame } from "../../runtime/host/parameters.js";
import { binderOf } from "../../runtime/script/binder.js";
import type { Job, RunOptions } from "../../runtime/session/engine.js";
import { lastOf, type ResultSet, rawResults } from "../../runtime/session/result.js";
import { engineOf } from "../../runtime/session/session.js";
import type { SessionBinder } from "../bind/session-binder.js";
import { createSession, type Session } from "../index.js";
import { type Part, readScript, type SourceFile } from "../sources/index.js";
import { refuseUnsupported } from "../spark/refusals.js";
import { type Arguments, UsageError } from "./command.js";
import { type DataFiles, dataFilesOf } from "./data-files.js";
import { FORMATS, type Format } from "./formats.js";
import { Progress } from "./progress.js";
import { Reporter } from "./report.js";
import { writeLines } from "./terminal.js";

/** A session that prints its result sets, as `run` and the prompt have it. */
export class Runner {
  readonly session: Session;
  readonly reporter = new Reporter();
  /** In milliseconds. */
  readonly timeout: number;
  private readonly format: Format;
  private readonly parameters: Readonly<Record<string, string>>;
  private readonly isRemote: boolean;
  private readonly files: DataFiles;
  private readonly rawCsv: boolean;
  private readonly progress: Progress;
  private latest: ResultSet[] = [];
  private hasPrinted = false;

  constructor(given: Arguments) {
    this.session = sessionOn(given.one("remote"));
    this.isRemote = given.has("remote");
    this.format = FORMATS[given.choice("format", FORMATS)];
    this.parameters = given.pairs("param");
    this.timeout = 1000 * Number(given.one("timeout") ?? Number.POSITIVE_INFINITY);
    if (!(this.timeout > 0)) throw new UsageError(`--timeout is a number of seconds, not "${given.one("timeout")}".`);
    this.files = dataFilesOf(given);
    this.rawCsv = given.has("raw-csv");
    const { catalog, binder } = engineOf(this.session).context;
    catalog.createsSchemas = given.has("create-schemas");
    const { files } = binder as SessionBinder;
    files.allow("all");
    this.progress = new Progress(files.activity);
  }

  /** `limits` gives the signal, and the time that is left. */
  loadTables(limits: () => RunOptions): Promise<void> {
    return this.progress.during(async () => {
      for (const { table, file, options } of this.files.inputs)
        await this.session.load(table, file, { ...options, ...limits() });
    });
  }

  saveFiles(limits: () => RunOptions): Promise<void> {
    const { session, rawCsv, files } = this;
    return this.progress.during(async () => {
      if (files.output !== undefined) await session.save(lastOf(this.latest), files.output, { rawCsv, ...limits() });
      for (const { table, file } of files.saves) await session.save(table, file, { rawCsv, ...limits() });
    });
  }

  read(file: SourceFile): Part[] {
    const { parts, notices } = readScript(file, this.reporter.readOptions(this.parameters));
    for (const notice of notices) this.reporter.report({ ...notice, severity: "warning" });
    if (this.isRemote) for (const { source } of parts) refuseUnsupported(source);
    return parts;
  }

  async run({ source, parameters }: Part, options: RunOptions): Promise<void> {
    const engine = engineOf(this.session);
    const frame = parametersFrame(parameters);
    const job: Job = (context) => binderOf(context, "SQL text").runSource(context, source, frame);
    await this.progress.during(() => engine.enqueue(job, options, (resultSet) => this.take(resultSet, options.signal)));
  }

  private async take(resultSet: ResultSet, signal: AbortSignal | undefined): Promise<void> {
    const raw = rawResults.get(resultSet);
    if (this.files.output !== undefined) this.latest = [resultSet];
    if (!raw || this.files.output !== undefined) return;
    const style = { timeZone: engineOf(this.session).context.timeZone, rawCsv: this.rawCsv };
    await this.progress.without(async () => {
      if (this.hasPrinted) await writeLines([""]);
      this.hasPrinted = true;
      await writeLines(this.format(raw, style), signal);
    });
  }

  /** The next result set needs no blank line before it. */
  startAfresh(): void {
    this.hasPrinted = false;
  }
}

function sessionOn(remote: string | undefined): Session {
  try {
    return createSession({ remote: remote === "env" || remote });
  } catch (error) {
    throw error instanceof TypeError ? new UsageError(error.message) : error;
  }
}
