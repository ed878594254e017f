import type { Context } from "../context.js";
import { isTimeZone } from "../datetime/zones.js";
import { condition, INVALID_CONF_VALUE } from "../errors/index.js";
import type { Row } from "../values/value.js";
import { ANSI_SETTING, settingKey, TIME_ZONE_SETTING } from "./settings.js";

export function setConfiguration({ catalog }: Context, key: string, value: string): void {
  catalog.configure(key, value);
}

/** NULL stands for the zone of the host. */
export function setTimeZone({ catalog }: Context, given: string | null): void {
  const zone = given?.replace(/^'(.*)'$/, "$1") ?? new Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (!isTimeZone(zone)) {
    const detail = `'${zone}' is no time zone. Give a region such as 'Europe/Paris', or an offset such as '+01:00'.`;
    throw condition(INVALID_CONF_VALUE, { detail }, "TIME_ZONE");
  }
  catalog.configure(TIME_ZONE_SETTING, zone);
}

/** With no key, it resets every setting. */
export function resetConfiguration({ catalog }: Context, key: string | null): void {
  for (const each of key === null ? catalog.settings.values.keys() : [key]) catalog.configure(each, undefined);
}

export function listSettings({ catalog }: Context, key: string | null): Row[] {
  const { ansi, timeZone, values } = catalog.settings;
  const all = new Map([[ANSI_SETTING, String(ansi)], [TIME_ZONE_SETTING, timeZone], ...values]);
  return key === null ? [...all].sort() : [[key, all.get(settingKey(key)) ?? "<undefined>"]];
}
