import { Decimal } from "decimal.js";
import { formatValue } from "../values/format.js";
import type { DataType } from "../values/types.js";
import type { Long, MapValue, Row, Value, Variant } from "../values/value.js";
import { variantToString } from "../variant/json.js";
import { type Presenter, plainPresenter } from "./presenter.js";

export const fullPresenter: Presenter = {
  toHost,
  toText: (value, type, timeZone, ansi) =>
    type.kind === "variant" ? variantToString(value as Variant, timeZone) : formatValue(value, type, timeZone, ansi),
};

function toHost(value: Value, type: DataType, timeZone: string): unknown {
  if (value === null) return null;
  switch (type.kind) {
    case "decimal":
      return new Decimal(`${value}e-${type.scale}`);
    case "timestamp":
      return new Date(toMilliseconds(value as Long));
    case "timestamp_ntz":
      return formatValue(value, type, timeZone).replace(" ", "T");
    case "date":
    case "time":
    case "yearMonth":
    case "dayTime":
    case "interval":
      return formatValue(value, type, timeZone);
    case "binary":
      return (value as Uint8Array).slice();
    case "array":
      return (value as Row).map((element) => toHost(element, type.element, timeZone));
    case "map": {
      const { keys, values } = value as MapValue;
      return new Map(
        keys.map((key, at) => [toHost(key, type.key, timeZone), toHost(values[at], type.value, timeZone)]),
      );
    }
    case "struct":
      return Object.fromEntries(
        type.fields.map((field, at) => [field.name, toHost((value as Row)[at], field.type, timeZone)]),
      );
    case "variant": {
      const content = toHost((value as Variant).value, (value as Variant).type, timeZone);
      return content instanceof Map ? Object.fromEntries(content) : content;
    }
    default:
      return plainPresenter.toHost(value, type, timeZone);
  }
}

function toMilliseconds(microseconds: Long): number {
  if (typeof microseconds === "number") return Math.floor(microseconds / 1000);
  return Number((microseconds < 0n ? microseconds - 999n : microseconds) / 1000n);
}
