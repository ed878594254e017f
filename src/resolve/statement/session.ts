import { settingKey, TIME_ZONE_SETTING } from "../../../runtime/catalog/settings.js";
import {
  condition,
  INVALID_CONF_VALUE,
  INVALID_INTERVAL_FORMAT,
  UNSUPPORTED_FEATURE,
} from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";
import type { Operation } from "../../typed/operation.js";
import type { Environment } from "../environment.js";
import type { Resolver } from "../resolver.js";
import { listing, textColumns } from "./inspect/listing.js";
import { definition, raiseNotImplemented } from "./support.js";

const SETTING_COLUMNS = textColumns("key", "value");

export function resolveSetConfiguration(
  { key, value }: Pick<Syntax.SetConfiguration, "key" | "value">,
  environment: Environment,
): Operation[] {
  const shown = listing(environment, SETTING_COLUMNS, "listSettings", key ?? null);
  if (key === undefined || value === undefined) return [shown];
  if (environment.variable(key.split("."))) {
    const detail = `${key} is a variable. Outside a block, assign it with SET VAR.`;
    throw condition(UNSUPPORTED_FEATURE, { detail }, "SET_VARIABLE_USING_SET");
  }
  if (key === "spark.sql.timestampType" && /NTZ/i.test(value))
    raiseNotImplemented("TIMESTAMP_NTZ as the type that TIMESTAMP means");
  const change =
    settingKey(key) === TIME_ZONE_SETTING
      ? definition("setTimeZone", value)
      : definition("setConfiguration", key, value);
  return environment.inScript ? [change] : [change, shown];
}

export function resolveSetTimeZone({ zone }: Syntax.SetTimeZone, resolver: Resolver): Operation[] {
  const { environment } = resolver;
  const change = zone ? definition("setTimeZone", zoneName(zone, resolver)) : definition("setTimeZone", null);
  return environment.inScript
    ? [change]
    : [change, listing(environment, SETTING_COLUMNS, "listSettings", TIME_ZONE_SETTING)];
}

function zoneName(zone: Syntax.Expression, resolver: Resolver): string {
  const expression = resolver.expression(zone);
  const value = resolver.environment.constant(expression);
  if (typeof value === "string") return value;
  if (zone.kind !== "interval") {
    throw condition(INVALID_CONF_VALUE, { detail: "A time zone is a string or an interval." }, "TIME_ZONE").at(
      zone.span,
    );
  }
  const seconds = Number(value) / 1e6;
  if (expression.type.kind !== "dayTime" || !Number.isInteger(seconds) || Math.abs(seconds) > 18 * 3600) {
    const detail = "The offset of a time zone is whole seconds, and at most 18 hours.";
    throw condition(INVALID_INTERVAL_FORMAT, { detail }, "TIMEZONE_INTERVAL_OUT_OF_RANGE").at(zone.span);
  }
  const clock = new Date(Math.abs(seconds) * 1000).toISOString().slice(11, seconds % 60 === 0 ? 16 : 19);
  return seconds === 0 ? "Z" : `${seconds < 0 ? "-" : "+"}${clock}`;
}
