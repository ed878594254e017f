import type { Context } from "../../runtime/context.js";
import type { Value } from "../../runtime/values/value.js";
import type { Column, Variable } from "../typed/expression.js";

/** The state of one run. Prepared closures hold none, so they serve any number of runs, also nested ones. */
export interface Activation {
  readonly context: Context;
  readonly slots: Value[];
}

/** Gives each variable, and the current value of each column, a position in `Activation.slots`. */
export class Layout {
  private readonly positions = new Map<Variable | Column, number>();
  size = 0;

  slotOf(holder: Variable | Column): number {
    let slot = this.positions.get(holder);
    if (slot === undefined) {
      slot = this.size++;
      this.positions.set(holder, slot);
    }
    return slot;
  }

  slotsOf(holders: readonly (Variable | Column)[]): number[] {
    return holders.map((holder) => this.slotOf(holder));
  }

  cell<State>(): Cell<State> {
    return new Cell(this.size++);
  }
}

/** A slot for the working state of an operator, such as a hash table. */
export class Cell<State> {
  constructor(private readonly slot: number) {}

  get(activation: Activation): State {
    return activation.slots[this.slot] as State;
  }

  set<Given extends State>(activation: Activation, state: Given): Given {
    activation.slots[this.slot] = state as Value;
    return state;
  }

  clear(activation: Activation): void {
    activation.slots[this.slot] = null;
  }
}
