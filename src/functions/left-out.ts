import { condition, NOT_IMPLEMENTED } from "../../runtime/errors/index.js";
import { ANY } from "../types/rules.js";
import type { FunctionDeclaration } from "./declaration.js";

export interface Omission {
  /** Completes "…, which". */
  readonly reason: string;
  readonly names: readonly string[];
}

const forEachType = (types: readonly string[], stems: readonly string[]): string[] =>
  stems.flatMap((stem) => types.map((type) => `${stem}_${type}`));

/** The functions of Spark's that sqlpsm does not have. */
// biome-ignore format: one name to a line would run to pages
export const omissions: readonly Omission[] = [
  { reason: "needs a JVM", names: ["java_method", "reflect", "try_reflect"] },
  { reason: "needs timestamps finer than a microsecond", names: ["timestamp_nanos", "unix_nanos"] },
  { reason: "needs metric views", names: ["measure"] },
  { reason: "lists the keywords of Spark's own parser", names: ["sql_keywords"] },
  { reason: "needs a cluster", names: ["python_worker_logs"] },
  {
    reason: "needs the Avro or Protobuf libraries of a JVM",
    names: ["from_avro", "schema_of_avro", "to_avro", "from_protobuf", "to_protobuf"],
  },
  {
    reason: "needs Spark's geospatial types",
    names: ["st_asbinary", "st_geogfromwkb", "st_geomfromwkb", "st_setsrid", "st_srid"],
  },
  {
    reason: "needs the sketch libraries of a JVM",
    names: [
      "approx_top_k_accumulate", "approx_top_k_combine", "approx_top_k_estimate", "count_min_sketch",
      "hll_sketch_agg", "hll_sketch_estimate", "hll_union", "hll_union_agg",
      "theta_difference", "theta_intersection", "theta_intersection_agg", "theta_sketch_agg", "theta_sketch_estimate",
      "theta_union", "theta_union_agg",
      ...forEachType(["bigint", "double", "float"], [
        "kll_merge_agg", "kll_sketch_agg", "kll_sketch_get_n", "kll_sketch_get_quantile", "kll_sketch_get_rank",
        "kll_sketch_merge", "kll_sketch_to_string",
      ]),
      ...forEachType(["double", "integer"], [
        "tuple_difference", "tuple_difference_theta", "tuple_intersection", "tuple_intersection_agg",
        "tuple_intersection_theta", "tuple_sketch_agg", "tuple_sketch_estimate", "tuple_sketch_summary",
        "tuple_sketch_theta", "tuple_union", "tuple_union_agg", "tuple_union_theta",
      ]),
    ],
  },
];

export const leftOutFunctions: readonly FunctionDeclaration[] = omissions.map(({ reason, names }) => ({
  names,
  parameters: [{ name: "argument", type: ANY, rest: true, optional: true }],
  build(_, { name }) {
    throw condition(NOT_IMPLEMENTED, { feature: `${name}, which ${reason}` });
  },
}));
