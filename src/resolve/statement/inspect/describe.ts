import { typeName } from "../../../../runtime/values/types.js";
import { findBuiltin } from "../../../functions/index.js";
import { optimizePlan } from "../../../optimize/index.js";
import type * as Syntax from "../../../syntax/index.js";
import type { Operation } from "../../../typed/operation.js";
import { outputOf } from "../../../typed/plan.js";
import { printPlan } from "../../../typed/print.js";
import type { Environment } from "../../environment.js";
import type { Resolver } from "../../resolver.js";
import { raiseNotImplemented } from "../support.js";
import { fixedListing, listing, textColumns } from "./listing.js";

const COLUMNS = textColumns("col_name", "data_type", "comment");
const FACTS = textColumns("info_name", "info_value");

export function resolveDescribe(
  { object, extended, column, asJson, ...syntax }: Syntax.Describe,
  resolver: Resolver,
): Operation[] {
  const { environment } = resolver;
  const name = resolver.name(syntax.name);
  if (asJson) raiseNotImplemented("DESCRIBE … AS JSON");
  switch (object) {
    case "table":
      if (column) return [listing(environment, FACTS, "describeColumn", name, column.parts)];
      return [listing(environment, COLUMNS, "describeRelation", name, extended)];
    case "schema":
    case "catalog":
      return [listing(environment, FACTS, "describeContainer", { kind: object, name }, extended)];
    case "function":
    case "procedure": {
      const columns = textColumns(`${object}_desc`);
      const builtin = object === "function" && name.length === 1 && describeBuiltin(name[0].toLowerCase());
      return builtin
        ? fixedListing(environment, columns, builtin)
        : [listing(environment, columns, "describeRoutine", name, extended)];
    }
    default:
      return raiseNotImplemented(`DESCRIBE ${object.toUpperCase()}, since tables have no files and no versions`);
  }
}

function describeBuiltin(name: string): string[][] | undefined {
  const usages = findBuiltin(name)?.map(({ parameters }) => [
    `Usage: ${name}(${parameters.map((each) => each.name).join(", ")})`,
  ]);
  return usages && [[`Function: ${name}`], ...usages];
}

export function resolveDescribeQuery({ query }: Syntax.DescribeQuery, resolver: Resolver): Operation[] {
  const rows = outputOf(resolver.query(query)).map(({ name, type, declared }) => [
    name,
    typeName(declared ?? type),
    null,
  ]);
  return fixedListing(resolver.environment, COLUMNS, rows);
}

export function explain(operations: readonly Operation[], environment: Environment): Operation[] {
  const statistics = environment.statistics();
  const texts = operations.map((operation) => {
    if (operation.kind === "command") return `Command ${operation.invocation.implementation}`;
    if (operation.kind === "query") return printPlan(optimizePlan(operation.plan, statistics));
    return `Write ${operation.writer.implementation}\n${printPlan(optimizePlan(operation.source, statistics)).replace(/^/gm, "  ")}`;
  });
  return fixedListing(environment, textColumns("plan"), [[texts.join("\n")]]);
}
