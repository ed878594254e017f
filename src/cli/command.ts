import { getSystemErrorMap, parseArgs } from "node:util";
import { nearestName } from "../text/suggest.js";
import { printable } from "./terminal.js";

export const SUCCESS = 0;
export const FAILURE = 1;
const WRONG_USAGE = 2;
export const INTERRUPTED_BY_USER = 130;

export class UsageError extends Error {}

/** What is neither wrong usage nor trouble with a file is a fault of ours, and keeps its stack. */
export function complain(error: unknown): number {
  const { errno, path } = error as NodeJS.ErrnoException;
  if (error instanceof UsageError) {
    process.stderr.write(`sqlpsm: ${printable(error.message)}\nSee sqlpsm --help.\n`);
    return WRONG_USAGE;
  }
  if (errno === undefined) throw error;
  process.stderr.write(`sqlpsm: ${printable(path ?? "output")}: ${getSystemErrorMap().get(errno)?.[1] ?? errno}\n`);
  return path === undefined ? FAILURE : WRONG_USAGE;
}

export interface Option {
  /** What help calls its value. An option without one is a flag. */
  readonly value?: string;
  readonly repeats?: boolean;
  readonly help: string;
}

export interface Command {
  readonly usage: string;
  readonly summary: string;
  readonly options: Readonly<Record<string, Option>>;
  /** Gives the exit status. What it needs is loaded only then. */
  start(given: Arguments): Promise<number>;
}

/** The words after a command's name. */
export class Arguments {
  readonly paths: string[] = [];
  private readonly values = new Map<string, string[]>();

  constructor(words: readonly string[], known: Command["options"]) {
    const types = Object.entries(known).map(([name, { value }]) => [name, { type: value ? "string" : "boolean" }]);
    // Not strict, so that the messages are our own.
    const { tokens } = parseArgs({ args: [...words], options: Object.fromEntries(types), strict: false, tokens: true });
    for (const token of tokens) {
      if (token.kind === "positional") this.paths.push(token.value);
      else if (token.kind === "option") this.take(token.name, token.rawName, token.value, known);
    }
  }

  private take(name: string, written: string, value: string | undefined, known: Command["options"]): void {
    if (!Object.hasOwn(known, name)) {
      const meant = nearestName(name, Object.keys(known), 2);
      throw new UsageError(`There is no option ${written}.${meant ? ` Did you mean --${meant}?` : ""}`);
    }
    const option = known[name];
    if (option.value && (value === undefined || value.startsWith("--")))
      throw new UsageError(`Write ${written} ${option.value}.`);
    if (!option.value && value !== undefined) throw new UsageError(`${written} takes no value.`);
    if (!option.repeats && this.has(name)) throw new UsageError(`${written} is given twice.`);
    this.values.set(name, [...this.all(name), value ?? ""]);
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  all(name: string): string[] {
    return this.values.get(name) ?? [];
  }

  one(name: string): string | undefined {
    return this.all(name)[0];
  }

  /** The first choice is the default. */
  choice<Choice extends string>(name: string, choices: Readonly<Record<Choice, unknown>>): Choice {
    const names = Object.keys(choices) as Choice[];
    const chosen = names.find((choice) => choice === (this.one(name) ?? names[0]));
    if (!chosen) throw new UsageError(`--${name} is one of ${names.join(", ")}, not "${this.one(name)}".`);
    return chosen;
  }

  /** Those of an option that is written `--name KEY=VALUE`. */
  pairs(name: string): Record<string, string> {
    return Object.fromEntries(this.entries(name));
  }

  entries(name: string): [string, string][] {
    return this.all(name).map((pair) => {
      const split = pair.indexOf("=");
      if (split < 1) throw new UsageError(`--${name} needs a name, = and a value, not "${pair}".`);
      return [pair.slice(0, split), pair.slice(split + 1)];
    });
  }
}

export function twoColumns(rows: readonly (readonly [string, string])[]): string[] {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`);
}

export const optionLines = ({ options }: Command): string[] =>
  twoColumns(Object.entries(options).map(([name, { value, help }]) => [`--${name} ${value ?? ""}`, help]));
