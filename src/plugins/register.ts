// For `node --import sqlpsm/register app.js`.
import { register } from "node:module";
import { delimiter, resolve } from "node:path";
import { findSchema } from "../cli/inputs.js";
import { watchedUrl } from "./watched-url.js";

const schema = (process.env.SQLPSM_SCHEMA ?? "")
  .split(delimiter)
  .filter((path) => path !== "")
  .map((path) => resolve(path));

register("./node-hooks.js", import.meta.url, { data: schema });

// A script that fails to compile imports nothing, and its schema must be watched all the same.
await Promise.all(findSchema(schema).map((path) => import(watchedUrl(path))));
