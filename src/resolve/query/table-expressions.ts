import type * as syntax from "../../syntax/index.js";
import { project, reference } from "../../typed/build.js";
import { outputOf, type Plan, type SharedRows } from "../../typed/plan.js";
import { bottomUp } from "../../typed/rewrite.js";
import { visitPlan } from "../../typed/traverse-plan.js";
import type { Resolver } from "../resolver.js";
import { resolveRecursive } from "./recursive.js";
import { scanShared } from "./shared-scan.js";
import { planOf, type Source, withAlias } from "./source.js";

/** The table expressions in scope, innermost first. */
export interface TableExpressions {
  /** In lower case. */
  readonly name: string;
  /** The rows for one reference. */
  read(): Source;
  readonly earlier: TableExpressions | undefined;
}

export function findTableExpression(name: string, { enclosure }: Resolver): TableExpressions | undefined {
  const wanted = name.toLowerCase();
  let table = enclosure.tables;
  while (table && table.name !== wanted) table = table.earlier;
  return table;
}

interface Definition {
  readonly shared: SharedRows;
  readonly plan: Plan;
  readers: number;
}

/** A table expression that is read several times is computed once. One that is read once takes the reader's place. */
export function withTables(clause: syntax.With, resolver: Resolver, body: (inner: Resolver) => Source): Source {
  const definitions: Definition[] = [];
  const inner = declareAll(clause, resolver, (source, name) => {
    const definition = { shared: { name }, plan: planOf(source), readers: 0 };
    definitions.push(definition);
    return () => {
      definition.readers++;
      return scanShared(definition.shared, source.scope);
    };
  });
  const { plan, scope } = body(inner);
  return { plan: attach(definitions, plan), scope };
}

/** Resolves a table expression anew for each reference, for statements that have no one plan to share it in. */
export const inlineTableExpressions = (clause: syntax.With, resolver: Resolver): Resolver =>
  declareAll(clause, resolver);

function declareAll(
  clause: syntax.With,
  around: Resolver,
  share?: (source: Source, name: string) => () => Source,
): Resolver {
  return clause.tables.reduce((resolver, table) => {
    const name = table.name.text;
    const define = (): Source & { recursive?: boolean } =>
      clause.recursive
        ? resolveRecursive(table, resolver, withTables)
        : withAlias(resolver.source(table.query), { name, columns: table.columns, span: table.span });
    const source = define();
    // A recursion may be endless but for the LIMIT of its reader, so each reader runs its own.
    const read = share && !source.recursive ? share(source, name) : eachTime(source, define, resolver);
    return resolver.enclosedBy({ tables: { name: name.toLowerCase(), read, earlier: resolver.enclosure.tables } });
  }, around);
}

function eachTime(first: Source, define: () => Source, { enclosure }: Resolver): () => Source {
  const unused = [first];
  return () => {
    enclosure.stored.count();
    return unused.pop() ?? define();
  };
}

function attach(definitions: readonly Definition[], body: Plan): Plan {
  const inlined = new Map<SharedRows, Plan>();
  const inline = (node: Plan): Plan => {
    const rows = node.kind === "sharedScan" ? inlined.get(node.shared) : undefined;
    if (node.kind !== "sharedScan" || rows === undefined) return node;
    const output = outputOf(rows);
    return project(
      rows,
      node.columns.map(({ column, value }) => ({ column, value: reference(output[value]) })),
    );
  };
  const kept: Definition[] = [];
  for (const definition of definitions.filter(({ readers }) => readers > 0)) {
    const plan = bottomUp(definition.plan, inline);
    if (definition.readers === 1 && !isVolatile(definition.plan)) inlined.set(definition.shared, plan);
    else kept.push({ ...definition, plan });
  }
  const wrap = (input: Plan, { shared, plan }: Definition): Plan => ({ kind: "with", shared, definition: plan, input });
  return kept.reduceRight(wrap, inlined.size > 0 ? bottomUp(body, inline) : body);
}

/** Such rows must stay the same however often their one reader runs. */
function isVolatile(plan: Plan): boolean {
  let found = false;
  visitPlan(plan, {
    expression(expression) {
      found ||= expression.kind === "call" && expression.volatile === true;
    },
  });
  return found;
}
