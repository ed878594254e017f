// Paths into JSON and VARIANT values: `$.name['other name'][0][*]`.

import { checkLimit } from "../limits.js";
import { remembering } from "../values/remembering.js";
import { DOCUMENT_DEPTH } from "./json/tree.js";

export type PathStep =
  | { readonly kind: "name"; readonly name: string; readonly bracketed: boolean }
  | { readonly kind: "index"; readonly index: number }
  | { readonly kind: "all" };

export type Path = readonly PathStep[];

const BRACKETS = String.raw`\[(?:(\d{1,9})|(\*)|'([^']*)'|"([^"]*)")\]`;

function readSteps(text: string, dottedName: string, unquote: (name: string) => string): Path | null {
  const step = new RegExp(`${BRACKETS}|\\.(${dottedName})`, "y");
  const steps: PathStep[] = [];
  while (step.lastIndex < text.length) {
    const match = step.exec(text);
    if (match === null) return null;
    const [, index, all, singleQuoted, doubleQuoted, dotted] = match;
    if (all) steps.push({ kind: "all" });
    else if (index) steps.push({ kind: "index", index: Number(index) });
    else steps.push({ kind: "name", name: singleQuoted ?? doubleQuoted ?? unquote(dotted), bracketed: !dotted });
    checkLimit(DOCUMENT_DEPTH, steps.length);
  }
  return steps;
}

/** NULL for text that is no path. */
export const parsePath = /* @__PURE__ */ remembering((text) =>
  text.startsWith("$") ? readSteps(text.slice(1), "[^.[]+", (name) => name) : null,
);

/** What follows the colon of `document:a.b[0]`, where a name may be in backticks. */
export const parseColonPath = /* @__PURE__ */ remembering((text) =>
  readSteps(text.startsWith("[") ? text : `.${text}`, "`(?:[^`]|``)*`|[^.[`]+", (name) =>
    name.startsWith("`") ? name.slice(1, -1).replaceAll("``", "`") : name,
  ),
);
