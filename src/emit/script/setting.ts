import type { Place } from "../../../runtime/errors/index.js";
import type { Variable } from "../../typed/expression.js";
import type { Jump, Label, Script, Statement } from "../../typed/script.js";
import type { Body } from "../body.js";
import type { Unit } from "../unit.js";

/** What all the functions of one unit share. */
export interface Emission {
  readonly unit: Unit;
  /** The file that a place is in, unless it says otherwise. */
  readonly file: string | undefined;
  /** The names that every function uses. */
  readonly names: { readonly at: string; readonly caught: string; readonly passes: string };
  /** Leaves a mark before the code of each statement, for the source map. */
  readonly mark?: (place: Place) => string;
  /** How often each variable is assigned, apart from its declaration. */
  readonly assignments: Map<Variable, number>;
  statements(list: readonly Statement[], setting: Setting): void;
  /** Gives the name of the function for a procedure's body. */
  procedure(script: Script, name: string): string;
}

/** Where a statement is being written. */
export interface Setting {
  readonly emission: Emission;
  readonly body: Body;
  readonly routine: Routine;
  readonly place: Place | undefined;
  readonly risk: Risk;
  /** Nothing of the same SQL statement follows. */
  readonly isLast: boolean;
  /** The innermost loop, which a bare `break` leaves. */
  readonly loop?: Label;
  /** The innermost loop, where it runs in strips: a bare `continue` serves, and counts the pass. */
  readonly strip?: Label;
  readonly recovery?: Recovery;
  readonly exit?: Exit;
  /** How many blocks with handlers lie around it. */
  readonly depth: number;
}

/** A generator function: the script's, or the one that runs a block's CONTINUE handlers. */
export class Routine {
  /** The labels in reach, with their names once a jump has needed one. */
  readonly labels = new Map<Label, string | undefined>();
  /** The jumps to labels outside it, which it returns for its caller to make. */
  readonly escapes = new Map<string, Jump>();
  /** What `at` holds at the end of the code so far, where that is certain. */
  at: string | undefined;
  /** Something in it may raise, so it needs `at`. */
  raises = false;

  constructor(readonly isAction = false) {}
}

/** What the code of one SQL statement, without those inside it, may raise. */
export interface Risk {
  errors: boolean;
  /** Class 02, which only FETCH and SIGNAL raise, here or in a procedure. */
  notFound: boolean;
}

/** The function that finds the handler for a condition, where a CONTINUE handler is in reach. */
export interface Recovery {
  readonly name: string;
  readonly escapes: ReadonlyMap<string, Jump>;
  readonly takesErrors: boolean;
  readonly needsPlace: boolean;
}

/** The way to the innermost EXIT handlers without a throw, where they are in the same function. */
export interface Exit {
  readonly raised: string;
  readonly label: Label;
}
