import type { Family } from "../declaration.js";
import { collations } from "./collations.js";
import { concatenation } from "./concatenation.js";
import { encodings, urls } from "./encodings.js";
import { formats } from "./formats.js";
import { patterns } from "./patterns.js";
import { searching } from "./searching.js";
import { shaping } from "./shaping.js";

export const stringFamilies: readonly Family[] = [
  { title: "Strings", functions: [...concatenation, ...shaping, ...searching, ...collations] },
  { title: "Patterns and regular expressions", functions: patterns },
  { title: "Encodings and formats", functions: [...encodings, ...formats] },
  { title: "URLs", functions: urls },
];
