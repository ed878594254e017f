import type { Catalog } from "../../../runtime/catalog/catalog.js";
import { Context } from "../../../runtime/context.js";
import { Condition, type Span } from "../../../runtime/errors/index.js";
import type { Source } from "../../../runtime/script/binder.js";
import type { Assumption } from "../../../runtime/script/guard.js";
import type { DataType } from "../../../runtime/values/types.js";
import type { Value } from "../../../runtime/values/value.js";
import { type Statistics, statisticsOf } from "../../optimize/statistics.js";
import type * as Syntax from "../../syntax/index.js";
import type { Variable } from "../../typed/expression.js";
import type { Script } from "../../typed/script.js";
import type { FileTables } from "../files/request.js";
import type { LocalScopes } from "./locals.js";

/** Where a piece of SQL stands: all that it sees, and what its resolution is for. */
export interface Position {
  readonly source: Source;
  readonly scopes: LocalScopes;
  readonly parameters: Parameters | undefined;
  readonly inScript: boolean;
  readonly catalog: CatalogView;
  /** Present when the statement has been reached, so the values of its variables are known. */
  readonly reached?: Reached;
  /** As in Spark, a block keeps the ANSI mode that it started in. */
  readonly ansi: boolean;
  /** Present at build time. */
  readonly build?: Build;
  /** Resolves the body of a procedure. */
  procedure(syntax: Syntax.CreateProcedure, name: string, position: Position): Script;
}

export interface Parameters {
  /** Holds them all, for the statements that are bound late. */
  readonly frame: Variable | undefined;
  /** Those whose type is known, by name and by position. */
  readonly typed: ReadonlyMap<string | number, Variable>;
  /** There are no others. */
  readonly complete: boolean;
}

export interface Reached {
  readonly context: Context;
  readonly values: ReadonlyMap<Variable, Value>;
  /** Those that have been read for it so far. */
  readonly files?: FileTables;
}

/** What a build or a check wants to hear of. */
export interface Build {
  /** Only the findings matter, so resolution goes on past what would stop it. */
  readonly checking?: boolean;
  /** The catalog as the whole file leaves it, which is what its procedures will find when they are called. */
  readonly afterwards?: CatalogView;
  report(finding: Finding): void;
  /** A parameter took its type from the way it is used. */
  parameterUsedAs(name: string, type: DataType): void;
}

export type Finding = { readonly source: Source; readonly span: Span } & (
  | { readonly kind: "late"; readonly reason: string }
  | {
      readonly kind: "raises";
      readonly raised: Condition;
      readonly statement?: Span;
      readonly assumptions?: readonly Assumption[];
    }
  | { readonly kind: "warning"; readonly code: string; readonly message: string; readonly note?: string }
);

/** For a check, what would fail a build is one more finding. */
export function tolerate<Outcome>(
  { build, source }: Position,
  span: Span,
  otherwise: Outcome,
  work: () => Outcome,
): Outcome {
  if (!build?.checking) return work();
  try {
    return work();
  } catch (raised) {
    if (!(raised instanceof Condition)) throw raised;
    build.report({ kind: "raises", source, span: raised.span ?? span, raised });
    return otherwise;
  }
}

/** The catalog as the statements so far would leave it. The real one is copied before the first rehearsed change. */
export class CatalogView {
  private rehearsal: Context | undefined;

  constructor(private readonly real: Catalog) {}

  get current(): Catalog {
    return this.rehearsal?.catalog ?? this.real;
  }

  get writable(): Context {
    this.rehearsal ??= new Context(this.real.copyDefinitions());
    return this.rehearsal;
  }

  /** A view whose changes stay its own. It takes the tables, views and routines that it lacks from `later`. */
  fork(later?: CatalogView): CatalogView {
    const view = new CatalogView(this.current);
    if (!later) return view;
    const { catalog } = view.writable;
    catalog.relations = new Map([...later.current.relations, ...catalog.relations]);
    catalog.routines = new Map([...later.current.routines, ...catalog.routines]);
    return view;
  }

  get statistics(): Statistics {
    return statisticsOf(this.real);
  }
}
