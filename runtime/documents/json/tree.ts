// JSON as Spark's functions need it, which JSON.parse cannot give: numbers keep their digits, and objects keep the
// order and the repeats of their keys.

import type { Limit } from "../../limits.js";

export type Json = null | boolean | string | JsonNumber | JsonObject | readonly Json[];

export class JsonNumber {
  constructor(readonly text: string) {}

  get isInteger(): boolean {
    return !/[.eEIN]/.test(this.text);
  }
}

export class JsonObject {
  constructor(
    readonly keys: readonly string[],
    readonly values: readonly Json[],
  ) {}
}

export const isJsonArray = (json: Json | undefined): json is readonly Json[] => Array.isArray(json);

export const DOCUMENT_DEPTH: Limit = { on: "the nesting of JSON, XML and VARIANT values", maximum: 1000 };
