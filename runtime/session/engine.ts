import type { Context } from "../context.js";
import { type Presenter, plainPresenter } from "../host/presenter.js";
import type { Steps } from "../steps.js";
import { drive, nextTurn, toPublicError } from "./driver.js";
import { lastOf, present, type Result, type ResultSet } from "./result.js";

export interface RunOptions {
  /** Stops the run, which then rejects with the signal's reason. The interrupted statement changes nothing. */
  readonly signal?: AbortSignal;
  /** Stops the run with the condition INTERRUPTED after this many milliseconds. */
  readonly timeout?: number;
}

export type Job<Outcome = unknown> = (context: Context) => Steps<Outcome>;

/** Runs the jobs of one session, one after another. */
export class Engine {
  /** A lean session takes the full presenter from the first module that needs it. */
  presenter: Presenter = plainPresenter;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(readonly context: Context) {}

  async run<Outcome>(job: Job<Outcome>, options: RunOptions = {}): Promise<[Result, Outcome]> {
    const all: ResultSet[] = [];
    const outcome = await this.enqueue(job, options, (resultSet) => void all.push(resultSet));
    return [lastOf(all), outcome];
  }

  /** The job does not wait for its reader, so the reader may make other calls on the session without a deadlock. */
  async *stream(job: Job, options: RunOptions = {}): AsyncGenerator<ResultSet, void> {
    const abandoned = new AbortController();
    const signal = options.signal ? AbortSignal.any([options.signal, abandoned.signal]) : abandoned.signal;
    const ready: ResultSet[] = [];
    let wake: (() => void) | undefined;
    let ended = false;
    const running = this.enqueue(job, { ...options, signal }, (resultSet) => {
      ready.push(resultSet);
      wake?.();
      return nextTurn();
    });
    const end = (): void => {
      ended = true;
      wake?.();
    };
    const settled = running.then(end, end);
    try {
      while (!ended || ready.length > 0) {
        if (ready.length === 0) await new Promise<void>((resume) => (wake = resume));
        yield* ready.splice(0);
      }
      await running;
    } finally {
      abandoned.abort();
      await settled;
    }
  }

  /** The job waits for what `deliver` returns. */
  enqueue<Outcome>(
    job: Job<Outcome>,
    { signal, timeout = Number.POSITIVE_INFINITY }: RunOptions,
    deliver: (resultSet: ResultSet) => Promise<void> | undefined,
  ): Promise<Outcome> {
    const { context } = this;
    const running = this.queue.then(async () => {
      context.signal = signal;
      context.deadline = Date.now() + timeout;
      try {
        context.checkpoint();
        const steps = context.binder?.supervise?.(context, job) ?? job(context);
        return await drive(context, steps, (raw) => deliver(present(raw, this.presenter, context.catalog.settings)));
      } catch (raised) {
        throw toPublicError(raised);
      } finally {
        context.signal = undefined;
      }
    });
    this.queue = running.then(ignore, ignore);
    return running;
  }

  async close(): Promise<void> {
    this.queue = this.queue.then(() => this.context.binder?.close?.());
    await this.queue;
  }
}

function ignore(): void {}
