import type { Context } from "../../runtime/context.js";
import type { DataType, Field } from "../../runtime/values/types.js";
import type { Value } from "../../runtime/values/value.js";
import { prepareExpression } from "../interpret/expression.js";
import { Layout } from "../interpret/layout.js";
import { assignValue } from "../resolve/statement/write/store-assignment.js";
import { read } from "../typed/build.js";

/** Converts values as an INSERT into the column would. */
export function converterTo(column: Field, from: DataType, context: Context): (value: Value) => Value {
  const variable = { name: column.name, type: from };
  const layout = new Layout();
  const slot = layout.slotOf(variable);
  const evaluate = prepareExpression(assignValue(read(variable), column, { delta: true, fields: "name" }), layout);
  const activation = { context, slots: new Array<Value>(layout.size).fill(null) };
  return (value) => {
    activation.slots[slot] = value;
    return evaluate(activation);
  };
}
