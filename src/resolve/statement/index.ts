import type * as Syntax from "../../syntax/index.js";
import type { Operation } from "../../typed/operation.js";
import type { Environment } from "../environment.js";
import { Resolver } from "../resolver.js";
import { resolveAlter, resolveCommentOn } from "./define/alter.js";
import { resolveCreateFunction } from "./define/function.js";
import { resolveCreateContainer, resolveDrop } from "./define/objects.js";
import { resolveCreateTable } from "./define/table.js";
import { resolveCachedQuery, resolveCreateView } from "./define/view.js";
import { explain, resolveDescribe, resolveDescribeQuery } from "./inspect/describe.js";
import { partitionedTable, resolveShow } from "./inspect/show.js";
import { resolveSetConfiguration, resolveSetTimeZone } from "./session.js";
import { command, definition, raiseNotImplemented } from "./support.js";
import { resolveDelete, resolveTruncate, resolveUpdate } from "./write/change.js";
import { resolveCopyInto } from "./write/copy.js";
import { resolveInsert } from "./write/insert.js";
import { resolveMerge } from "./write/merge.js";

/** Resolves a statement that is no part of the scripting language. */
export function resolveOperations(syntax: Syntax.Statement, environment: Environment): Operation[] {
  const resolver = new Resolver(environment);
  switch (syntax.kind) {
    case "query":
      return [{ kind: "query", plan: resolver.query(syntax.query) }];
    case "insert":
      return resolveInsert(syntax, resolver);
    case "multiInsert":
      return syntax.inserts.flatMap((insert) => resolveInsert(insert, resolver, syntax.with));
    case "update":
      return [resolveUpdate(syntax, resolver)];
    case "delete":
      return [resolveDelete(syntax, resolver)];
    case "merge":
      return [resolveMerge(syntax, resolver)];
    case "truncate":
      return [resolveTruncate(syntax, resolver)];
    case "copyInto":
      return resolveCopyInto(syntax, resolver);
    case "createTable":
      return resolveCreateTable(syntax, resolver);
    case "createView":
      return [resolveCreateView(syntax, resolver)];
    case "createFunction":
      return [resolveCreateFunction(syntax, resolver)];
    case "createCatalog":
    case "createSchema":
      return [resolveCreateContainer(syntax, resolver)];
    case "drop":
      return [resolveDrop(syntax, resolver)];
    case "alter":
      return resolveAlter(syntax, resolver);
    case "commentOn":
      return [resolveCommentOn(syntax, resolver)];
    case "use":
      return [definition("useContainer", resolver.name(syntax.name), syntax.object ?? null)];
    case "setConfiguration":
      return resolveSetConfiguration(syntax, environment);
    case "resetConfiguration":
      return [definition("resetConfiguration", syntax.key ?? null)];
    case "setTimeZone":
      return resolveSetTimeZone(syntax, resolver);
    case "transaction":
      return [command("controlTransaction", syntax.action)];
    case "show":
      return resolveShow(syntax, resolver);
    case "describe":
      return resolveDescribe(syntax, resolver);
    case "describeQuery":
      return resolveDescribeQuery(syntax, resolver);
    case "explain":
      return explain(resolveOperations(syntax.statement, environment), environment);
    case "cache":
      if (syntax.body) return [resolveCachedQuery(syntax.name, syntax.body, resolver)];
      return [command("checkExists", "table", resolver.name(syntax.name))];
    case "housekeeping":
      return resolveHousekeeping(syntax, resolver);
    default:
      return raiseNotImplemented("a statement of the scripting language in this place");
  }
}

function resolveHousekeeping({ command: words, target }: Syntax.Housekeeping, resolver: Resolver): Operation[] {
  if (!target) return [];
  if (words === "REPAIR") partitionedTable(target.name, "REPAIR TABLE", resolver);
  return [command("checkExists", target.kind, resolver.name(target.name))];
}
