import { compile } from "sqlpsm/compiler";

const RUNTIME = import.meta.resolve("sqlpsm/internal");

/** Imports the JavaScript of a built module, without a file. */
export function importJavaScript(javascript) {
  const linked = javascript.replace('from "sqlpsm/internal"', `from "${RUNTIME}"`);
  return import(`data:text/javascript;base64,${Buffer.from(linked).toString("base64")}`);
}

export async function importModule(sql, options) {
  return importJavaScript((await compile(sql, options)).javascript);
}
