import { condition, LIBRARY_NOT_FOUND } from "../../runtime/errors/index.js";

/** Loads a package when it is first needed. No bundler can tell which, so it stays out of every bundle. */
export async function importLibrary<Library>(name: string): Promise<Library> {
  try {
    const loaded = await import(/* @vite-ignore */ /* webpackIgnore: true */ name);
    return loaded.default ?? loaded;
  } catch (cause) {
    throw condition(LIBRARY_NOT_FOUND, { name, cause: String((cause as Error).message).split("\n")[0] });
  }
}
