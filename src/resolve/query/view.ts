import type { ViewDefinition } from "../../../runtime/catalog/definitions.js";
import { CANNOT_UP_CAST_DATATYPE, condition, INCOMPATIBLE_VIEW_SCHEMA_CHANGE } from "../../../runtime/errors/index.js";
import { type DataType, sameType, withoutLimits } from "../../../runtime/values/types.js";
import { parseQuery } from "../../parse/index.js";
import { quoteName } from "../../text/suggest.js";
import { project, reference } from "../../typed/build.js";
import type { Column, Expression } from "../../typed/expression.js";
import { cast } from "../../types/cast.js";
import { isNested, zipParts } from "../../types/classes.js";
import { widerTypeWithoutStrings } from "../../types/common-type.js";
import { sqlName } from "../../types/rules.js";
import type { Resolver } from "../resolver.js";
import { addUnder, type Scope } from "../scope.js";
import { fullNameOf } from "../stored-sql.js";
import { planInZone } from "../stored-zone.js";
import { bindAs, planOf, type Source, sourceOf } from "./source.js";

/** A view keeps the columns that it was made with, and finds them by name in what its query gives now. */
export function expandView(view: ViewDefinition, resolver: Resolver): Source {
  const written = resolver.enclosure.stored.expand(view, view.query, resolver, (inside) =>
    inside.source(parseQuery(view.query)),
  );
  const query = { ...written, plan: planInZone(written.plan, view.timeZone) };
  if (view.schemaMode === "evolution") return sourceOf(planOf(query), fullNameOf(view));
  const bindings = findColumns(view, query.scope).map((column, index) => {
    const { name, type } = view.columns[index];
    return bindAs(
      name,
      view.schemaMode === "typeEvolution" ? reference(column) : convert(column, withoutLimits(type), view),
    );
  });
  return sourceOf(project(query.plan, bindings), fullNameOf(view));
}

/** Columns that share a name are told apart by their order. */
function findColumns(view: ViewDefinition, { visible }: Scope): Column[] {
  const unclaimed = new Map<string, Column[]>();
  for (const { name, column } of visible) addUnder(unclaimed, name.toLowerCase(), column);
  const changed = (name: string): never => {
    throw condition(INCOMPATIBLE_VIEW_SCHEMA_CHANGE, { viewName: quoteName([view.name]), name: quoteName([name]) });
  };
  const columns = view.queryColumns.map((name) => unclaimed.get(name.toLowerCase())?.shift() ?? changed(name));
  for (const name of view.queryColumns) if (unclaimed.get(name.toLowerCase())?.length) changed(name);
  return columns;
}

function convert(column: Column, type: DataType, view: ViewDefinition): Expression {
  if (sameType(column.type, type)) return reference(column);
  const onlyWidens = view.schemaMode === "binding" || view.namespace === undefined;
  if (!onlyWidens || losesNothing(column.type, type)) return cast(reference(column), type, "ansi");
  const types = { sourceType: sqlName(column.type), targetType: sqlName(type) };
  throw condition(CANNOT_UP_CAST_DATATYPE, {
    viewName: quoteName([view.name]),
    name: quoteName([column.name]),
    ...types,
  });
}

function losesNothing(from: DataType, to: DataType): boolean {
  if (isNested(from))
    return zipParts(from, to, (part, target) => (losesNothing(part, target) ? target : undefined)) !== undefined;
  return to.kind === "string" || sameType(widerTypeWithoutStrings(from, to, false) ?? from, to);
}
