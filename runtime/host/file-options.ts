/** How files are read. What is left out is detected. SQL takes the same options by name. */
export interface ReadOptions {
  /** `"json"` also reads JSON Lines. */
  readonly format?: "csv" | "json" | "parquet" | "arrow";
  /** The columns to read, as in `id BIGINT, day DATE`. */
  readonly schema?: string;
  /** The types of some columns, written like `schema`. */
  readonly schemaHints?: string;
  /** With false, a column of text whose type is not given is a STRING. */
  readonly inferSchema?: boolean;
  /** Leaves out the columns that the table does not have, where they would be an error. */
  readonly ignoreExtraColumns?: boolean;
  /** What a bad row does: it fails the load (the default), is left out, or has NULL for its bad values. */
  readonly mode?: "failfast" | "dropmalformed" | "permissive";
  /** Of the files in a folder, reads those whose name matches this glob. */
  readonly pathGlobFilter?: string;
  /** Such as `windows-1252`. UTF-8 and UTF-16 are detected. */
  readonly encoding?: string;
  /** Whether the first row of a CSV file names the columns. */
  readonly header?: boolean;
  /** With true, the columns of a CSV file are taken by position, whatever its header calls them. */
  readonly enforceSchema?: boolean;
  /** The number of rows above the header, blank ones included. */
  readonly skipRows?: number;
  readonly delimiter?: string;
  readonly quote?: string;
  /** What stands before a quote inside quotes. */
  readonly escape?: string;
  /** Lines that start with it are skipped. */
  readonly comment?: string;
  /** Text that stands for NULL, as an empty field does. */
  readonly nullValue?: string;
  readonly ignoreLeadingWhiteSpace?: boolean;
  readonly ignoreTrailingWhiteSpace?: boolean;
  readonly decimalSeparator?: "." | ",";
  /** A Spark datetime pattern, such as `d/M/yyyy`. */
  readonly dateFormat?: string;
  readonly timestampFormat?: string;
  /** That of timestamps written without one. The default is the session's. */
  readonly timeZone?: string;
}

export interface WriteOptions {
  /** The default follows the file's extension. A name that ends in `.gz` is also compressed. */
  readonly format?: "csv" | "jsonl" | "json" | "parquet";
  /** Writes strings to CSV as they are. Otherwise one that starts like a formula gets an apostrophe before it. */
  readonly rawCsv?: boolean;
}
