import type { DataType } from "../values/types.js";
import type { Long, Value } from "../values/value.js";

/** Turns values into what the library hands out. */
export interface Presenter {
  toHost(value: Value, type: DataType, timeZone: string): unknown;
  toText(value: NonNullable<Value>, type: DataType, timeZone: string, ansi: boolean): string | null;
}

/** The types that `plainPresenter` knows. A bundle that returns no others leaves out decimal.js and the calendar. */
export const isPlainType = ({ kind }: DataType): boolean => /^(void|boolean|string|(tiny|small|big)?int)$/.test(kind);

export const plainPresenter: Presenter = {
  toHost: (value, type) => (value !== null && type.kind === "bigint" ? BigInt(value as Long) : value),
  toText: (value) => String(value),
};
