import type { StoredCreation, ViewBody } from "../../../../runtime/catalog/create-stored.js";
import type { ViewDefinition } from "../../../../runtime/catalog/definitions.js";
import { catalogKey, GLOBAL_TEMPORARY, type QualifiedName, qualifyName } from "../../../../runtime/catalog/names.js";
import { isTemporary, type Lifetime } from "../../../../runtime/catalog/relations.js";
import {
  CREATE_PERMANENT_VIEW_WITHOUT_ALIAS,
  CREATE_VIEW_COLUMN_ARITY_MISMATCH,
  CREATE_VIEW_WITH_IF_NOT_EXISTS_AND_REPLACE,
  condition,
  RECURSIVE_VIEW,
  UNSUPPORTED_FEATURE,
} from "../../../../runtime/errors/index.js";
import type * as Syntax from "../../../syntax/index.js";
import type { Command } from "../../../typed/operation.js";
import { outputOf } from "../../../typed/plan.js";
import type { Environment } from "../../environment.js";
import { withoutCasts } from "../../expression/naming.js";
import { queryOverFiles } from "../../files/definitions.js";
import type { Resolver } from "../../resolver.js";
import { definition, raiseNotImplemented, refuseRepeatedColumns } from "../support.js";
import { References } from "./observer.js";
import { collationOf, objectName, storedText } from "./stored-text.js";
import { propertiesOf } from "./table.js";

export function placeFor(name: readonly string[], lifetime: Lifetime, environment: Environment): QualifiedName {
  if (lifetime === "permanent") return qualifyName(name, environment.namespace());
  return { name: name[0], namespace: lifetime === "global" ? GLOBAL_TEMPORARY : undefined };
}

export function schemaModeOf(
  mode: Syntax.SchemaMode | undefined,
  view: QualifiedName,
  namesColumns: boolean,
): ViewDefinition["schemaMode"] {
  if (mode && isTemporary(view)) {
    const detail = "A temporary view takes no WITH SCHEMA.";
    throw condition(UNSUPPORTED_FEATURE, { detail }, "TEMPORARY_VIEW_WITH_SCHEMA_BINDING_MODE");
  }
  // A view that names its columns keeps them, and follows only their types.
  if (mode === "evolution" && namesColumns) return "typeEvolution";
  return mode === "compensation" ? undefined : mode;
}

export function resolveCreateView(syntax: Syntax.CreateView, resolver: Resolver): Command {
  const { scope: lifetime, replace, ifNotExists } = syntax;
  const body = syntax.body.kind === "file" ? queryOverFiles(syntax.body, syntax.span) : syntax.body;
  if (syntax.materialized) raiseNotImplemented("materialized views");
  if (replace && ifNotExists) throw condition(CREATE_VIEW_WITH_IF_NOT_EXISTS_AND_REPLACE, {});
  const name = objectName(syntax.name, lifetime !== "permanent", resolver);
  const place = { ...placeFor(name, lifetime, resolver.environment), collation: collationOf(syntax) };
  const { temporaries, ...view } = defineView(body, syntax.columns, place, replace, resolver.environment);
  const properties = syntax.properties.length > 0 ? propertiesOf(syntax.properties) : undefined;
  const contents = {
    ...view,
    schemaMode: schemaModeOf(syntax.schemaMode, place, syntax.columns !== undefined),
    metadata: { comment: syntax.comment, properties },
  };
  const creation: StoredCreation<ViewDefinition> = {
    ...{ name, lifetime, replace, ifNotExists, temporaries },
    definition: { kind: "view", ...contents },
  };
  return definition("createView", creation);
}

/** CACHE TABLE … AS makes a temporary view. */
export function resolveCachedQuery(
  name: Syntax.Name,
  body: Omit<Syntax.StoredQuery, "span">,
  resolver: Resolver,
): Command {
  const own = objectName(name, true, resolver);
  const stored = { ...body, span: { start: name.span.end, end: body.query.span.end } };
  const { temporaries, ...view } = defineView(stored, undefined, { name: own[0] }, false, resolver.environment);
  return definition("createView", {
    name: own,
    lifetime: "temporary",
    temporaries,
    definition: { kind: "view", ...view },
  });
}

export function defineView(
  body: Syntax.StoredQuery,
  listed: Syntax.CreateView["columns"],
  place: QualifiedName & { readonly collation?: string },
  replaces: boolean,
  environment: Environment,
): ViewBody & { readonly temporaries: readonly string[] } {
  const viewName = catalogKey(place);
  const references = new References(environment, place.collation);
  const output = outputOf(references.resolver.query(body.query));
  if (listed && listed.length !== output.length) {
    const counts = { viewName, expected: `${listed.length}`, actual: `${output.length}` };
    throw condition(
      CREATE_VIEW_COLUMN_ARITY_MISMATCH,
      counts,
      listed.length < output.length ? "TOO_MANY_DATA_COLUMNS" : "NOT_ENOUGH_DATA_COLUMNS",
    );
  }
  references.checkLifetime(viewName, isTemporary(place));
  if (replaces && references.reaches("view", viewName))
    throw condition(RECURSIVE_VIEW, { path: `${viewName} → … → ${viewName}` });
  const unnamed = listed || isTemporary(place) ? undefined : unnamedItem(body.query);
  if (unnamed) {
    const expression = environment.text.slice(unnamed.span.start, unnamed.span.end);
    throw condition(CREATE_PERMANENT_VIEW_WITHOUT_ALIAS, { viewName, expression }).at(unnamed.span);
  }
  const columns = output.map(({ name, type, declared }, position) => {
    const comment = listed?.[position].comment;
    return {
      name: listed?.[position].name ?? name,
      type: declared ?? type,
      ...(comment !== undefined && { metadata: { comment } }),
    };
  });
  refuseRepeatedColumns(columns.map(({ name }) => name));
  const queryColumns = output.map(({ name }) => name);
  return {
    query: storedText(body, environment),
    columns,
    queryColumns,
    ansi: environment.ansi,
    collation: place.collation,
    temporaries: references.temporaries,
  };
}

const GENERATORS = /^(?:(?:pos)?explode|inline|variant_explode)(?:_outer)?$|^(?:stack|json_tuple)$/i;

/** An item of the outermost select list whose name Spark would have to make up. */
export function unnamedItem(query: Syntax.Query): Syntax.SelectItem | undefined {
  if (query.kind === "setOperation") return unnamedItem(query.operands[0]);
  if (query.kind === "organized" || query.kind === "with") return unnamedItem(query.query);
  return query.kind === "select"
    ? query.items.find((item) => !item.alias && !item.aliases && !namesItself(item.expression))
    : undefined;
}

const SELF_NAMING = ["star", "jsonPath", "null", "boolean", "number", "string", "typed", "interval"];

function namesItself(node: Syntax.Expression): boolean {
  if (SELF_NAMING.includes(node.kind) || withoutCasts(node).kind === "reference") return true;
  return node.kind === "call" && node.name.kind === "parts" && GENERATORS.test(node.name.parts.join("."));
}
