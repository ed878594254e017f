import type { SessionVariable } from "../../runtime/catalog/catalog.js";
import type { Namespace } from "../../runtime/catalog/definitions.js";
import { ANSI_SETTING, TIME_ZONE_SETTING } from "../../runtime/catalog/settings.js";
import type { Context } from "../../runtime/context.js";
import { Condition } from "../../runtime/errors/index.js";
import { BUFFERED_CELLS, checkLimit } from "../../runtime/limits.js";
import type { RowSource } from "../../runtime/script/binder.js";
import type { ResultSet } from "../../runtime/steps.js";
import type { Row } from "../../runtime/values/value.js";
import { readArrow } from "../files/arrow.js";
import { Channel } from "./channel.js";
import type { Endpoint } from "./connection-string.js";
import { CallFailure, conditionOf, isNameless } from "./failures.js";
import { quoted } from "./literals.js";
import { Operation } from "./operation.js";
import { declarationOf, type Request } from "./request.js";
import { columnsOf } from "./schema.js";
import { unlessStopped } from "./stopping.js";

/** Variables are declared in a block, and a text that a script has built must arrive as it is. */
const FIXED_SETTINGS = [
  { key: "spark.sql.scripting.enabled", value: "true" },
  { key: "spark.sql.variable.substitute", value: "false" },
];

/**
 * A session on a Spark server. Before each statement it tells the server what has changed here: the time zone, the
 * ANSI mode, the current schema and the session variables that any statement has named.
 */
export class Server {
  private readonly running = new Set<Operation>();
  private readonly settings = new Map<string, string>();
  private readonly variables = new Map<string, SessionVariable>();
  private namespace: Namespace | undefined;

  private constructor(private readonly channel: Channel) {}

  static async open(context: Context, endpoint: Endpoint): Promise<Server> {
    const server = new Server(await Channel.to(endpoint));
    try {
      await server.attend(context, server.channel.connect(), "reach");
      await server.attend(context, server.channel.configure(FIXED_SETTINGS, true), "reach");
      await server.readNamespace(context);
      return server;
    } catch (raised) {
      await server.close();
      throw raised;
    }
  }

  /** Gives the rows as they arrive. */
  async stream(context: Context, request: Request): Promise<RowSource> {
    await this.catchUp(context, request);
    const operation = this.start(request.text);
    const more = (): Promise<Row[] | undefined> => this.nextRows(context, operation);
    const rows = (await more()) ?? [];
    return { columns: columnsOf(operation.schema), rows, more, release: () => void operation.interrupt() };
  }

  async collect(context: Context, request: Request): Promise<ResultSet> {
    await this.catchUp(context, request);
    return this.execute(context, request.text);
  }

  /**
   * Runs a SELECT with no FROM. In a block, Spark 4.3 trips over what a scalar subquery raises, and reports only its own
   * fault. The query changes nothing, so it is asked again without the block, to learn which data exception it was.
   */
  async evaluate(context: Context, request: Request): Promise<ResultSet> {
    try {
      return await this.collect(context, request);
    } catch (raised) {
      if (!isNameless(raised) || request.withoutBlock === undefined) throw raised;
      const cause = await this.execute(context, request.withoutBlock).then(
        () => raised,
        (second) => second,
      );
      // Classes 42 and 0A say that the query cannot be put in this form.
      throw cause instanceof Condition && /^(42|0A|XX0)/.test(cause.definition.state) ? raised : cause;
    }
  }

  /** After USE, the server knows best where it has led. */
  async readNamespace(context: Context): Promise<void> {
    const { rows } = await this.execute(context, "SELECT current_catalog(), current_schema()");
    const [catalog, schema] = rows[0].map((name) => String(name).toLowerCase());
    this.namespace = { catalog, schema };
    context.catalog.use(this.namespace);
  }

  /** After SET or RESET, the server's settings are not those that it was last told. */
  forgetSettings(): void {
    this.settings.clear();
  }

  /** Stops what is still running: a statement that was aborted, or the query of a cursor that was left open. */
  async interruptAll(): Promise<void> {
    await Promise.all([...this.running].map((operation) => operation.interrupt()));
  }

  async close(): Promise<void> {
    await this.interruptAll();
    await this.channel.release();
  }

  private async catchUp(context: Context, request: Request): Promise<void> {
    const { settings, current } = context.catalog;
    const changed = [
      { key: ANSI_SETTING, value: String(request.ansi ?? settings.ansi) },
      { key: TIME_ZONE_SETTING, value: settings.timeZone },
    ].filter(({ key, value }) => this.settings.get(key) !== value);
    for (const { key } of changed) this.settings.delete(key);
    if (changed.length > 0) await this.attend(context, this.channel.configure(changed));
    for (const { key, value } of changed) this.settings.set(key, value);

    if (current.catalog !== this.namespace?.catalog || current.schema !== this.namespace.schema) {
      this.namespace = undefined;
      await this.execute(context, `USE ${quoted(current.catalog)}.${quoted(current.schema)}`);
      this.namespace = current;
    }
    await this.copyVariables(context, request);
  }

  /** A variable stays up to date once it has been sent, since a temporary view or function may go on reading it. */
  private async copyVariables(context: Context, { mayName }: Request): Promise<void> {
    const { variables } = context.catalog;
    for (const name of this.variables.keys()) {
      if (variables.has(name)) continue;
      await this.execute(context, `DROP TEMPORARY VARIABLE IF EXISTS ${quoted(name)}`);
      this.variables.delete(name);
    }
    for (const [name, { definition, value }] of variables) {
      const sent = this.variables.get(name);
      if (sent ? sent.definition === definition && Object.is(sent.value, value) : !mayName(name)) continue;
      await this.execute(
        context,
        `DECLARE OR REPLACE VARIABLE ${declarationOf({ name, type: definition.type, value })}`,
      );
      this.variables.set(name, { definition, value });
    }
  }

  private async execute(context: Context, text: string): Promise<ResultSet> {
    const operation = this.start(text);
    const batches: Row[][] = [];
    for (let cells = 0; ; ) {
      const rows = await this.nextRows(context, operation);
      if (!rows) return { columns: columnsOf(operation.schema), rows: batches.flat() };
      cells += rows.length * (rows[0]?.length ?? 0);
      checkLimit(BUFFERED_CELLS, cells);
      batches.push(rows);
    }
  }

  private start(text: string): Operation {
    const operation: Operation = new Operation(this.channel, text, () => this.running.delete(operation));
    this.running.add(operation);
    return operation;
  }

  private async nextRows(context: Context, operation: Operation): Promise<Row[] | undefined> {
    const bytes = await this.attend(context, operation.next(), "learn the outcome of the statement from");
    if (!bytes) return undefined;
    const { batches } = await readArrow(bytes);
    return batches.flatMap(({ rowCount, columns }) =>
      Array.from({ length: rowCount }, (_, row) => columns.map((read) => read(row))),
    );
  }

  private async attend<Reply>(context: Context, reply: Promise<Reply>, doing = "reach"): Promise<Reply> {
    try {
      return await unlessStopped(context, reply);
    } catch (failure) {
      if (!(failure instanceof CallFailure)) throw failure;
      throw conditionOf(failure, `${doing} Spark at ${this.channel.endpoint.address}`);
    }
  }
}
