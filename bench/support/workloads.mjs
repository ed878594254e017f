import { existsSync, readdirSync, readFileSync } from "node:fs";

const FOLDER = new URL("../workloads/", import.meta.url);

export function readWorkload(name) {
  const url = (file) => new URL(`${name}/${file}`, FOLDER);
  const text = (file) => (existsSync(url(file)) ? readFileSync(url(file), "utf8") : undefined);
  return {
    name,
    ...JSON.parse(text("workload.json")),
    script: text("script.sql"),
    setup: text("setup.sql"),
    postgres: text("postgres.sql"),
    twin: url("twin.mjs"),
  };
}

export const readWorkloads = () =>
  readdirSync(FOLDER)
    .map(readWorkload)
    .sort((a, b) => a.kind.localeCompare(b.kind));
