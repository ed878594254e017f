// The options --table, --output and --save.

import { Condition } from "../../runtime/errors/index.js";
import type { ReadOptions } from "../../runtime/host/file-options.js";
import { outputFormat } from "../files/write.js";
import { readOptions } from "../resolve/files/options.js";
import { type Arguments, UsageError } from "./command.js";

export interface TableFile {
  readonly table: string;
  readonly file: string;
}

export interface DataFiles {
  readonly inputs: readonly (TableFile & { readonly options: ReadOptions })[];
  readonly saves: readonly TableFile[];
  /** Takes the last result set. */
  readonly output: string | undefined;
}

/** A mistake in them is found before anything runs. */
export function dataFilesOf(given: Arguments): DataFiles {
  const tableFiles = (option: string): TableFile[] => given.entries(option).map(([table, file]) => ({ table, file }));
  const [tables, saves, output] = [tableFiles("table"), tableFiles("save"), given.one("output")];
  const settings = given.entries("table-option").map(([key, value]) => {
    const split = key.lastIndexOf(".");
    return { table: split < 0 ? undefined : key.slice(0, split), option: [key.slice(split + 1), value] as const };
  });
  const stray = settings.find((setting) => !tables.some(({ table }) => table === (setting.table ?? table)));
  if (stray) throw new UsageError(`--table-option needs a --table ${stray.table ?? "NAME"}=FILE.`);
  if (output !== undefined && given.has("format"))
    throw new UsageError("--format is for what is printed. The extension of the --output file gives its format.");
  try {
    for (const file of [output ?? [], saves.map((save) => save.file)].flat()) outputFormat(file);
    const optionsOf = (table: string): ReadOptions =>
      readOptions(settings.flatMap((setting) => (table === (setting.table ?? table) ? [setting.option] : [])));
    return { inputs: tables.map((input) => ({ ...input, options: optionsOf(input.table) })), saves, output };
  } catch (raised) {
    throw raised instanceof Condition ? new UsageError(raised.message) : raised;
  }
}
