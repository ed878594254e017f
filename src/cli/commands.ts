import type { Command, Option } from "./command.js";

const PARAMETER: Option = { value: "NAME=VALUE", repeats: true, help: `a string for :NAME and for \${NAME}` };

const SESSION_OPTIONS: Command["options"] = {
  param: PARAMETER,
  table: { value: "NAME=FILE", repeats: true, help: "first load a table from CSV, JSON, Parquet or Arrow" },
  "table-option": { value: "[NAME.]OPTION=VALUE", repeats: true, help: "how to read it, as in encoding=windows-1252" },
  format: { value: "table|csv|json", help: "how result sets are printed (default: table)" },
  "raw-csv": { help: "in CSV, put no apostrophe before a string that starts like a formula" },
  timeout: { value: "SECONDS", help: "stop after this long" },
  "create-schemas": { help: "create the catalogs and schemas that the SQL assumes" },
  remote: { value: "sc://HOST:PORT|env", help: "run the statements on tables on Spark; env reads SPARK_REMOTE" },
};

const ANALYSIS_OPTIONS: Command["options"] = {
  schema: {
    value: "FILE or FOLDER",
    repeats: true,
    help: "SQL that defines the tables and routines that the files use",
  },
  param: { ...PARAMETER, help: `a string for \${NAME}` },
};

export const COMMANDS: Readonly<Record<string, Command>> = {
  run: {
    usage: "sqlpsm run [OPTION…] [FILE or FOLDER…]",
    summary: "Run SQL files and notebooks in one session, and print their result sets",
    options: {
      ...SESSION_OPTIONS,
      output: {
        value: "FILE",
        help: "write the last result set to a .csv, .jsonl, .json or .parquet file, and print none",
      },
      save: { value: "NAME=FILE", repeats: true, help: "at the end, write a table to such a file" },
    },
    start: async (given) => (await import("./run.js")).run(given),
  },
  check: {
    usage: "sqlpsm check [OPTION…] [FILE or FOLDER…]",
    summary: "Report the mistakes in SQL files and notebooks, and run nothing",
    options: {
      ...ANALYSIS_OPTIONS,
      format: { value: "text|json|github", help: "how findings are printed (default: text)" },
    },
    start: async (given) => (await import("./check.js")).check(given),
  },
  build: {
    usage: "sqlpsm build [OPTION…] FILE or FOLDER…",
    summary: "Compile SQL files and notebooks to typed JavaScript modules",
    options: {
      ...ANALYSIS_OPTIONS,
      "out-dir": { value: "FOLDER", help: "where the modules go (default: beside their sources)" },
      bundle: { help: "put the runtime in each module, which then also exports createSession" },
      watch: { help: "build again on each change" },
    },
    start: async (given) => (await import("./build.js")).build(given),
  },
};

/** What `sqlpsm` does when no command is named. */
export const PROMPT: Command = {
  usage: "sqlpsm [OPTION…]",
  summary: "Open a prompt, or run the SQL that is piped in",
  options: SESSION_OPTIONS,
  start: async (given) =>
    process.stdin.isTTY ? (await import("./prompt.js")).prompt(given) : COMMANDS.run.start(given),
};
