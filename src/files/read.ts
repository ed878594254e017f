import type { Context } from "../../runtime/context.js";
import { condition, UNABLE_TO_INFER_SCHEMA } from "../../runtime/errors/index.js";
import type { FileRequest, FileRows, InputFile } from "../resolve/files/request.js";
import type { Activity } from "./activity.js";
import { ambiguous } from "./failures.js";
import { contentsOf, type Format, formatOf, READERS } from "./formats.js";
import { addMetadataColumn, addPartitionColumns } from "./partitions.js";
import { Reading } from "./reading.js";

/** Reads files of one format into a table of their own, which no catalog lists. */
export async function readFiles(
  request: FileRequest,
  found: readonly InputFile[],
  context: Context,
  activity: Activity,
): Promise<FileRows> {
  const files = request.listOnly ? [] : found;
  const opener = new Opener(request, context.catalog.storage.memoryLimit);
  const reading = new Reading(
    request,
    files.map((file) => ({ ...file, bytes: () => opener.open(file) })),
    context,
    activity,
  );
  if (files.length > 0) await READERS[await opener.formatOf(files[0])](reading);
  reading.table.commit();
  const isBare = reading.fields.length === 0;
  if (isBare && request.known.length === 0 && !request.optional && !request.newTo)
    throw condition(UNABLE_TO_INFER_SCHEMA, { source: request.path });
  addPartitionColumns(reading);
  const positions = request.exact ? request.known.map((column) => reading.column(column)) : [...reading.fields.keys()];
  reading.finish(request.withMetadata ? [...positions, addMetadataColumn(reading)] : positions);
  return { fields: reading.fields, table: reading.table, files: found.map(({ path }) => path) };
}

/** Keeps the file that was opened last, since readers come back to it and a pipe can be read only once. */
class Opener {
  private latest: { readonly file: InputFile; readonly bytes: Uint8Array } | undefined;
  private format: Format | undefined;

  constructor(
    private readonly request: FileRequest,
    private readonly mostBytes: number,
  ) {}

  async formatOf(file: InputFile): Promise<Format> {
    await this.open(file);
    return this.format as Format;
  }

  async open(file: InputFile): Promise<Uint8Array> {
    if (this.latest?.file === file) return this.latest.bytes;
    const bytes = await contentsOf(file, this.mostBytes);
    const format = formatOf(bytes, file.name, this.request.options.format);
    this.format ??= format;
    if (format !== this.format) {
      const detail = `This file is ${format}, and an earlier one ${this.format}. Choose files with a glob, or the option pathGlobFilter.`;
      throw ambiguous({ file: file.name }, detail);
    }
    this.latest = { file, bytes };
    return bytes;
  }
}
