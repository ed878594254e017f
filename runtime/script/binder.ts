import type { Context } from "../context.js";
import type { Steps } from "../steps.js";

/** The part of a full session that compiles SQL text while a script runs. A lean session has none. */
export interface Binder {
  run(context: Context, text: string): Steps;
}
