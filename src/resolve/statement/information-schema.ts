import { informationSchemaColumns } from "../../../runtime/catalog/information-schema.js";
import type { Plan } from "../../typed/plan.js";
import { catalogPlan, invocation } from "./support.js";

/** The rows of `[catalog.]information_schema.view`, if the name is that of such a view. */
export function informationSchemaPlan(name: readonly string[]): Plan | undefined {
  const [view, schema, catalog = null] = name.map((part) => part.toLowerCase()).reverse();
  const columns = schema === "information_schema" && name.length <= 3 ? informationSchemaColumns(view) : undefined;
  return columns && catalogPlan(columns, invocation("informationSchemaRows", view, catalog));
}
