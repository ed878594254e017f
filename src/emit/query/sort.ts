import { data, list, prepared } from "../../typed/build.js";
import { outputOf, type Sort } from "../../typed/plan.js";
import { comparatorOf } from "../../types/ordering.js";
import { compute } from "../computation.js";
import { boxed } from "../operand.js";
import { staticCode } from "../scalar/static.js";
import type { Consumer, Scope } from "../scope.js";
import { countedLoop } from "./loops.js";
import { Payload } from "./payload.js";

export function sort(plan: Sort, scope: Scope, consume: Consumer): void {
  const payload = new Payload(outputOf(plan));
  const write = (inner: Scope): string => gather(plan, payload, inner);
  const type = scope.unit.runtime("Sorter");
  const sorter = compute({ verb: "gather", noun: "sorter", plan: plan.input, type, write }, scope);
  const order = scope.constant("order", scope.delegate(`${sorter}.order(context)`));
  const place = scope.fresh("place");
  countedLoop(place, "0", `${order}.length`, scope, (row) => {
    payload.restore(sorter, row.constant("entry", `${order}[${place}]`), false, row);
    consume(row);
  });
}

function gather({ input, keys, top }: Sort, payload: Payload, scope: Scope): string {
  const sorter = scope.fresh("sorter");
  const declaration = scope.section();
  scope.produce(input, (row) => {
    const values = keys.map(({ value }) => boxed(row.settle(row.value(value), "key")).text);
    const add = (inner: Scope): void => {
      const entry = inner.constant("entry", `${sorter}.add()`);
      for (const [index, value] of values.entries()) inner.line(`${sorter}.keyValues[${index}].push(${value});`);
      payload.save(sorter, entry, (column) => inner.column(column), inner);
    };
    if (top === undefined || values.length === 0) add(row);
    else row.block(`if (${sorter}.admits(${values[0]}))`, add);
  });
  const columns = keys.map(({ value, descending, nullsFirst }, index) =>
    prepared("sortColumn", data(index), comparatorOf(value.type), data({ descending, nullsFirst })),
  );
  const operands = [staticCode(list(columns), scope.unit).text, payload.shape(), ...(top === undefined ? [] : [top])];
  declaration.line(`const ${sorter} = new Sorter(${operands.join(", ")});`);
  return sorter;
}
