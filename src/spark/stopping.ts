import type { Context } from "../../runtime/context.js";

const MILLISECONDS_BETWEEN_CHECKS = 50;

/** Waits for a reply, but no longer than the run's signal and time limit allow. */
export function unlessStopped<Reply>(context: Context, reply: Promise<Reply>): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const checks = setInterval(() => {
      try {
        context.checkpoint();
      } catch (reason) {
        clearInterval(checks);
        reject(reason);
      }
    }, MILLISECONDS_BETWEEN_CHECKS);
    reply.then(resolve, reject).finally(() => clearInterval(checks));
  });
}
