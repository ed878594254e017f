import type { ColumnDefinition, TableDefinition } from "../../../runtime/catalog/definitions.js";
import type { ReadOptions } from "../../../runtime/host/file-options.js";
import type { Table } from "../../../runtime/tables/table.js";
import type { Field } from "../../../runtime/values/types.js";

/** What a statement wants to read. It is plain data, and equal requests within a statement are read once. */
export interface FileRequest {
  /** A file, a folder or a glob. */
  readonly path: string;
  readonly options: ReadOptions;
  /** The columns whose types are settled, found by name, or by position where a file has no names. */
  readonly known: readonly ColumnDefinition[];
  /** The result has all of `known`, in that order, and no others. */
  readonly exact?: boolean;
  /** The header of a CSV file does not decide which column is which. */
  readonly byPosition?: boolean;
  /** Only these files, or those that match this glob, below the folder at `path`. */
  readonly within?: readonly string[] | string;
  /** The key of a table. The files that COPY INTO has put there are skipped. */
  readonly newTo?: string;
  /** Finding no file is no error. */
  readonly optional?: boolean;
  /** The files are only listed. */
  readonly listOnly?: boolean;
  /** Adds the column `_metadata`, which tells the file of each row. */
  readonly withMetadata?: boolean;
}

export interface FileRows {
  readonly fields: readonly Field[];
  readonly table: Table;
  /** The full paths of the files that were read. */
  readonly files: readonly string[];
}

export interface InputFile {
  /** As messages show it. */
  readonly name: string;
  readonly path: string;
  readonly size: number;
  /** In the time of `Date.now()`. */
  readonly modified: number;
  /** Changes whenever the file does. Absent where that cannot be promised. */
  readonly stamp?: string;
  /** The folders between the one that was asked for and the file. */
  readonly folders: readonly string[];
  bytes(): Promise<Uint8Array>;
}

export const METADATA_COLUMN = "_metadata";

/** Names match in any letter case, and however their accents are composed. */
export const nameKey = (name: string): string => name.normalize().toLowerCase();

/** Where SQL may read. */
export type ReadableFolders = readonly string[] | "all";

/** Such as `s3://bucket/key` and `dbfs:/mnt`. */
export const isRemotePath = (path: string): boolean => /^(?!file:)[a-z][a-z\d+.-]+:\//i.test(path);

/** Files that have been read. For as long as the statement runs, the catalog has their rows under the table's key. */
export interface FileTable {
  readonly table: TableDefinition;
  readonly files: readonly string[];
}

/** By `requestKey`. */
export type FileTables = ReadonlyMap<string, FileTable>;

export const requestKey = (request: FileRequest): string => JSON.stringify(request);

/** Resolution cannot wait for a file. It throws this, and the binder reads the file and resolves again. */
export class FilesWanted {
  constructor(readonly request: FileRequest) {}
}

/** Why such a statement is bound late. */
export const READS_FILES = "it reads files";
