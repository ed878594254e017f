import { isAbsolute, sep } from "node:path";
import picomatch from "picomatch";
import { shortPath } from "./loader.js";

type Pattern = string | RegExp;

/** Relative paths and globs start from the working directory. */
export interface PluginOptions {
  /** The files to compile. The default is every `.sql` file. */
  readonly include?: Pattern | readonly Pattern[];
  /** The files to leave to other plugins. */
  readonly exclude?: Pattern | readonly Pattern[];
  /** The files or folders of SQL that define the tables, views and routines. Nothing in them is run. */
  readonly schema?: string | readonly string[];
}

const SQL_FILE = /\.sql$/i;

/** These ask the bundler for the file's text or address. */
const ASSET_QUERY = /[?&](raw|url|inline)\b/;

export function schemaPathsOf({ schema = [] }: PluginOptions): string[] {
  const paths = [schema].flat();
  if (paths.some((path) => typeof path !== "string" || path.includes("\n")))
    throw new TypeError("The schema option of a plugin takes the paths of files or folders, not SQL text.");
  return paths;
}

/** Gives a test of whether an import, an absolute path and its query, is to be compiled. */
export function filterOf({
  include = SQL_FILE,
  exclude = [],
}: PluginOptions): (path: string, query: string) => boolean {
  const [included, excluded] = [include, exclude].map((patterns) => [patterns].flat().map(matcherOf));
  return (path, query) =>
    !ASSET_QUERY.test(query) && included.some((test) => test(path)) && !excluded.some((test) => test(path));
}

function matcherOf(pattern: Pattern): (path: string) => boolean {
  const slashed = (path: string): string => path.replaceAll(sep, "/");
  if (typeof pattern !== "string") return (path) => slashed(path).search(pattern) >= 0;
  const matches = picomatch(slashed(pattern), { dot: true });
  const spell = isAbsolute(pattern) || pattern.startsWith("**") ? slashed : shortPath;
  return (path) => matches(spell(path));
}
