import type { Names } from "./names.js";

/** A JavaScript function that is being written: one of a query's, or the script's own. */
export class Frame {
  /** What it reads of the functions that call it, with TypeScript types. */
  readonly parameters = new Map<string, Local>();
  yields = false;

  /** The script's function has no caller. */
  constructor(
    readonly names: Names,
    readonly caller?: Frame,
  ) {}

  /** Makes a local of an outer function available here, as a parameter of each function in between. */
  use(local: Local): string {
    for (let frame: Frame = this; frame !== local.frame && frame.caller; frame = frame.caller) {
      frame.parameters.set(local.name, local);
    }
    return local.name;
  }
}

export interface Local {
  readonly name: string;
  readonly type: string;
  /** Absent for a variable of the script. */
  readonly frame?: Frame;
}

const IDENTIFIERS = /[A-Za-z_]\w*/g;

interface Hoist {
  readonly names: readonly string[];
  readonly declaration: string;
}

/** Declarations, such as of a table and its columns, that stand at the top of each function that mentions them. */
export class Hoists {
  private readonly byKey = new Map<string, Hoist>();
  private readonly byName = new Map<string, Hoist>();

  /** Gives the names that `create` made the first time that it was asked for `key`. */
  declare(key: string, create: () => Hoist): readonly string[] {
    let hoist = this.byKey.get(key);
    if (hoist === undefined) {
      hoist = create();
      this.byKey.set(key, hoist);
      for (const name of hoist.names) this.byName.set(name, hoist);
    }
    return hoist.names;
  }

  /** Each declaration comes after those that it needs. */
  neededBy(text: string, found = new Set<Hoist>(), declarations: string[] = []): string[] {
    for (const [name] of text.matchAll(IDENTIFIERS)) {
      const hoist = this.byName.get(name);
      if (hoist === undefined || found.has(hoist)) continue;
      found.add(hoist);
      this.neededBy(hoist.declaration, found, declarations);
      declarations.push(hoist.declaration);
    }
    return declarations;
  }
}
