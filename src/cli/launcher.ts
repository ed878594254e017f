// The `sqlpsm` command. It loads the command line as one bundle, with the code that V8 compiled on an earlier run.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import type { main } from "./main.js";

/** A hash of the bundle, filled in by the build. V8 itself checks only the length of the source. */
declare const BUNDLE_HASH: string;

const words = process.argv.slice(2);

function cacheFile(): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const folder = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  const command = words[0] === "check" ? "check" : "run";
  return folder ? join(folder, "sqlpsm", `${command}-${process.version}-${process.arch}`) : undefined;
}

function readCache(file: string): Buffer | undefined {
  try {
    const bytes = readFileSync(file);
    return bytes.toString("latin1", 0, BUNDLE_HASH.length) === BUNDLE_HASH
      ? bytes.subarray(BUNDLE_HASH.length)
      : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(file: string, script: Script): void {
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    writeFileSync(`${file}.${process.pid}`, Buffer.concat([Buffer.from(BUNDLE_HASH), script.createCachedData()]));
    renameSync(`${file}.${process.pid}`, file);
  } catch {
    // With nowhere to write, each run only starts more slowly.
  }
}

async function runBundle(): Promise<number> {
  const filename = join(__dirname, "bundle.cjs");
  const file = cacheFile();
  const cachedData = file ? readCache(file) : undefined;
  const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });
  const bundle: { main: typeof main } = script.runInThisContext()(require, pathToFileURL(filename).href);
  const status = await bundle.main(words);
  // The cache holds the functions that have run, so it is made after real work.
  const didWork = status === 0 && !words.some((word) => /^(help|-h|--help|--version)$/.test(word));
  if (file && didWork && (!cachedData || script.cachedDataRejected)) writeCache(file, script);
  return status;
}

/** `build` spends its time in TypeScript's compiler, and needs the package's files as they are. */
async function runModules(): Promise<number> {
  const modules: { main: typeof main } = await import(pathToFileURL(join(__dirname, "../src/cli/main.js")).href);
  return modules.main(words);
}

(words[0] === "build" ? runModules() : runBundle()).then((status) => {
  process.exitCode = status;
});
