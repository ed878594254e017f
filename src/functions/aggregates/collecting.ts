import { arrayType, BINARY, type DataType, STRING } from "../../../runtime/values/types.js";
import { data, exported, list, prepared } from "../../typed/build.js";
import { sameExpression } from "../../typed/equality.js";
import type { Expression, Static } from "../../typed/expression.js";
import { isFloating } from "../../types/classes.js";
import { comparatorOf, isOrderable, keyFunctionOf } from "../../types/ordering.js";
import { ANY, ANY_ARRAY, mismatch, oneOf, sqlName } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration } from "../declaration.js";
import { aggregateOf, coerceTo, wrongOrdering } from "./build.js";

const JOINABLE = oneOf(STRING, BINARY);

const dropsNulls = (site: CallSite): boolean => site.modifiers.nulls !== "respect";

function orderOf(type: DataType, site: CallSite): Static {
  if (isOrderable(type)) return comparatorOf(type);
  throw mismatch(`${site.name} cannot compare values of ${sqlName(type)}.`, "UNSUPPORTED_INPUT_TYPE");
}

const setOf = (type: DataType, site: CallSite): Static =>
  prepared("setAccumulator", keyFunctionOf(type), orderOf(type, site));

function collecting(
  names: readonly string[],
  accumulator: (type: DataType, site: CallSite) => Static,
): FunctionDeclaration {
  return {
    kind: "aggregate",
    names,
    takes: ["nulls"],
    parameters: [{ name: "expr", type: ANY }],
    build: ([operand], site) => ({
      ...aggregateOf(accumulator(operand.type, site), [operand], arrayType(operand.type)),
      skipsNulls: dropsNulls(site),
    }),
  };
}

function joinedOf([given, delimiter]: readonly Expression[], site: CallSite): Expression {
  const keys = site.modifiers.withinGroup ?? [];
  if (site.modifiers.distinct && keys.length > 0)
    checkDistinctOrder(
      given,
      keys.map(({ value }) => value),
      site,
    );
  const value = coerceTo(given, JOINABLE, "expr", site);
  const order = keys.map(({ value: key, descending, nullsFirst }, index) =>
    prepared("sortColumn", data(index + 1), orderOf(key.type, site), data({ descending, nullsFirst })),
  );
  const accumulator = prepared("joiningAccumulator", data(delimiterOf(delimiter, value.type, site)), list(order));
  return { ...aggregateOf(accumulator, [value, ...keys.map((key) => key.value)], value.type), skipsNulls: false };
}

/** Each distinct string must have one place in the order, so it must be the key, and tell keys apart as they do. */
function checkDistinctOrder(value: Expression, keys: readonly Expression[], site: CallSite): void {
  if (keys.length > 1 || !sameExpression(value, keys[0])) {
    throw wrongOrdering(
      `With DISTINCT, ${site.name} can order only by its own argument.`,
      "MISMATCH_WITH_DISTINCT_INPUT",
    );
  }
  if (isFloating(value.type) || value.type.kind === "timestamp") {
    const detail = `With DISTINCT, ${site.name} cannot order by ${sqlName(value.type)}. Cast it to STRING in both places.`;
    throw wrongOrdering(detail, "MISMATCH_WITH_DISTINCT_INPUT_UNSAFE_CAST");
  }
}

function delimiterOf(delimiter: Expression | undefined, type: DataType, site: CallSite): string | Uint8Array {
  const none = type.kind === "binary" ? new Uint8Array() : "";
  if (delimiter === undefined || delimiter.type.kind === "void") return none;
  const coerced = coerceTo(delimiter, JOINABLE, "delimiter", site);
  const value = site.constant(coerced);
  if (value === undefined) throw mismatch(`The delimiter of ${site.name} must be a constant.`, "NON_FOLDABLE_INPUT");
  if (coerced.type.kind === type.kind) return (value as string | Uint8Array | null) ?? none;
  throw mismatch(`The delimiter of ${site.name} must be ${sqlName(type)}, as its values are.`, "DATA_DIFF_TYPES");
}

export const collections: readonly FunctionDeclaration[] = [
  collecting(["collect_list", "array_agg"], () => exported("listAccumulator")),
  collecting(["collect_set"], setOf),
  {
    kind: "aggregate",
    names: ["collect_union"],
    takes: ["nulls"],
    parameters: [{ name: "expr", type: ANY_ARRAY }],
    build([arrays], site) {
      const element = arrays.type.kind === "array" ? arrays.type.element : arrays.type;
      return aggregateOf(
        prepared("elementsAccumulator", setOf(element, site), data(dropsNulls(site))),
        [arrays],
        arrays.type,
      );
    },
  },
  {
    kind: "aggregate",
    names: ["listagg", "string_agg"],
    takes: ["withinGroup"],
    parameters: [
      { name: "expr", type: ANY },
      { name: "delimiter", type: ANY, optional: true },
    ],
    build: joinedOf,
  },
];
