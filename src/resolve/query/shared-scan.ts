import { columnsOf, type SharedRows } from "../../typed/plan.js";
import type { Scope } from "../scope.js";
import { rebind, type Source } from "./source.js";

/** One more reader of rows whose columns are those of `scope`. */
export function scanShared(shared: SharedRows, { visible }: Scope): Source {
  const columns = visible.map(({ name, column }, position) => ({ column: { ...column, name }, value: position }));
  return { plan: { kind: "sharedScan", shared, columns }, scope: rebind(visible, columnsOf(columns)) };
}
