// Writes docs/functions.md from the function table. With --check, it fails instead if the page is stale.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { register } from "tsx/esm/api";

register();
const { typeName } = await import("../runtime/values/types.ts");
const { isOptional, isRest } = await import("../src/functions/arguments.ts");
const { families } = await import("../src/functions/index.ts");
const { omissions } = await import("../src/functions/left-out.ts");
const { ANY, describeExpected } = await import("../src/types/rules.ts");

const page = new URL("../docs/functions.md", import.meta.url);

/** Built-ins that SQL reaches only through syntax of their own. */
const SYNTAX_ONLY = new Set(["[]", "json_path", "case"]);

const isFunctionName = (name) => /^\w+$/.test(name);
const code = (text) => `\`${text.replaceAll("|", "\\|")}\``;

function describeParameter(parameter) {
  const text = `${parameter.name.replaceAll(" ", "_")}${isRest(parameter) ? "…" : ""}`;
  return isOptional(parameter) ? `[${text}]` : text;
}

function describeTypes({ parameters }) {
  const types = parameters.map((parameter) => ("lambda" in parameter ? "a lambda" : describeExpected(parameter.type)));
  return parameters.every(({ type }) => type === ANY) ? "" : types.join("; ");
}

function describeNotes(declaration, synonyms) {
  const { kind = "scalar", returns, namedArguments } = declaration;
  return [
    kind !== "scalar" && kind,
    typeof returns === "object" && `gives ${code(typeName(returns).toUpperCase())}`,
    namedArguments && "takes `name => value`",
    synonyms.length > 0 && `also ${synonyms.map(code).join(", ")}`,
  ]
    .filter(Boolean)
    .join("; ");
}

function row(declaration) {
  const [name, ...synonyms] = declaration.names;
  const signature = isFunctionName(name)
    ? `${name}(${declaration.parameters.map(describeParameter).join(", ")})`
    : name;
  const types = describeTypes(declaration).replaceAll("<", "&lt;");
  return `| ${code(signature)} | ${types} | ${describeNotes(declaration, synonyms)} |`;
}

function section({ title, functions }) {
  const listed = functions.filter(({ names }) => !SYNTAX_ONLY.has(names[0]));
  const sorted = listed.toSorted(({ names: [left] }, { names: [right] }) => (left < right ? -1 : Number(left > right)));
  return [`## ${title}`, "", "| Call | Arguments | Notes |", "|---|---|---|", ...sorted.map(row), ""];
}

const names = new Set(families.flatMap(({ functions }) => functions.flatMap((declaration) => declaration.names)));
const count = [...names].filter((name) => isFunctionName(name) && !SYNTAX_ONLY.has(name)).length;

const text = [
  "# Functions",
  "",
  "<!-- Generated from src/functions by `node scripts/functions-doc.mjs`. -->",
  "",
  `sqlpsm has Spark's operators and ${count} of its built-in functions, counting synonyms. Each means what it does in`,
  "Spark 4.3. An argument is cast implicitly, as there, to the type listed. Where none is listed, the function takes any",
  "type or checks its arguments together. `[x]` is optional, and `x…` may be repeated.",
  "",
  ...families.flatMap(section),
  "## Left out",
  "",
  "A call of one of these raises `NOT_IMPLEMENTED`, with the reason.",
  "",
  "| Each of these | Functions |",
  "|---|---|",
  ...omissions.map(({ reason, names }) => `| ${reason} | ${names.toSorted().map(code).join(", ")} |`),
  "",
].join("\n");

if (!process.argv.includes("--check")) {
  mkdirSync(new URL(".", page), { recursive: true });
  writeFileSync(page, text);
} else if (!existsSync(page) || readFileSync(page, "utf8") !== text) {
  console.error("docs/functions.md is stale. Run `node scripts/functions-doc.mjs`.");
  process.exitCode = 1;
}
