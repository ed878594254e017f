import { resetConfiguration } from "../../runtime/catalog/configuration.js";
import { settingKey } from "../../runtime/catalog/settings.js";
import type { Context } from "../../runtime/context.js";
import type { Site } from "../../runtime/script/binder.js";
import type { ResultSet } from "../../runtime/steps.js";
import type { Long, Row } from "../../runtime/values/value.js";
import type * as Syntax from "../syntax/index.js";
import { type Request, requestFor } from "./request.js";
import type { Server } from "./server.js";

const WRITES = new Set(["insert", "multiInsert", "update", "delete", "merge", "copyInto"]);

/** Runs a statement that is no part of the scripting language, and gives its result set if the caller is to see one. */
export async function runStatement(
  context: Context,
  server: Server,
  site: Site,
  syntax: Syntax.Statement,
  inputs: Row,
): Promise<ResultSet | undefined> {
  const request = requestFor(site, inputs, [syntax]);
  const isSetting = syntax.kind === "setConfiguration" || syntax.kind === "resetConfiguration";
  const outcome = await server.collect(context, isSetting ? settingRequest(syntax, request.text) : request);
  if (WRITES.has(syntax.kind)) context.rowCount = affectedRows(outcome);
  if (syntax.kind === "use") await server.readNamespace(context);
  else followSettings(context, server, syntax, outcome);
  const inScript = site.form.kind === "statement" && site.form.inScript;
  return outcome.columns.length > 0 && (syntax.kind === "query" || !inScript) ? outcome : undefined;
}

/** Open-source Spark lacks Databricks' short names for settings. It must refuse a key that is a variable's name. */
function settingRequest(syntax: Syntax.SetConfiguration | Syntax.ResetConfiguration, written: string): Request {
  const { key = "" } = syntax;
  const mayName = (name: string): boolean => name === key.toLowerCase();
  if (settingKey(key) === key) return { text: written, mayName };
  if (syntax.kind === "resetConfiguration") return { text: `RESET ${settingKey(key)}`, mayName };
  const assignment = syntax.value === undefined ? "" : ` = ${syntax.value.replace(/^'(.*)'$/, "$1")}`;
  return { text: `SET ${settingKey(key)}${assignment}`, mayName };
}

/** The statements that stay here must see the same settings. A SET answers with the key and the value that it took. */
function followSettings(context: Context, server: Server, syntax: Syntax.Statement, { rows }: ResultSet): void {
  if (syntax.kind === "resetConfiguration") resetConfiguration(context, syntax.key ?? null);
  else if (syntax.kind === "setTimeZone" || (syntax.kind === "setConfiguration" && syntax.value !== undefined))
    for (const [key, value] of rows) context.catalog.configure(String(key), String(value));
  else return;
  server.forgetSettings();
}

function affectedRows({ columns, rows }: ResultSet): Long | null {
  return columns[0]?.name === "num_affected_rows" ? ((rows[0]?.[0] ?? null) as Long | null) : null;
}
