import type { Place } from "../../runtime/errors/index.js";
import { unreadable } from "./decode.js";
import { regionsOf } from "./regions.js";

/** A cell of a notebook, or the whole of a plain file. */
export interface Cell {
  /** "sql", "run", "md", "python"…: the cell's magic word, or else the notebook's language. */
  readonly language: string;
  /** Without the magic word. Lines and columns are those of the file; in a Jupyter file, those of the cell. */
  readonly text: string;
  readonly start: Place;
}

const EXPORT_HEADER = /^\s*(--|#|\/\/) Databricks notebook source[^\S\n]*(?:\n|$)/;
const LANGUAGE_OF_COMMENT: Readonly<Record<string, string>> = { "--": "sql", "#": "python", "//": "scala" };

export const isExportedNotebook = (text: string): boolean => EXPORT_HEADER.test(text.replace(/\r/g, ""));

const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, "\n");

export function cellsOf(saved: string, file: string | undefined): Cell[] {
  const text = withPlainLineEnds(saved.replace(/^\ufeff/, ""));
  const start = { file, line: 1, column: 1 };
  if (file?.toLowerCase().endsWith(".ipynb") || /^\s*\{\s*"/.test(text)) return jupyterCells(text, start);
  const comment = EXPORT_HEADER.exec(text)?.[1];
  if (comment) return exportedCells(text, comment, file);
  // Cells that were copied out of an export have its separators and no header.
  return /^-- COMMAND -{10}\s*$/m.test(text) ? exportedCells(text, "--", file) : [withMagic(text, "sql", start)];
}

function withMagic(text: string, language: string, start: Place): Cell {
  const magic = /^\s*%([a-z][\w-]*)/i.exec(text);
  if (!magic) return { language, text, start };
  return { language: magic[1].toLowerCase(), text: magic[0].replace(/\S/g, " ") + text.slice(magic[0].length), start };
}

function exportedCells(text: string, comment: string, file: string | undefined): Cell[] {
  const separator = new RegExp(`^\\s*${comment} COMMAND -{5,}\\s*$`);
  const lines = text.split("\n");
  const cells: Cell[] = [];
  let first = 0;
  for (let index = 0; index <= lines.length; index++) {
    if (index < lines.length && !separator.test(lines[index])) continue;
    const start = { file, line: first + 1, column: 1, cell: cells.length + 1 };
    cells.push(exportedCell(lines.slice(first, index), comment, start));
    first = index + 1;
  }
  return cells;
}

function exportedCell(lines: readonly string[], comment: string, start: Place): Cell {
  const heading = new RegExp(`^\\s*${comment} (?:DBTITLE \\d|Databricks notebook source)`);
  const prefix = new RegExp(`^${comment} MAGIC(?: |$)`);
  const body = lines.map((line) => (heading.test(line) ? "" : line));
  const language = LANGUAGE_OF_COMMENT[comment];
  if (!prefix.test(body.find((line) => line.trim() !== "") ?? "")) return withMagic(body.join("\n"), language, start);
  const bare = body.map((line) => line.replace(prefix, ""));
  const margins = body.map((line, index) => line.length - bare[index].length);
  return withMagic(indentOutsideQuotes(bare, margins), language, start);
}

/** Spaces in place of `-- MAGIC ` keep the columns true, but within a string they would change its value. */
function indentOutsideQuotes(lines: readonly string[], margins: readonly number[]): string {
  const quoted = regionsOf(lines.join("\n")).filter(({ kind }) => kind === "quoted");
  let offset = 0;
  let next = 0;
  const indented = lines.map((line, index) => {
    while (next < quoted.length && quoted[next].end <= offset) next++;
    const inQuotes = next < quoted.length && quoted[next].start < offset;
    offset += line.length + 1;
    return inQuotes ? line : " ".repeat(margins[index]) + line;
  });
  return indented.join("\n");
}

const member = (value: unknown, ...path: string[]): unknown =>
  path.reduce(
    (found, key) => (typeof found === "object" && found !== null ? Reflect.get(found, key) : undefined),
    value,
  );

/** Databricks can record Python as the language of a notebook whose cells are bare SQL. */
const READS_AS_SQL =
  /^(?:--|\/\*|(?:select|insert|create|drop|alter|merge|update|delete|use|declare|begin|call|execute|show|describe|truncate|optimize|grant|values|set)\s+[^\s=]|with\s+\w+\s+as\s*\()/i;

function jupyterCells(text: string, start: Place): Cell[] {
  const notebook = parseJson(text, start);
  const cells = member(notebook, "cells");
  if (!Array.isArray(cells)) throw unreadable('This is no Jupyter notebook: it has no list of "cells".', start);
  const recorded =
    member(notebook, "metadata", "application/vnd.databricks.v1+notebook", "language") ??
    member(notebook, "metadata", "language_info", "name");
  const language = typeof recorded === "string" ? recorded.toLowerCase() : "sql";
  return cells.flatMap((cell, index) => {
    if (member(cell, "cell_type") !== "code") return [];
    const place = { ...start, cell: index + 1 };
    const lines = [member(cell, "source") ?? ""].flat();
    if (lines.some((line) => typeof line !== "string")) throw unreadable("The source of this cell is not text.", place);
    const source = withPlainLineEnds(lines.join(""));
    return [withMagic(source, READS_AS_SQL.test(source.trimStart()) ? "sql" : language, place)];
  });
}

function parseJson(text: string, start: Place): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw unreadable(`This Jupyter notebook is not valid JSON: ${(error as Error).message}.`, start);
  }
}
