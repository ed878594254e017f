import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { nearestName } from "../text/suggest.js";
import { Arguments, type Command, complain, optionLines, SUCCESS, twoColumns, UsageError } from "./command.js";
import { COMMANDS, PROMPT } from "./commands.js";
import { writeLines } from "./terminal.js";

/** Gives the exit status. */
export async function main(words: readonly string[]): Promise<number> {
  // A reader such as `head` may leave before the output ends.
  process.stdout.on("error", (error: NodeJS.ErrnoException) =>
    process.exit(error.code === "EPIPE" ? SUCCESS : complain(error)),
  );
  try {
    return await dispatch(words);
  } catch (error) {
    return complain(error);
  }
}

async function dispatch(words: readonly string[]): Promise<number> {
  if (words[0] === "help") return dispatch([...words.slice(1), "--help"]);
  const command = Object.hasOwn(COMMANDS, words[0]) ? COMMANDS[words[0]] : PROMPT;
  const options = words.includes("--") ? words.slice(0, words.indexOf("--")) : words;
  if (options.includes("--help") || options.includes("-h")) return print(helpFor(command));
  if (options.includes("--version")) return print([createRequire(import.meta.url)("sqlpsm/package.json").version]);
  if (command !== PROMPT) return command.start(new Arguments(words.slice(1), command.options));
  if (words.length > 0 && !words[0].startsWith("-")) throw unknownCommand(words[0]);
  const given = new Arguments(words, PROMPT.options);
  if (given.paths.length > 0) throw unknownCommand(given.paths[0]);
  return PROMPT.start(given);
}

async function print(lines: readonly string[]): Promise<number> {
  await writeLines(lines);
  return SUCCESS;
}

function unknownCommand(word: string): UsageError {
  if (Object.hasOwn(COMMANDS, word)) return new UsageError(`Write ${word} first, and its options after it.`);
  const meant = existsSync(word) ? `run ${word}` : nearestName(word, Object.keys(COMMANDS), 2);
  return new UsageError(`There is no command "${word}".${meant ? ` Did you mean sqlpsm ${meant}?` : ""}`);
}

function helpFor(command: Command): string[] {
  if (command !== PROMPT)
    return [`Usage: ${command.usage}`, "", `${command.summary}.`, "", "Options:", ...optionLines(command)];
  return [
    "sqlpsm runs, checks and compiles Spark SQL and Databricks scripts.",
    "",
    ...twoColumns([...Object.values(COMMANDS), PROMPT].map(({ usage, summary }) => [usage, summary])),
    "",
    "sqlpsm COMMAND --help lists a command's options; the prompt takes those of run. sqlpsm --version prints the version.",
    "The exit status is 0, 1 after an SQL error or a finding, or 2 for wrong usage.",
  ];
}
