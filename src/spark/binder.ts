import type { Context } from "../../runtime/context.js";
import {
  Condition,
  condition,
  NOT_IMPLEMENTED,
  NOT_SUPPORTED_ON_SPARK,
  UNRESOLVABLE_TABLE_VALUED_FUNCTION,
  UNRESOLVED_ROUTINE,
} from "../../runtime/errors/index.js";
import type { RowSource, Source } from "../../runtime/script/binder.js";
import { type Frame, frameOf } from "../../runtime/script/frame.js";
import { singleRowOf } from "../../runtime/script/late.js";
import type { Job } from "../../runtime/session/engine.js";
import { type Steps, waitFor } from "../../runtime/steps.js";
import { structType } from "../../runtime/values/types.js";
import type { Row } from "../../runtime/values/value.js";
import type { Backend } from "../bind/backend.js";
import { PreparedSite } from "../bind/prepared-site.js";
import { SessionBinder } from "../bind/session-binder.js";
import { Deferred } from "../resolve/environment.js";
import { targetNames } from "../resolve/script/targets.js";
import type * as Syntax from "../syntax/index.js";
import { placeAt } from "../text/places.js";
import type { Endpoint } from "./connection-string.js";
import { connectionFailed } from "./failures.js";
import { quoted } from "./literals.js";
import { type Division, divide, type Operand, operandName } from "./operands.js";
import { refuseUnsupported } from "./refusals.js";
import { requestFor } from "./request.js";
import type { Server } from "./server.js";
import { runStatement } from "./statements.js";

/** A function that is unknown here, or not built, may well be one of Spark's. */
const LEFT_TO_SPARK = new Set<unknown>([NOT_IMPLEMENTED, UNRESOLVABLE_TABLE_VALUED_FUNCTION, UNRESOLVED_ROUTINE]);

/** The statements that stay here, although an expression in them may need Spark. */
const SCRIPTING = new Set([
  "block",
  "call",
  "createProcedure",
  "declareVariable",
  "dropVariable",
  "executeImmediate",
  "setVariables",
]);

const needsSpark = (raised: unknown): boolean =>
  raised instanceof Deferred || (raised instanceof Condition && LEFT_TO_SPARK.has(raised.definition));

/** Binds here what it can, as any session does. What turns out to need a table or a function of Spark's goes there. */
export class SparkBinder extends SessionBinder {
  private readonly divisions = new WeakMap<PreparedSite, Division>();
  private connected: Server | undefined;
  private isClosed = false;

  constructor(
    backend: Backend,
    private readonly endpoint: Endpoint,
  ) {
    super(backend);
  }

  /** Connects first, so that a script does not get halfway before it learns that there is no server. */
  *supervise<Outcome>(context: Context, job: Job<Outcome>): Steps<Outcome> {
    if (this.isClosed) throw connectionFailed("This session has been closed.");
    if (!this.connected) yield this.connect(context);
    try {
      return yield* job(context);
    } finally {
      yield this.server.interruptAll();
    }
  }

  async close(): Promise<void> {
    const server = this.connected;
    [this.connected, this.isClosed] = [undefined, true];
    await server?.close();
  }

  override runSource(context: Context, source: Source, parameters: Frame): Steps {
    refuseUnsupported(source);
    return super.runSource(context, source, parameters);
  }

  override load(): never {
    const advice = "Put the file where the server can read it, and use CREATE TABLE … USING … LOCATION.";
    throw condition(NOT_SUPPORTED_ON_SPARK, { feature: "load or --table", advice });
  }

  protected override run(context: Context, prepared: PreparedSite, inputs: Row): Steps<Row> {
    try {
      return super.run(context, prepared, inputs);
    } catch (raised) {
      if (!needsSpark(raised)) throw raised;
      return located(prepared, this.runWithSpark(context, prepared, inputs, raised));
    }
  }

  protected override *read(context: Context, prepared: PreparedSite, inputs: Row): Steps<RowSource> {
    try {
      return yield* super.read(context, prepared, inputs);
    } catch (raised) {
      if (!needsSpark(raised)) throw raised;
    }
    return yield* located(prepared, this.query(context, prepared, prepared.syntax as Syntax.Query, inputs));
  }

  private async connect(context: Context): Promise<void> {
    const { Server } = await import("./server.js");
    this.connected = await Server.open(context, this.endpoint);
    // The schemas are the server's, so a procedure may be put in any.
    Object.assign(context.catalog, { isRemote: true, createsSchemas: true });
  }

  private get server(): Server {
    return this.connected as Server;
  }

  private *runWithSpark(context: Context, prepared: PreparedSite, inputs: Row, reason: unknown): Steps<Row> {
    const { site } = prepared;
    const statement = site.form.kind === "statement" ? (prepared.syntax as Syntax.Statement) : undefined;
    if (statement?.kind === "setFromQuery") return yield* this.setFromQuery(context, prepared, statement, inputs);
    if (statement && !SCRIPTING.has(statement.kind)) {
      yield yield* waitFor(runStatement(context, this.server, site, statement, inputs));
      return [];
    }
    const division = this.divisions.get(prepared) ?? divide(prepared);
    this.divisions.set(prepared, division);
    if (division.operands.length === 0) throw refusal(reason);
    const values = yield* this.evaluate(context, prepared, division.operands, inputs);
    return yield* this.runHere(
      context,
      division.rest,
      inputs.toSpliced(site.hasMarkers ? -1 : inputs.length, 0, values),
    );
  }

  private *setFromQuery(
    context: Context,
    prepared: PreparedSite,
    syntax: Syntax.SetFromQuery,
    inputs: Row,
  ): Steps<Row> {
    const into = new PreparedSite({ ...prepared.site, form: { kind: "into", targets: targetNames(syntax.targets) } });
    const row = yield* singleRowOf(yield* this.query(context, prepared, syntax.query, inputs));
    return yield* this.runHere(context, into, [...inputs, row]);
  }

  private query(context: Context, { site }: PreparedSite, query: Syntax.Query, inputs: Row): Steps<RowSource> {
    return waitFor(this.server.stream(context, requestFor(site, inputs, [query])));
  }

  private *evaluate(context: Context, { site }: PreparedSite, operands: readonly Operand[], inputs: Row): Steps<Frame> {
    const item = (text: string, at: number): string => `(${text}) AS ${quoted(operands[at].target ?? operandName(at))}`;
    const expressions = operands.map(({ expression }) => expression);
    const request = requestFor(site, inputs, expressions, (texts) => `SELECT ${texts.map(item).join(", ")}`);
    const { columns, rows } = yield* waitFor(this.server.evaluate(context, request));
    return frameOf(structType(columns.map(({ type }, at) => ({ name: operandName(at), type }))), rows[0]);
  }

  private runHere(context: Context, prepared: PreparedSite, inputs: Row): Steps<Row> {
    try {
      return super.run(context, prepared, inputs);
    } catch (raised) {
      throw refusal(raised);
    }
  }
}

function refusal(reason: unknown): unknown {
  if (!(reason instanceof Deferred)) return reason;
  const advice = "Assign the value to a variable first, and name that.";
  return condition(NOT_SUPPORTED_ON_SPARK, { feature: "an expression that needs Spark in this place", advice });
}

function* located<Outcome>({ site, syntax }: PreparedSite, steps: Steps<Outcome>): Steps<Outcome> {
  try {
    return yield* steps;
  } catch (raised) {
    if (raised instanceof Condition) raised.place ??= placeAt(site, raised.span?.start ?? syntax?.span.start ?? 0);
    throw raised;
  }
}
