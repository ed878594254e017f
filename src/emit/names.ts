import * as runtime from "../../runtime/internal.js";

const KEYWORDS = `arguments as async await break case catch class const continue debugger declare default delete do else
  enum eval export extends false finally for function if implements import in instanceof interface let new null of
  package private protected public return satisfies static super switch this throw true try typeof var void while with
  yield`;

/** The globals that generated code uses, and the names that a module or a bundler gives a meaning. */
const GLOBALS = `Array BigInt Infinity Map Math NaN Number Object Promise Set Symbol Uint8Array undefined globalThis
  context exports module require __proto__`;

const RESERVED = new Set(`${KEYWORDS} ${GLOBALS}`.split(/\s+/));

const LONGEST_NAME = 48;

/** Makes identifiers that are as close to a hint as JavaScript allows, and that all differ. */
export class Names {
  private readonly taken = new Set<string>();
  private readonly lastSuffixes = new Map<string, number>();

  /** `isTakenElsewhere` lets two sets of names avoid each other. */
  constructor(private readonly isTakenElsewhere: (name: string) => boolean) {}

  fresh(hint: string): string {
    const stem = identifierFrom(hint);
    let suffix = this.lastSuffixes.get(stem) ?? 1;
    const spell = (): string => (suffix === 1 ? stem : `${stem}${/\d$/.test(stem) ? "_" : ""}${suffix}`);
    while (!this.isFree(spell())) suffix++;
    this.lastSuffixes.set(stem, suffix);
    const name = spell();
    this.taken.add(name);
    return name;
  }

  has(name: string): boolean {
    return this.taken.has(name);
  }

  private isFree(name: string): boolean {
    return !(this.taken.has(name) || RESERVED.has(name) || name in runtime || this.isTakenElsewhere(name));
  }
}

/** Only ASCII is kept, because engines and bundlers disagree on which other letters an identifier may hold. */
function identifierFrom(hint: string): string {
  const words = hint.slice(0, LONGEST_NAME).match(/\w+/g) ?? ["value"];
  return words.join("_").replace(/^\d/, "_$&");
}

export const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
