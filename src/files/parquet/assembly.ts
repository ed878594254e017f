// Puts nested values together from the definition and repetition levels of their leaves.

import type { SchemaTree } from "hyparquet";
import { getMaxDefinitionLevel, getMaxRepetitionLevel } from "hyparquet/src/schema.js";
import { checkLimit, NESTING_DEPTH } from "../../../runtime/limits.js";
import {
  arrayType,
  type DataType,
  mapType,
  type StructType,
  structType,
  VARIANT,
} from "../../../runtime/values/types.js";
import type { Row, Value } from "../../../runtime/values/value.js";
import { leafMapping } from "./leaves.js";
import { Cursor, type Leaf } from "./pages.js";
import { unshred } from "./variant.js";

/** A column, or a part of one. */
export interface Part {
  readonly type: DataType;
  readonly leaves: readonly Leaf[];
  /** Gives the function that reads its next value. */
  reader(cursorOf: (leaf: Leaf) => Cursor): () => Value;
}

const last = (path: readonly SchemaTree[]): SchemaTree => path[path.length - 1];

/** `path` leads from the root of the schema to the part. */
export function partAt(path: SchemaTree[]): Part {
  checkLimit(NESTING_DEPTH, path.length);
  return last(path).element.repetition_type === "REPEATED" ? repeated(path, single(path)) : single(path);
}

/** One occurrence of the part, even if it repeats. */
function single(path: SchemaTree[]): Part {
  const { element, children } = last(path);
  if (children.length === 0) {
    const leaf = { ...leafMapping(element), path, present: getMaxDefinitionLevel(path) };
    return { type: leaf.type, leaves: [leaf], reader: (cursorOf) => Cursor.prototype.next.bind(cursorOf(leaf)) };
  }
  const annotation = element.logical_type?.type ?? element.converted_type;
  const inner = [...path, children[0]];
  const isCollection = children.length === 1 && children[0].element.repetition_type === "REPEATED";
  if (isCollection && annotation === "LIST") return optional(path, repeated(inner, elementOf(inner, element.name)));
  if (isCollection && annotation?.startsWith("MAP") && children[0].children.length === 2)
    return optional(path, map(inner));
  return optional(path, annotation === "VARIANT" ? variant(struct(path)) : struct(path));
}

/** Old writers leave out the level between a list and its element. */
function elementOf(path: SchemaTree[], listName: string): Part {
  const { element, children } = last(path);
  const isWrapper = children.length === 1 && element.name !== "array" && element.name !== `${listName}_tuple`;
  return isWrapper ? partAt([...path, children[0]]) : single(path);
}

/** Where the levels stop short of `path`, each leaf has one entry that stands for `absent`. */
function unless(path: SchemaTree[], absent: Value, part: Part): Part {
  const level = getMaxDefinitionLevel(path);
  return {
    ...part,
    reader(cursorOf) {
      const cursors = part.leaves.map(cursorOf);
      const read = part.reader(cursorOf);
      return () => {
        if (cursors[0].definition >= level) return read();
        for (const cursor of cursors) cursor.next();
        return absent;
      };
    },
  };
}

const optional = (path: SchemaTree[], part: Part): Part => unless(path, null, part);

function repeated(path: SchemaTree[], element: Part): Part {
  const level = getMaxRepetitionLevel(path);
  return unless(path, [], {
    type: arrayType(element.type),
    leaves: element.leaves,
    reader(cursorOf) {
      const cursor = cursorOf(element.leaves[0]);
      const read = element.reader(cursorOf);
      return () => {
        const elements = [read()];
        while (cursor.repetition === level) elements.push(read());
        return elements;
      };
    },
  });
}

function struct(path: SchemaTree[]): Part {
  const { children } = last(path);
  const parts = children.map((child) => partAt([...path, child]));
  return {
    type: structType(children.map(({ element }, at) => ({ name: element.name, type: parts[at].type }))),
    leaves: parts.flatMap(({ leaves }) => leaves),
    reader(cursorOf) {
      const readers = parts.map((part) => part.reader(cursorOf));
      return () => readers.map((read) => read());
    },
  };
}

function converted(part: Part, type: DataType, convert: (value: Row) => Value): Part {
  return {
    type,
    leaves: part.leaves,
    reader(cursorOf) {
      const read = part.reader(cursorOf);
      return () => convert(read() as Row);
    },
  };
}

function map(path: SchemaTree[]): Part {
  const entry = struct(path);
  const [key, value] = (entry.type as StructType).fields;
  return converted(repeated(path, entry), mapType(key.type, value.type), (entries) => ({
    keys: entries.map((pair) => (pair as Row)[0]),
    values: entries.map((pair) => (pair as Row)[1]),
  }));
}

function variant(stored: Part): Part {
  return converted(stored, VARIANT, (row) => unshred(row, stored.type as StructType));
}
