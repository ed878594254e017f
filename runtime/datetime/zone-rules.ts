// What a time zone's name means. Offsets and instants are in seconds here.

export interface ZoneRules {
  offsetAt(instant: number): number;
}

/** No zone changes its offset twice in one period, of about six days. */
const PERIOD = 2 ** 19;
const CACHED_PERIODS = 16_384;

// Every zone keeps local mean time before 1800, and repeats with the calendar after 2400.
const YEAR_1800 = -5_364_662_400;
const YEAR_2400 = 13_569_465_600;
const CALENDAR_CYCLE = 146_097 * 86_400;

interface Period {
  readonly before: number;
  readonly change: number;
  readonly after: number;
}

/** Asking Intl takes microseconds, so its answers are kept by the period. */
class RegionRules implements ZoneRules {
  private readonly periods = new Map<number, Period>();

  constructor(private readonly format: Intl.DateTimeFormat) {}

  offsetAt(given: number): number {
    const instant = given > YEAR_2400 ? YEAR_2400 + ((given - YEAR_2400) % CALENDAR_CYCLE) : Math.max(given, YEAR_1800);
    const index = Math.floor(instant / PERIOD);
    const { before, change, after } = this.periods.get(index) ?? this.survey(index);
    return instant < change ? before : after;
  }

  private survey(index: number): Period {
    let low = index * PERIOD;
    let change = low + PERIOD;
    const [before, after] = [this.ask(low), this.ask(change)];
    while (before !== after && change - low > 1) {
      const middle = (low + change) / 2;
      if (this.ask(middle) === before) low = middle;
      else change = middle;
    }
    const period = { before, change, after };
    if (this.periods.size >= CACHED_PERIODS) this.periods.clear();
    this.periods.set(index, period);
    return period;
  }

  private ask(instant: number): number {
    const [, offset] = this.format.format(instant * 1000).split("GMT");
    return parseOffset(offset.replace("\u2212", "-")) ?? 0;
  }
}

/** `+8`, `+08`, `+0800`, `-8:30`, `+08:00:00`, up to 18 hours. */
export function parseOffset(text: string): number | undefined {
  const match = /^([+-])(\d\d?)(?::(\d\d?)(?::(\d\d))?)?$/.exec(text) ?? /^([+-])(\d\d)(\d\d)(\d\d)?$/.exec(text);
  if (match === null) return undefined;
  const [hours, minutes, seconds] = match.slice(2).map((digits) => Number(digits ?? 0));
  const total = hours * 3600 + minutes * 60 + seconds;
  if (minutes > 59 || seconds > 59 || total > 18 * 3600) return undefined;
  return match[1] === "-" ? 0 - total : total;
}

// biome-ignore format: a table
/** The abbreviations that Java takes. */
const ABBREVIATIONS: Readonly<Record<string, string>> = {
  ACT: "Australia/Darwin", AET: "Australia/Sydney", AGT: "America/Argentina/Buenos_Aires", ART: "Africa/Cairo",
  AST: "America/Anchorage", BET: "America/Sao_Paulo", BST: "Asia/Dhaka", CAT: "Africa/Harare", CNT: "America/St_Johns",
  CST: "America/Chicago", CTT: "Asia/Shanghai", EAT: "Africa/Addis_Ababa", ECT: "Europe/Paris", EST: "-05:00",
  HST: "-10:00", IET: "America/Indiana/Indianapolis", IST: "Asia/Kolkata", JST: "Asia/Tokyo", MIT: "Pacific/Apia",
  MST: "-07:00", NET: "Asia/Yerevan", NST: "Pacific/Auckland", PLT: "Asia/Karachi", PNT: "America/Phoenix",
  PRT: "America/Puerto_Rico", PST: "America/Los_Angeles", SST: "Pacific/Guadalcanal", VST: "Asia/Ho_Chi_Minh",
};

export const fullZoneName = (name: string): string => (Object.hasOwn(ABBREVIATIONS, name) ? ABBREVIATIONS[name] : name);

/** The offset of a zone that is written as one, such as `Z`, `+01:00` or `GMT-8`. */
export function fixedOffsetOf(name: string): number | undefined {
  return /^(Z|UTC?|GMT|Etc\/UTC)$/.test(name) ? 0 : parseOffset(name.replace(/^(UTC?|GMT)/, ""));
}

export function loadZoneRules(writtenName: string): ZoneRules | null {
  const name = fullZoneName(writtenName);
  const offset = fixedOffsetOf(name);
  if (offset !== undefined) return { offsetAt: () => offset };
  if (!/^[A-Z][\w+-]*(\/[A-Z][\w+-]*)*$/.test(name)) return null;
  try {
    const format = new Intl.DateTimeFormat("en-US", { timeZone: name, timeZoneName: "longOffset", year: "numeric" });
    const canonical = format.resolvedOptions().timeZone;
    // Intl ignores case, and Java does not.
    return canonical !== name && canonical.toLowerCase() === name.toLowerCase() ? null : new RegionRules(format);
  } catch {
    return null;
  }
}
