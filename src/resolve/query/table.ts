import type { ColumnDefinition, TableDefinition } from "../../../runtime/catalog/definitions.js";
import { condition, NOT_IMPLEMENTED, TABLE_OR_VIEW_NOT_FOUND } from "../../../runtime/errors/index.js";
import { INT, sameType, withoutLimits } from "../../../runtime/values/types.js";
import type * as syntax from "../../syntax/index.js";
import { didYouMean, quoteName } from "../../text/suggest.js";
import type { Column } from "../../typed/expression.js";
import { columnsOf } from "../../typed/plan.js";
import { filesNamed, storedRowsOf } from "../files/source.js";
import type { Resolver } from "../resolver.js";
import { Scope } from "../scope.js";
import { informationSchemaPlan } from "../statement/information-schema.js";
import { refuseTemporary, tableNamed } from "../statement/targets.js";
import { fullNameOf } from "../stored-sql.js";
import { type Source, sourceOf, withAlias } from "./source.js";
import { findTableExpression } from "./table-expressions.js";
import { expandView } from "./view.js";

export function resolveTable(node: syntax.Table, resolver: Resolver): Source {
  if (node.asOf) {
    refuseTemporary(tableNamed(node.name, "Time travel", resolver), "Time travel", "TIME_TRAVEL");
    throw condition(NOT_IMPLEMENTED, { feature: "reading an earlier version of a table" });
  }
  const name = resolver.name(node.name);
  const files = filesNamed(name, node, resolver);
  if (files) return files;
  const source = relationNamed(name, resolver);
  return node.alias ? withAlias(source, node.alias) : source;
}

function relationNamed(name: readonly string[], resolver: Resolver): Source {
  const { environment } = resolver;
  const expression = name.length === 1 ? findTableExpression(name[0], resolver) : undefined;
  if (expression) return expression.read();
  const definition = environment.relation(name);
  if (definition)
    return definition.kind === "view"
      ? expandView(definition, resolver)
      : scanTable(storedRowsOf(definition, environment));
  const described = informationSchemaPlan(name);
  if (described) return sourceOf(described, name);

  const known = [...environment.knownNames("relation")];
  for (let table = resolver.enclosure.tables; table; table = table.earlier) known.push(table.name);
  const proposal = didYouMean(name[name.length - 1], known);
  throw condition(TABLE_OR_VIEW_NOT_FOUND, { relationName: quoteName(name), proposal });
}

export function scanTable(
  table: TableDefinition,
  alias?: syntax.TableAlias,
  withRowId = false,
): Source & { rowId?: Column } {
  const columns = table.columns.map((definition, position) => ({ column: columnOf(definition), value: position }));
  const rowId = withRowId ? { name: "row", type: INT } : undefined;
  const source: Source = {
    plan: { kind: "scan", table, columns, rowId },
    scope: Scope.of(columnsOf(columns), fullNameOf(table)),
  };
  return { ...(alias ? withAlias(source, alias) : source), rowId };
}

function columnOf({ name, type: declared }: ColumnDefinition): Column {
  const type = withoutLimits(declared);
  return sameType(type, declared) ? { name, type } : { name, type, declared };
}
