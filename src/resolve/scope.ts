import { AMBIGUOUS_REFERENCE, condition } from "../../runtime/errors/index.js";
import { quoteName } from "../text/suggest.js";
import type { Column } from "../typed/expression.js";

/** A column under the name that SQL knows it by. One column may have several. */
export interface Attribute {
  readonly name: string;
  /** What may stand before the name: any tail of it, such as `t` or `schema.t`. */
  readonly qualifier: readonly string[];
  readonly column: Column;
  /** Left out of `*`, and found only with its qualifier, like the right key of a USING join. */
  readonly hidden?: boolean;
  /** Hidden, and yet found without its qualifier, like `_metadata`. */
  readonly unlisted?: boolean;
  /** The second `a` of `SELECT a, a`: it is part of `*`, but does not make the name ambiguous. */
  readonly repeated?: boolean;
}

export interface Match {
  readonly attribute: Attribute;
  /** The trailing parts of the name, which are fields or keys. */
  readonly rest: readonly string[];
}

export const sameName = (left: string, right: string): boolean => left.toLowerCase() === right.toLowerCase();

export function isQualifiedBy({ qualifier }: Attribute, written: readonly string[]): boolean {
  const skipped = qualifier.length - written.length;
  return skipped >= 0 && written.every((part, index) => sameName(part, qualifier[skipped + index]));
}

const MOST_QUALIFIERS = 3;

/** The columns that a clause can name. */
export class Scope {
  static readonly EMPTY = new Scope([]);

  private byName: Map<string, Attribute[]> | undefined;
  private columns: ReadonlySet<Column> | undefined;

  constructor(readonly attributes: readonly Attribute[]) {}

  static of(columns: readonly Column[], qualifier: readonly string[] = []): Scope {
    return new Scope(columns.map((column) => ({ name: column.name, qualifier, column })));
  }

  /** What `*` stands for. */
  get visible(): readonly Attribute[] {
    return this.attributes.filter(({ hidden }) => !hidden);
  }

  join(other: Scope): Scope {
    return new Scope([...this.attributes, ...other.attributes]);
  }

  provides(column: Column): boolean {
    this.columns ??= new Set(this.attributes.map((attribute) => attribute.column));
    return this.columns.has(column);
  }

  /** The column that a name starts with. Raises AMBIGUOUS_REFERENCE if there are several. */
  find(name: readonly string[]): Match | undefined {
    const matches = this.findAll(name);
    if (matches.length <= 1) return matches[0];
    const referenceNames = matches
      .map(({ attribute }) => quoteName([...attribute.qualifier.slice(-1), attribute.name]))
      .join(", ");
    throw condition(AMBIGUOUS_REFERENCE, { name: quoteName(name), referenceNames });
  }

  /** The longest qualifier wins, so `t.a` is a column of the table `t` before it is a field of the column `t`. */
  findAll(name: readonly string[]): Match[] {
    for (let length = Math.min(name.length - 1, MOST_QUALIFIERS); length >= 0; length--) {
      const qualifier = name.slice(0, length);
      const named = this.named(name[length]).filter((attribute) => isQualifiedBy(attribute, qualifier));
      const shown = named.filter(({ hidden }) => !hidden);
      const found = shown.length > 0 ? shown : named.filter(({ unlisted }) => unlisted || length > 0);
      if (found.length > 0) return distinct(found).map((attribute) => ({ attribute, rest: name.slice(length + 1) }));
    }
    return [];
  }

  private named(name: string): readonly Attribute[] {
    this.byName ??= indexByName(this.attributes);
    return this.byName.get(name.toLowerCase()) ?? [];
  }
}

export function addUnder<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

function indexByName(attributes: readonly Attribute[]): Map<string, Attribute[]> {
  const index = new Map<string, Attribute[]>();
  for (const attribute of attributes) if (!attribute.repeated) addUnder(index, attribute.name.toLowerCase(), attribute);
  return index;
}

function distinct(attributes: readonly Attribute[]): readonly Attribute[] {
  if (attributes.length === 1) return attributes;
  return [...new Map(attributes.map((attribute) => [attribute.column, attribute])).values()];
}
