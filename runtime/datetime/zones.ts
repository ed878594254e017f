// A TIMESTAMP is an instant. What a clock in some zone shows at that instant is a "local" time, in the form of a
// TIMESTAMP_NTZ. Fields, truncation and calendar arithmetic all work on local times.

import type { Context } from "../context.js";
import { condition, INVALID_TIMEZONE } from "../errors/index.js";
import { addExact, subtractExact } from "../values/long.js";
import { remembering } from "../values/remembering.js";
import type { Long } from "../values/value.js";
import { checkTimestamp, MICROS_PER_SECOND, wholeUnits } from "./microseconds.js";
import { loadZoneRules, type ZoneRules } from "./zone-rules.js";

const findRules = /* @__PURE__ */ remembering(loadZoneRules);

export const isTimeZone = (name: string): boolean => findRules(name) !== null;
export const sessionTimeZone = (context: Context): string => context.timeZone;

function rulesOf(timeZone: string): ZoneRules {
  const rules = findRules(timeZone);
  if (rules === null) throw condition(INVALID_TIMEZONE, { timeZone });
  return rules;
}

const inSeconds = (micros: Long): number => wholeUnits(micros, MICROS_PER_SECOND) as number;

/** In seconds east of Greenwich. */
export function zoneOffsetAt(instant: Long, timeZone: string): number {
  return timeZone === "UTC" ? 0 : rulesOf(timeZone).offsetAt(inSeconds(instant));
}

export function toLocalTime(instant: Long, timeZone: string): Long {
  return timeZone === "UTC" ? instant : addExact(instant, zoneOffsetAt(instant, timeZone) * MICROS_PER_SECOND);
}

/** A time that the clocks skip moves later by the gap. One that they repeat is the first, unless `preferred` fits. */
function offsetOfLocalTime(rules: ZoneRules, local: number, preferred: number | undefined): number {
  const before = rules.offsetAt(local - 86_400);
  const after = rules.offsetAt(local + 86_400);
  if (before === after) return before;
  return [preferred ?? before, before, after].find((offset) => rules.offsetAt(local - offset) === offset) ?? before;
}

/** The result may be past the range of TIMESTAMP. */
export function instantOf(local: Long, timeZone: string, preferredOffset?: number): Long {
  if (timeZone === "UTC") return local;
  const offset = offsetOfLocalTime(rulesOf(timeZone), inSeconds(local), preferredOffset);
  return subtractExact(local, offset * MICROS_PER_SECOND);
}

export const fromLocalTime = (local: Long, timeZone: string): Long => checkTimestamp(instantOf(local, timeZone));

/** The instant of a local time that was worked out from `origin`, whose offset it keeps where it has a choice. */
export function fromLocalTimeNear(local: Long, origin: Long, timeZone: string): Long {
  return checkTimestamp(instantOf(local, timeZone, zoneOffsetAt(origin, timeZone)));
}

/** Only for text that names the present, such as `'today'` or a time with no date. */
export const wallClock = (): Long => Date.now() * 1000;
