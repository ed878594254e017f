/** Seeded random choices. */
export class Draws {
  constructor(private seed: number) {
    this.seed = (seed * 7919 + 1) % 0x7fffffff;
  }

  below(count) {
    this.seed = (this.seed * 48271) % 0x7fffffff;
    return Math.floor(this.seed / 8) % count;
  }

  /** Picks one of the choices, and calls it if it is a function. */
  pick(...choices) {
    const choice = choices[this.below(choices.length)];
    return typeof choice === "function" ? choice() : choice;
  }
}
