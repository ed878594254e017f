import * as runtime from "../../runtime/internal.js";

const KEYWORDS = `arguments as async await break case catch class const continue debugger declare default delete do else
  enum eval export extends false finally for function if implements import in instanceof interface let new null of
  package private protected public return satisfies static super switch this throw true try typeof var void while with
  yield`;

/** The globals that generated code uses, and the names that a module or a bundler gives a meaning. */
const GLOBALS = `Array BigInt Boolean Infinity Map Math NaN Number Object Promise Set Symbol Uint8Array undefined globalThis
  context exports module require __proto__`;

const RESERVED = new Set(`${KEYWORDS} ${GLOBALS}`.split(/\s+/));

const LONGEST_NAME = 48;

/**
 * Makes identifiers that are as close to a hint as JavaScript allows. Each differs from all those of the sets around
 * and within this one, so nothing is ever shadowed; sets that stand side by side may use the same.
 */
export class Names {
  private readonly taken = new Set<string>();
  private readonly takenWithin = new Set<string>();
  private readonly lastSuffixes = new Map<string, number>();

  constructor(private readonly outer?: Names) {}

  fresh(hint: string): string {
    const stem = identifierFrom(hint);
    let suffix = this.lastSuffixes.get(stem) ?? 1;
    const spell = (): string => (suffix === 1 ? stem : `${stem}${/\d$/.test(stem) ? "_" : ""}${suffix}`);
    while (this.takenWithin.has(spell()) || this.isVisible(spell())) suffix++;
    this.lastSuffixes.set(stem, suffix);
    const name = spell();
    this.taken.add(name);
    for (let names = this.outer; names; names = names.outer) names.takenWithin.add(name);
    return name;
  }

  private isVisible(name: string): boolean {
    return this.taken.has(name) || (this.outer ? this.outer.isVisible(name) : RESERVED.has(name) || name in runtime);
  }
}

/** Only ASCII is kept, because engines and bundlers disagree on which other letters an identifier may hold. */
function identifierFrom(hint: string): string {
  const words = hint.slice(0, LONGEST_NAME).match(/\w+/g) ?? ["value"];
  return words.join("_").replace(/^\d/, "_$&");
}

export const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
