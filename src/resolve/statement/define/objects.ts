import { condition, FORBIDDEN_OPERATION } from "../../../../runtime/errors/index.js";
import { findBuiltin } from "../../../functions/index.js";
import type * as Syntax from "../../../syntax/index.js";
import type { Command } from "../../../typed/operation.js";
import type { Resolver } from "../../resolver.js";
import { definition } from "../support.js";
import { collationOf, objectName } from "./stored-text.js";
import { propertiesOf } from "./table.js";

export function resolveCreateContainer(syntax: Syntax.CreateNamespace, resolver: Resolver): Command {
  const name = { kind: syntax.kind === "createCatalog" ? "catalog" : "schema", name: resolver.name(syntax.name) };
  const properties = syntax.properties.length > 0 ? propertiesOf(syntax.properties) : undefined;
  const collation = collationOf(syntax);
  const metadata = { comment: syntax.comment, location: syntax.location, properties };
  return definition("createContainer", name, { collation, metadata }, syntax.ifNotExists);
}

export function resolveDrop(syntax: Syntax.Drop, resolver: Resolver): Command {
  const { object: kind, temporary, ifExists } = syntax;
  const name = objectName(syntax.name, temporary, resolver);
  if (kind === "catalog" || kind === "schema")
    return definition("dropContainer", { kind, name }, ifExists, syntax.cascade);
  const removal = { kind, name, temporary, ifExists };
  if (kind === "table" || kind === "view") return definition("dropRelation", removal);
  const isBuiltIn = kind === "function" && name.length === 1 && findBuiltin(name[0].toLowerCase());
  if (isBuiltIn && !ifExists && !resolver.environment.routine(name)) {
    throw condition(FORBIDDEN_OPERATION, { detail: `${name[0]} is built in, and cannot be dropped.` });
  }
  return definition("dropRoutine", removal);
}
