import type { Command, Option } from "./command.js";

const PARAMETER: Option = { value: "NAME=VALUE", repeats: true, help: `a string for :NAME and for \${NAME}` };

const SESSION_OPTIONS: Command["options"] = {
  param: PARAMETER,
  format: { value: "table|csv|json", help: "how result sets are printed (default: table)" },
  timeout: { value: "SECONDS", help: "stop after this long" },
  "create-schemas": { help: "create the catalogs and schemas that the SQL assumes" },
};

export const COMMANDS: Readonly<Record<string, Command>> = {
  run: {
    usage: "sqlpsm run [OPTION…] [FILE or FOLDER…]",
    summary: "Run SQL files and notebooks in one session, and print their result sets",
    options: SESSION_OPTIONS,
    start: async (given) => (await import("./run.js")).run(given),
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
