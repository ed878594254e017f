import { checkLimit, type Limit, limitExceeded, MATCHING_STEPS } from "../../limits.js";
import { widthAt } from "../strings/code-points.js";
import type { Code, Instruction, Program } from "./program.js";

/** The text of each group, with the whole match first, and where that starts. */
export type RegexMatch = readonly (string | undefined)[] & { readonly index: number };

const OPEN_CHOICES: Limit = { on: "the choices that a regular expression holds open", maximum: 10_000_000 };
const FAILED = -1;

/**
 * Runs a program on one text by backtracking, in a limited number of steps. Once a search has taken long enough to pay
 * for it, the matcher notes each fork that it has tried at each position, and never tries one twice. That makes it
 * linear in the text, but for back references and what stands inside lookarounds and atomic groups.
 */
export class Matcher {
  private readonly registers: Int32Array;
  /** Pairs: an instruction and a position to resume at, or the complement of a register and its former value. */
  private readonly trail: number[] = [];
  private steps = 0;
  private tried: Uint8Array | undefined;
  private startsNotingAt = 0;

  constructor(
    private readonly program: Program,
    private readonly text: string,
  ) {
    this.registers = new Int32Array(program.registerCount);
  }

  find(from: number): RegexMatch | null {
    const { program, text, registers } = this;
    registers.fill(FAILED);
    this.trail.length = 0;
    this.tried = undefined;
    this.startsNotingAt = program.hasBackReferences ? Number.POSITIVE_INFINITY : this.steps + this.noteSize() + 100;
    for (let index = from; index <= text.length; index += widthAt(text, index)) {
      if (this.run(program.code, index) === FAILED) continue;
      const groups = Array.from({ length: program.groupCount + 1 }, (_, group) => this.groupText(group));
      return Object.assign(groups, { index });
    }
    return null;
  }

  private groupText(group: number): string | undefined {
    const start = group <= this.program.groupCount ? this.registers[2 * group] : FAILED;
    return start === FAILED ? undefined : this.text.slice(start, this.registers[2 * group + 1]);
  }

  private noteSize(): number {
    return Math.ceil((this.program.code.length * (this.text.length + 1)) / 8);
  }

  private isFirstTry(counter: number, position: number): boolean {
    if (this.steps < this.startsNotingAt) return true;
    this.tried ??= new Uint8Array(this.noteSize());
    const bit = position * this.program.code.length + counter;
    const known = this.tried[bit >>> 3] & (1 << (bit & 7));
    this.tried[bit >>> 3] |= 1 << (bit & 7);
    return known === 0;
  }

  private set(register: number, value: number): void {
    this.trail.push(~register, this.registers[register]);
    this.registers[register] = value;
  }

  /** Where a match of the code from `start` ends. On success the trail keeps what would undo it. */
  private run(code: Code, start: number, requiredEnd?: number): number {
    const { trail } = this;
    const floor = trail.length;
    let counter = 0;
    let position = start;
    for (;;) {
      if (++this.steps > MATCHING_STEPS.maximum) throw limitExceeded(MATCHING_STEPS);
      const instruction = counter < code.length ? code[counter] : undefined;
      if (instruction === undefined) {
        if (position === (requiredEnd ?? position)) return position;
        position = FAILED;
      } else if (instruction.kind === "jump") {
        counter += instruction.by;
      } else if (instruction.kind === "leaveIfStuck") {
        counter += this.registers[instruction.register] === position ? 2 : 1;
      } else if (instruction.kind !== "fork") {
        position = this.advance(instruction, position);
        counter++;
      } else if (code !== this.program.code || this.isFirstTry(counter, position)) {
        checkLimit(OPEN_CHOICES, trail.push(counter + instruction.second, position) / 2);
        counter += instruction.first;
      } else {
        position = FAILED;
      }
      while (position === FAILED) {
        if (trail.length === floor) return FAILED;
        const value = trail.pop() as number;
        counter = trail.pop() as number;
        if (counter < 0) this.registers[~counter] = value;
        else position = value;
      }
    }
  }

  /** Runs code whose choices are final once it has matched. */
  private runOnce(code: Code, start: number, requiredEnd?: number): number {
    const { trail } = this;
    let kept = trail.length;
    const end = this.run(code, start, requiredEnd);
    for (let at = kept; at < trail.length; at += 2) {
      if (trail[at] >= 0) continue;
      trail[kept++] = trail[at];
      trail[kept++] = trail[at + 1];
    }
    trail.length = kept;
    return end;
  }

  private advance(
    instruction: Exclude<Instruction, { kind: "jump" | "fork" | "leaveIfStuck" }>,
    position: number,
  ): number {
    switch (instruction.kind) {
      case "character": {
        if (position === this.text.length) return FAILED;
        const code = this.text.charCodeAt(position);
        if (code >= 128) return this.endOfMatch(instruction.expression, position);
        return instruction.ascii[code] ? position + 1 : FAILED;
      }
      case "anchor":
        return this.endOfMatch(instruction.expression, position);
      case "save":
        this.set(instruction.register, position);
        return position;
      case "close":
        this.set(2 * instruction.group, this.registers[instruction.opening]);
        this.set(2 * instruction.group + 1, position);
        return position;
      case "backReference":
        return this.endOfCopy(this.groupText(instruction.group), instruction.ignoresCase, position);
      case "atomic":
        return this.runOnce(instruction.code, position);
      case "lookahead":
        return (this.runOnce(instruction.code, position) === FAILED) === instruction.negated ? position : FAILED;
      case "lookbehind":
        return this.endsAt(instruction.code, instruction.reach, position) === instruction.negated ? FAILED : position;
    }
  }

  private endOfMatch(expression: RegExp, position: number): number {
    expression.lastIndex = position;
    return expression.test(this.text) ? expression.lastIndex : FAILED;
  }

  private endOfCopy(original: string | undefined, ignoresCase: boolean, position: number): number {
    if (original === undefined) return FAILED;
    this.steps += 8 + (original.length >> 4);
    const copy = this.text.slice(position, position + original.length);
    const isCopy = ignoresCase ? copy.toLowerCase() === original.toLowerCase() : copy === original;
    return isCopy ? position + copy.length : FAILED;
  }

  private endsAt(code: Code, reach: number, end: number): boolean {
    for (let start = end, taken = 0; start >= 0 && taken <= reach; start -= widthAt(this.text, start - 2), taken++) {
      if (this.runOnce(code, start, end) !== FAILED) return true;
    }
    return false;
  }
}
