import { parametersFrame } from "../../runtime/host/parameters.js";
import { binderOf } from "../../runtime/script/binder.js";
import type { RunOptions } from "../../runtime/session/engine.js";
import { rawResults } from "../../runtime/session/result.js";
import { engineOf } from "../../runtime/session/session.js";
import { createSession, type Session } from "../index.js";
import { type Part, readScript, type SourceFile } from "../sources/index.js";
import { refuseUnsupported } from "../spark/refusals.js";
import { type Arguments, UsageError } from "./command.js";
import { FORMATS, type Format } from "./formats.js";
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
  private hasPrinted = false;

  constructor(given: Arguments) {
    this.session = sessionOn(given.one("remote"));
    this.isRemote = given.has("remote");
    this.format = FORMATS[given.choice("format", FORMATS)];
    this.parameters = given.pairs("param");
    this.timeout = 1000 * Number(given.one("timeout") ?? Number.POSITIVE_INFINITY);
    if (!(this.timeout > 0)) throw new UsageError(`--timeout is a number of seconds, not "${given.one("timeout")}".`);
    engineOf(this.session).context.catalog.createsSchemas = given.has("create-schemas");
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
    await engine.enqueue(
      (context) => binderOf(context, "SQL text").runSource(context, source, frame),
      options,
      async (resultSet) => {
        const raw = rawResults.get(resultSet);
        if (!raw) return;
        if (this.hasPrinted) await writeLines([""]);
        this.hasPrinted = true;
        await writeLines(this.format(raw, engine.context.timeZone), options.signal);
      },
    );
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
