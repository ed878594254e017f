import { condition, INVALID_CONF_VALUE } from "../errors/index.js";

export interface Settings {
  readonly ansi: boolean;
  readonly timeZone: string;
  /** All that has been set, by `settingKey`. */
  readonly values: ReadonlyMap<string, string>;
}

export const ANSI_SETTING = "spark.sql.ansi.enabled";
export const TIME_ZONE_SETTING = "spark.sql.session.timeZone";

export const DEFAULT_SETTINGS: Settings = { ansi: true, timeZone: "UTC", values: /* @__PURE__ */ new Map() };

/** Databricks has short names for two of Spark's settings. */
export function settingKey(key: string): string {
  const lower = key.toLowerCase();
  return lower === "ansi_mode" ? ANSI_SETTING : lower === "timezone" ? TIME_ZONE_SETTING : key;
}

/** With no value, the setting goes back to its default. */
export function withSetting(settings: Settings, key: string, value: string | undefined): Settings {
  const values = new Map(settings.values);
  if (value === undefined) values.delete(settingKey(key));
  else values.set(settingKey(key), value);
  const ansi = (values.get(ANSI_SETTING) ?? "true").trim().toLowerCase();
  if (ansi !== "true" && ansi !== "false") {
    throw condition(INVALID_CONF_VALUE, { detail: `${key} is true or false, not '${value}'.` }, "TYPE_MISMATCH");
  }
  return { ansi: ansi === "true", timeZone: values.get(TIME_ZONE_SETTING) ?? DEFAULT_SETTINGS.timeZone, values };
}
