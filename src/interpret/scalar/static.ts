import * as runtime from "../../../runtime/internal.js";
import type { RuntimeName, Static } from "../../typed/expression.js";

export type RuntimeFunction<Result = unknown> = (...operands: unknown[]) => Result;

const EXPORTS: Readonly<Record<RuntimeName, unknown>> = runtime;

export const runtimeFunction = <Result>(name: RuntimeName): RuntimeFunction<Result> =>
  EXPORTS[name] as RuntimeFunction<Result>;

/** The value of a static argument. The caller says what the resolver put there. */
export function staticValue<Result = unknown>(argument: Static): Result {
  switch (argument.kind) {
    case "data":
      return argument.value as Result;
    case "export":
      return EXPORTS[argument.name] as Result;
    case "prepared":
      return runtimeFunction<Result>(argument.implementation)(...argument.arguments.map(staticValue));
    case "list":
      return argument.items.map(staticValue) as Result;
    case "context":
      throw new TypeError("The context is known only when running.");
  }
}
