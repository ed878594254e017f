import type { Channel, ResponseStream } from "./channel.js";
import { CallFailure } from "./failures.js";
import { type ExecuteResponse, ONE_OPERATION, type TypeMessage } from "./protocol.js";

/** The pauses before each try at reattaching, in milliseconds. */
const PAUSES = [0, 100, 200, 400, 800, 1500, 2000];
/** A stream that has lasted this long was no failed try, even if it brought nothing. */
const STEADY_MILLISECONDS = 10_000;
const HEARTBEAT_MILLISECONDS = 30_000;
const PARTING_MILLISECONDS = 2000;
/** As many as gRPC itself holds for a reader that has paused. */
const BATCHES_AHEAD = 16;

const pause = (milliseconds: number): Promise<void> => new Promise((resume) => setTimeout(resume, milliseconds));

/**
 * One statement on the server. It is sent exactly once: where its stream breaks, the server is asked for the responses
 * after the last that arrived.
 */
export class Operation {
  schema: TypeMessage | undefined;
  private readonly id = crypto.randomUUID();
  private readonly batches: Uint8Array[] = [];
  private readonly changes = new EventTarget();
  private readonly heartbeat = setInterval(() => this.beat(), HEARTBEAT_MILLISECONDS).unref();
  private stream: ResponseStream;
  private lastResponse: string | undefined;
  private room = BATCHES_AHEAD;
  private outcome: { readonly failure?: unknown } | undefined;

  constructor(
    private readonly channel: Channel,
    text: string,
    private readonly onEnd: () => void,
  ) {
    const options = [{ reattach: { enabled: true } }];
    this.stream = channel.stream("ExecutePlan", { operation: this.id, plan: { root: { sql: { text } } }, options });
    this.receive().then(
      () => this.end(),
      (failure) => this.end(failure),
    );
  }

  /** The next batch of rows in Arrow's format, or `undefined` after the last. */
  async next(): Promise<Uint8Array | undefined> {
    await this.until(() => this.batches.length > 0);
    if (this.batches.length === 0 && this.outcome?.failure) throw this.outcome.failure;
    const batch = this.batches.shift();
    this.announce();
    return batch;
  }

  /** Stops the work on the server, if it can be reached. It never fails. */
  async interrupt(): Promise<void> {
    const request = { selection: ONE_OPERATION, operation: this.id };
    try {
      // The statement may still be on its way, and so be unknown to the server at first.
      for (const milliseconds of PAUSES.slice(0, 4)) {
        await pause(milliseconds);
        if (this.outcome) break;
        const response = await this.channel.call<{ interrupted: string[] }>("Interrupt", request, PARTING_MILLISECONDS);
        if (response.interrupted.length > 0 || this.lastResponse) break;
      }
    } catch {
      // A server gives up an operation that nobody is attached to.
    }
    this.end();
  }

  private async receive(): Promise<void> {
    for (let tries = 0; ; tries++) {
      const [started, before] = [Date.now(), this.lastResponse];
      const failure = await this.readStream();
      if (!failure) return;
      if (this.lastResponse !== before || Date.now() - started > STEADY_MILLISECONDS) tries = 0;
      if (!failure.isTransient || tries === PAUSES.length) throw await this.channel.causeOf(failure);
      await pause(PAUSES[tries]);
      if (this.outcome) return;
      this.stream = this.channel.stream("ReattachExecute", { operation: this.id, after: this.lastResponse });
    }
  }

  /** Gives what kept it from the last response. The server itself ends each stream after a few minutes. */
  private async readStream(): Promise<CallFailure | undefined> {
    let isComplete = false;
    try {
      for await (const response of this.stream) {
        isComplete ||= response.complete !== undefined;
        this.take(response);
        await this.until(() => this.batches.length < this.room);
      }
      return isComplete ? undefined : new CallFailure("UNAVAILABLE", "the results ended early");
    } catch (failure) {
      return isComplete ? undefined : (failure as CallFailure);
    }
  }

  private take({ id, schema, batch }: ExecuteResponse): void {
    this.lastResponse = id;
    this.schema ??= schema;
    if (batch) this.batches.push(batch.arrow);
    this.announce();
  }

  /**
   * Notices a server that has gone without a word. It also reads on for a slow reader, since a stream that the server
   * has ended must be reattached before the server gives the operation up.
   */
  private beat(): void {
    if (this.batches.length >= this.room) this.room += BATCHES_AHEAD;
    this.announce();
    this.channel.configure([]).catch((failure: CallFailure) => failure.isTransient || this.end(failure));
  }

  private end(failure?: unknown): void {
    if (this.outcome) return;
    this.outcome = { failure };
    clearInterval(this.heartbeat);
    this.stream.cancel();
    this.channel.call("ReleaseExecute", { operation: this.id, all: {} }, PARTING_MILLISECONDS).catch(() => {});
    this.announce();
    this.onEnd();
  }

  private announce(): void {
    this.changes.dispatchEvent(new Event("change"));
  }

  /** Waits for a state, or for the end. */
  private async until(isReached: () => boolean): Promise<void> {
    while (!isReached() && !this.outcome)
      await new Promise((resume) => this.changes.addEventListener("change", resume, { once: true }));
  }
}
