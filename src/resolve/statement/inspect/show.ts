import { condition, NOT_A_PARTITIONED_TABLE } from "../../../../runtime/errors/index.js";
import { BOOLEAN, STRING } from "../../../../runtime/values/types.js";
import { applyBuiltin } from "../../../functions/apply.js";
import { builtinNames } from "../../../functions/index.js";
import type * as Syntax from "../../../syntax/index.js";
import { bind, coalesce, reference, stringLiteral } from "../../../typed/build.js";
import type { Operation } from "../../../typed/operation.js";
import { outputOf, type Plan } from "../../../typed/plan.js";
import { cast } from "../../../types/cast.js";
import type { Resolver } from "../../resolver.js";
import { requirePosition } from "../support.js";
import { tableNamed } from "../targets.js";
import { listing, textColumns } from "./listing.js";

const IS_TEMPORARY = { name: "isTemporary", type: BOOLEAN };

export function resolveShow(syntax: Syntax.Show, resolver: Resolver): Operation[] {
  const { environment } = resolver;
  const name = syntax.name ? resolver.name(syntax.name) : null;
  const pattern = syntax.pattern ?? null;
  switch (syntax.what) {
    case "catalogs":
      return [listing(environment, textColumns("catalog"), "listCatalogs", pattern)];
    case "schemas":
      return [listing(environment, textColumns("namespace"), "listSchemas", name, pattern)];
    case "currentSchema":
      return [listing(environment, textColumns("catalog", "namespace"), "listCurrentSchema")];
    case "tables":
      return [
        listing(
          environment,
          [...textColumns("namespace", "tableName"), IS_TEMPORARY],
          "listRelations",
          name,
          pattern,
          false,
        ),
      ];
    case "views":
      return [
        listing(
          environment,
          [...textColumns("namespace", "viewName"), IS_TEMPORARY],
          "listRelations",
          name,
          pattern,
          true,
        ),
      ];
    case "functions": {
      const builtins = syntax.functions === "user" ? [] : builtinNames();
      return [
        listing(
          environment,
          textColumns("function"),
          "listFunctions",
          name,
          pattern,
          syntax.functions !== "system",
          builtins,
        ),
      ];
    }
    case "procedures":
      return [
        listing(
          environment,
          textColumns("catalog", "namespace", "schema", "procedure_name"),
          "listProcedures",
          name,
          pattern,
        ),
      ];
    case "columns":
      return [listing(environment, textColumns("col_name"), "listColumns", name)];
    case "properties":
      return [listing(environment, textColumns("key", "value"), "listProperties", name, pattern)];
    case "createTable":
      return [listing(environment, textColumns("createtab_stmt"), "showCreateTable", name)];
    case "partitions": {
      const plan = syntax.name && partitionsOf(syntax.name, resolver);
      return plan && !environment.inScript ? [{ kind: "query", plan }] : [];
    }
  }
}

export function partitionedTable(
  name: Syntax.Name,
  operation: string,
  resolver: Resolver,
): ReturnType<typeof tableNamed> {
  const table = tableNamed(name, operation, resolver);
  if (!table.partitionedBy) throw condition(NOT_A_PARTITIONED_TABLE, { operation, tableName: table.key }).at(name.span);
  return table;
}

function partitionsOf(name: Syntax.Name, resolver: Resolver): Plan {
  const table = partitionedTable(name, "SHOW PARTITIONS", resolver);
  const input = resolver.table(table).plan;
  const pieces = (table.partitionedBy ?? []).flatMap((column, index) => {
    const value = cast(reference(outputOf(input)[requirePosition(table.columns, column)]), STRING, "ansi");
    return [
      stringLiteral(`${index > 0 ? "/" : ""}${column}=`),
      coalesce([value, stringLiteral("__HIVE_DEFAULT_PARTITION__")]),
    ];
  });
  const partition = bind("partition", applyBuiltin("concat", pieces, resolver.environment));
  const keys = [{ value: reference(partition.column), descending: false, nullsFirst: true }];
  return { kind: "sort", input: { kind: "aggregate", input, groups: [partition], aggregates: [] }, keys };
}
