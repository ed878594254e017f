import type { TableDefinition } from "../../runtime/catalog/definitions.js";
import type * as syntax from "../syntax/index.js";
import type { Column, Expression } from "../typed/expression.js";
import type { Plan } from "../typed/plan.js";
import type { Environment } from "./environment.js";
import { requireBoolean } from "./expression/clauses.js";
import { resolveName } from "./expression/identifier.js";
import { resolveExpression, resolveTest } from "./expression/index.js";
import type { Outer, Site } from "./expression/site.js";
import { resolveQuery } from "./query/index.js";
import { resolveRelation } from "./query/relation.js";
import { planOf, type Source } from "./query/source.js";
import { scanTable } from "./query/table.js";
import { inlineTableExpressions, type TableExpressions } from "./query/table-expressions.js";
import { Scope } from "./scope.js";
import { StoredSql } from "./stored-sql.js";

export type { Source };

/** What encloses the SQL being resolved, besides the environment. */
export interface Enclosure {
  /** The expression or lateral join around this query. As in Spark, correlation reaches one level out. */
  readonly outer?: Outer;
  /** The parameters of a table function, which are seen at any depth. */
  readonly parameters?: Scope;
  readonly tables?: TableExpressions;
  /** The DEFAULT COLLATION of the table, view or function that the SQL defines. */
  readonly collation?: string;
  /** The views and functions that are being expanded. */
  readonly stored: StoredSql;
}

/**
 * Turns syntax into typed plans and expressions. A resolver is immutable, and stands for one place in a statement.
 * The files of query/ and expression/ call one another through it.
 */
export class Resolver {
  constructor(
    readonly environment: Environment,
    readonly enclosure: Enclosure = { stored: new StoredSql() },
  ) {}

  /** The plan's output columns carry the names of the result. */
  query(query: syntax.Query, parameters?: Scope): Plan {
    return planOf((parameters ? this.enclosedBy({ parameters }) : this).source(query));
  }

  /** An expression without aggregates, windows or generators. */
  expression(expression: syntax.Expression, scope: Scope = Scope.EMPTY): Expression {
    return resolveExpression(expression, { resolver: this, clause: "expression", scope });
  }

  /** The condition of a WHERE clause. */
  condition(expression: syntax.Expression, scope: Scope): Expression {
    const value = resolveTest(expression, { resolver: this, clause: "WHERE", scope });
    return requireBoolean(value, "WHERE", expression.span);
  }

  /** An item of a FROM clause. */
  relation(relation: syntax.Relation): Source {
    return resolveRelation(relation, this);
  }

  table(table: TableDefinition, alias?: syntax.TableAlias, options?: { rowId?: boolean }): Source & { rowId?: Column } {
    return scanTable(table, alias, options?.rowId ?? false);
  }

  /** The parts of a name, with IDENTIFIER evaluated. */
  name(name: syntax.Name, scope?: Scope): readonly string[] {
    return resolveName(name, this, scope);
  }

  /** For a WITH clause before a statement that is no query. */
  withTableExpressions<Result>(clause: syntax.With | undefined, body: (inner: Resolver) => Result): Result {
    return body(clause ? inlineTableExpressions(clause, this) : this);
  }

  source(query: syntax.Query): Source {
    return resolveQuery(query, this);
  }

  operand(expression: syntax.Expression, site: Site): Expression {
    return resolveExpression(expression, site);
  }

  test(expression: syntax.Expression, site: Site): Expression {
    return resolveTest(expression, site);
  }

  enclosedBy(changes: Partial<Enclosure>, environment: Environment = this.environment): Resolver {
    return new Resolver(environment, { ...this.enclosure, ...changes });
  }
}
