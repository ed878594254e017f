import type { FunctionDefinition, ViewDefinition } from "../../runtime/catalog/definitions.js";
import { Condition, CYCLIC_FUNCTION_REFERENCE, condition, RECURSIVE_VIEW } from "../../runtime/errors/index.js";
import { checkLimit, EXPANSION_DEPTH, EXPANSIONS } from "../../runtime/limits.js";
import { quoteName } from "../text/suggest.js";
import type { Resolver } from "./resolver.js";

type Stored = ViewDefinition | FunctionDefinition;

export const fullNameOf = ({ name, namespace }: Pick<Stored, "name" | "namespace">): string[] =>
  namespace ? [namespace.catalog, namespace.schema, name] : [name];

/** Expands the views and functions of one statement, and stops those that would expand without end. */
export class StoredSql {
  private readonly path: Stored[] = [];
  private expansions = 0;

  /** Runs `work` with a resolver for `text`, a part of `definition`, which sees nothing of the statement around it. */
  expand<Result>(definition: Stored, text: string, around: Resolver, work: (inside: Resolver) => Result): Result {
    this.refuseCycle(definition);
    checkLimit(EXPANSION_DEPTH, this.path.length + 1);
    this.count();
    const environment = around.environment.stored(text, definition.home, definition.ansi);
    this.path.push(definition);
    try {
      const enclosure = { outer: undefined, parameters: undefined, tables: undefined, collation: definition.collation };
      return work(around.enclosedBy(enclosure, environment));
    } catch (raised) {
      // A span into the stored text means nothing in the statement, so the place of use takes over.
      if (raised instanceof Condition) raised.span = undefined;
      throw raised;
    } finally {
      this.path.pop();
    }
  }

  /** Definitions that each use the one before twice grow exponentially. */
  count(): void {
    checkLimit(EXPANSIONS, ++this.expansions);
  }

  private refuseCycle(definition: Stored): void {
    const nameOf = (stored: Stored): string => quoteName(fullNameOf(stored));
    const name = nameOf(definition);
    const start = this.path.findIndex((other) => other.kind === definition.kind && nameOf(other) === name);
    if (start < 0) return;
    const path = [...this.path.slice(start), definition].map(nameOf).join(" → ");
    throw condition(definition.kind === "view" ? RECURSIVE_VIEW : CYCLIC_FUNCTION_REFERENCE, { path });
  }
}
