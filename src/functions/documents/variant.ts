import { arrayType, BOOLEAN, INT, STRING, structType, VARIANT } from "../../../runtime/values/types.js";
import { call, choose, construct, data, exported, isNull, literal, TRUE } from "../../typed/build.js";
import type { Expression, RuntimeName } from "../../typed/expression.js";
import { cast } from "../../types/cast.js";
import { isNested } from "../../types/classes.js";
import { ANY, mismatch, sqlName, typeRule } from "../../types/rules.js";
import { fitsInVariant, variantOf } from "../../types/variant-casts.js";
import { aggregateOf } from "../aggregates/build.js";
import type { CallSite, Family, FunctionDeclaration, ValueParameter } from "../declaration.js";
import { ONLY_STRING, SCHEMA, schemaOf } from "./arguments.js";

const INPUT: ValueParameter = {
  name: "input",
  type: typeRule("a VARIANT", ({ kind }) => (kind === "variant" || kind === "void" ? VARIANT : undefined)),
};
const PATH: ValueParameter = { name: "path", type: STRING };
const JSON_TEXT: ValueParameter = { name: "json", type: ONLY_STRING };
const flag = (name: string): ValueParameter => ({ name, type: BOOLEAN, default: TRUE });

const isTry = (site: CallSite): boolean => site.name.startsWith("try_");

function variantGet([input, path, type]: readonly Expression[], site: CallSite): Expression {
  const found = call("variantAt", [input, path], VARIANT, "introduce");
  return type ? cast(found, schemaOf(type, site), isTry(site) ? "try" : "ansi") : found;
}

function toVariantObject([value]: readonly Expression[]): Expression {
  if (isNested(value.type) && fitsInVariant(value.type)) return variantOf(value);
  const detail = `to_variant_object takes a struct, an array or a map that a VARIANT can hold, not ${sqlName(value.type)}.`;
  throw mismatch(detail, "CAST_WITHOUT_SUGGESTION");
}

function explode([input]: readonly Expression[], site: CallSite): Expression {
  const type = structType([
    { name: "pos", type: INT },
    { name: "key", type: STRING },
    { name: "value", type: VARIANT },
  ]);
  return {
    kind: "generator",
    type,
    rows: call("explodeVariant", [input], arrayType(type)),
    outer: site.name.endsWith("_outer"),
  };
}

function edit(name: string, implementation: RuntimeName, ...more: ValueParameter[]): FunctionDeclaration {
  return {
    names: [name, `try_${name}`],
    parameters: [INPUT, PATH, { name: "val", type: ANY }, ...more],
    build: ([input, path, value, ...rest], site) =>
      call(
        implementation,
        [input, path, cast(value, VARIANT, "ansi"), ...rest, data(!isTry(site))],
        VARIANT,
        "introduce",
      ),
  };
}

export const variantFunctions: Family = {
  title: "VARIANT",
  functions: [
    { names: ["parse_json"], parameters: [JSON_TEXT], returns: VARIANT, implementation: "parseJson" },
    {
      names: ["try_parse_json"],
      parameters: [JSON_TEXT],
      returns: VARIANT,
      implementation: "tryParseJson",
      nulls: "introduce",
    },
    { names: ["to_variant_object"], parameters: [{ name: "value", type: ANY }], build: toVariantObject },
    {
      names: ["variant_get", "try_variant_get"],
      parameters: [INPUT, PATH, { ...SCHEMA, name: "type", optional: true }],
      build: variantGet,
    },
    {
      names: ["is_variant_null"],
      parameters: [INPUT],
      returns: BOOLEAN,
      implementation: "isVariantNull",
      nulls: "absorb",
    },
    // Only Spark's binary encoding can be malformed.
    {
      names: ["is_valid_variant"],
      parameters: [INPUT],
      build: ([input]) => choose(isNull(input), literal(null, BOOLEAN), TRUE),
    },
    { names: ["schema_of_variant"], parameters: [INPUT], returns: STRING, implementation: "schemaOfVariant" },
    {
      names: ["schema_of_variant_agg"],
      kind: "aggregate",
      parameters: [INPUT],
      build: (operands) => aggregateOf(exported("variantSchemaAccumulator"), operands, STRING),
    },
    {
      names: ["variant_explode", "variant_explode_outer"],
      kind: "generator",
      namedArguments: true,
      parameters: [INPUT],
      build: explode,
    },
    edit("variant_insert", "variantInsert"),
    edit("variant_set", "variantSet", flag("create_if_missing")),
    edit("variant_array_append", "variantArrayAppend"),
    {
      names: ["variant_delete"],
      parameters: [INPUT, { ...PATH, rest: true }],
      build: ([input, ...paths]) => call("variantDelete", [input, construct(paths, arrayType(STRING))], VARIANT),
    },
    {
      names: ["variant_strip_nulls"],
      parameters: [INPUT, flag("include_arrays")],
      returns: VARIANT,
      implementation: "variantStripNulls",
    },
  ],
};
