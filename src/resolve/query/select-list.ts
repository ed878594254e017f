import {
  AMBIGUOUS_LATERAL_COLUMN_ALIAS,
  Condition,
  condition,
  MULTI_ALIAS_WITHOUT_GENERATOR,
  type Span,
  UNRESOLVED_COLUMN,
  UNSUPPORTED_FEATURE,
  within,
} from "../../../runtime/errors/index.js";
import type * as syntax from "../../syntax/index.js";
import { quoteName } from "../../text/suggest.js";
import { reference } from "../../typed/build.js";
import type { Column, Expression } from "../../typed/expression.js";
import { freeColumnsOf } from "../../typed/free-columns.js";
import { isGenerator, resolveGenerator } from "../expression/call.js";
import { holds } from "../expression/clauses.js";
import { columnNameOf, isJsonMap } from "../expression/naming.js";
import { followPath } from "../expression/parts.js";
import { resolveAt, type Site } from "../expression/site.js";
import { expandStar, type Member } from "../expression/star.js";
import { type Attribute, addUnder, Scope } from "../scope.js";
import { generatedColumns } from "./generate.js";
import { bindAs } from "./source.js";

/** What one item computes: a column, or the several of a generator. */
export interface Computation {
  readonly columns: readonly Column[];
  readonly value: Expression;
  readonly span: Span;
  /** The earlier items that it reads through lateral aliases. */
  readonly reads: readonly Computation[];
}

/** The items of a select list, resolved from left to right so that each sees the aliases before it. */
export class SelectList {
  readonly computations: Computation[] = [];
  hasStar = false;
  private readonly attributes: Attribute[] = [];
  private readonly sources = new Map<Column, Computation>();
  private readonly aliases = new Map<string, Column[]>();
  /** The item that stands for each input column, so that `SELECT a, a` gives one column twice. */
  private readonly copies = new Map<Column, Column>();
  private readonly generated = new Map<syntax.SelectItem, readonly Column[]>();
  private readonly generatedNames = new Map<string, Column[]>();
  private readonly site: Site;
  private usesAliases = false;
  private finished: Scope | undefined;

  constructor(site: Site) {
    this.site = { ...site, aliases: (name, at) => this.lateralAlias(name, at) };
  }

  /** The result's columns. */
  get scope(): Scope {
    this.finished ??= new Scope(this.attributes);
    return this.finished;
  }

  /** Generators go first, since every item sees their columns. */
  addAll(items: readonly syntax.SelectItem[]): this {
    let waiting = items.filter(({ expression }) => isGenerator(expression, this.site.resolver));
    for (let count = 0; count !== waiting.length; ) {
      count = waiting.length;
      waiting = waiting.filter((item) => !this.generatesEarly(item));
    }
    for (const item of items) this.add(item);
    return this;
  }

  add(item: syntax.SelectItem): void {
    const { expression, alias, span } = item;
    if (expression.kind === "star" && alias === undefined) {
      this.hasStar = true;
      for (const member of expandStar(expression, this.site)) this.addMember(member, span);
      return;
    }
    const columns = this.generated.get(item) ?? this.generate(item) ?? [];
    for (const column of columns) this.addColumn(column, alias !== undefined);
    if (!this.generated.has(item)) this.addValue(resolveAt(this.site, expression), item);
  }

  addMember({ name, qualifier, value, repeated }: Member, span: Span): void {
    const copied = value.kind === "column" ? value.column : undefined;
    const column = (copied && this.copies.get(copied)) ?? this.compute(name, value, span);
    if (copied) this.copies.set(copied, column);
    this.attributes.push({ name, qualifier, column, repeated });
  }

  computationOf(column: Column): Computation | undefined {
    return this.sources.get(column);
  }

  holds(kind: Expression["kind"]): boolean {
    return this.computations.some(({ value }) => holds(value, kind));
  }

  private addValue(value: Expression, { expression, alias, aliases, span }: syntax.SelectItem): void {
    if (aliases) throw condition(MULTI_ALIAS_WITHOUT_GENERATOR, {}).at(span);
    const { resolver, scope } = this.site;
    const name = alias ?? (isJsonMap(expression, value) ? "entries" : columnNameOf(expression, this.site));
    const isReference = alias === undefined && expression.kind === "reference";
    const match = isReference ? scope.find(resolver.name(expression.name)) : undefined;
    const isField = match !== undefined && match.rest.length > 0;
    if (isReference && !isField) this.addMember({ name, qualifier: match?.attribute.qualifier ?? [], value }, span);
    else this.addColumn(this.compute(name, value, span), alias !== undefined || isField);
  }

  private addColumn(column: Column, isAlias: boolean): void {
    this.attributes.push({ name: column.name, qualifier: [], column });
    if (isAlias) addUnder(this.aliases, column.name.toLowerCase(), column);
  }

  /** A generator that reads a name not yet known waits for another generator, or for its own place in the list. */
  private generatesEarly(item: syntax.SelectItem): boolean {
    try {
      return this.generate(item) !== undefined;
    } catch (raised) {
      if (raised instanceof Condition && raised.definition === UNRESOLVED_COLUMN) return false;
      throw raised;
    }
  }

  private generate(item: syntax.SelectItem): readonly Column[] | undefined {
    const { expression, alias, aliases, span } = item;
    const generator = resolveGenerator(expression, this.site);
    if (generator === undefined) return undefined;
    const columns = within(span, () => generatedColumns(generator, alias === undefined ? aliases : [alias]));
    this.record(columns, generator, span);
    this.generated.set(item, columns);
    for (const column of columns) addUnder(this.generatedNames, column.name.toLowerCase(), column);
    return columns;
  }

  private compute(name: string, value: Expression, span: Span): Column {
    const { column } = bindAs(name, value);
    this.record([column], value, span);
    return column;
  }

  private record(columns: readonly Column[], value: Expression, span: Span): void {
    const reads = this.usesAliases ? [...freeColumnsOf(value)].flatMap((read) => this.sources.get(read) ?? []) : [];
    const computation = { columns, value, span, reads };
    this.computations.push(computation);
    for (const column of columns) this.sources.set(column, computation);
  }

  /** The column of a generator is found from anywhere in the list, but only if nothing else has its name. */
  private itemsNamed(name: readonly string[]): readonly Column[] | undefined {
    const key = name[0].toLowerCase();
    const generated = this.generatedNames.get(key);
    return (
      this.aliases.get(key) ?? (generated && !this.site.resolver.environment.variable(name) ? generated : undefined)
    );
  }

  private lateralAlias(parts: readonly string[], site: Site): Expression | undefined {
    const found = this.itemsNamed(parts);
    if (found === undefined) return undefined;
    const [first, ...rest] = parts;
    const name = quoteName([first]);
    if (found.length > 1) throw condition(AMBIGUOUS_LATERAL_COLUMN_ALIAS, { name });
    if (site.clause === "aggregate" || site.clause === "FILTER") {
      const detail = `An aggregate cannot read ${name}, an earlier item of the select list. Repeat its expression.`;
      throw condition(UNSUPPORTED_FEATURE, { detail }, "LATERAL_COLUMN_ALIAS_IN_AGGREGATE_FUNC");
    }
    this.usesAliases = true;
    return followPath(reference(found[0]), rest, site.resolver.environment);
  }
}
