import type { Place } from "../../../runtime/errors/index.js";
import type { Steps } from "../../../runtime/steps.js";
import type { Value } from "../../../runtime/values/value.js";
import type { Activation, Cell } from "../layout.js";

/**
 * A script is prepared as a graph of instructions, each of which gives the next. Jumps and handlers then cost nothing
 * until they are taken, and one generator serves a whole run, however deep its statements nest.
 */
export interface Instruction {
  /** Work that may yield. It is done before `run`. */
  readonly steps: ((activation: Activation) => Steps<unknown>) | undefined;
  readonly run: (activation: Activation) => Instruction | undefined;
  readonly surroundings: Surroundings;
}

/** What decides the fate of a condition raised in an instruction. */
export interface Surroundings {
  readonly place: Place | undefined;
  /** Where a CONTINUE handler goes on. */
  readonly resume: Instruction | undefined;
  readonly cover: Cover | undefined;
}

/** A block with handlers, or an atomic one. */
export interface Cover {
  readonly outer: Cover | undefined;
  /** Runs when anything at all is thrown past it. */
  readonly unwind?: (activation: Activation) => void;
  readonly catches?: Catches;
}

export interface Catches {
  readonly raised: number;
  readonly resume: Cell<Instruction | undefined>;
  readonly handlers: readonly {
    readonly test: (activation: Activation) => Value;
    readonly action: Instruction | undefined;
  }[];
}
