// The proleptic Gregorian calendar, on days since 1970-01-01. It repeats every 400 years, or 146,097 days.
//
// Years are counted from 1 March, so that the leap day comes last and the months' lengths follow from a formula.

const DAYS_PER_CYCLE = 146_097;
const DAYS_FROM_MARCH_OF_YEAR_0 = 719_468;

export const isLeapYear = (year: number): boolean => (year & 3) === 0 && (year % 100 !== 0 || year % 400 === 0);

export function monthLength(year: number, month: number): number {
  return month === 2 ? (isLeapYear(year) ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
}

export function isValidDate(year: number, month: number, day: number): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= monthLength(year, month);
}

export function dateOf(year: number, month: number, day: number): number {
  const marchYear = month > 2 ? year : year - 1;
  const centuries = Math.floor(marchYear / 100);
  const daysBeforeMonth = ((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) | 0;
  const daysBeforeYear = marchYear * 365 + (marchYear >> 2) - centuries + (centuries >> 2);
  return daysBeforeYear + daysBeforeMonth + day - 1 - DAYS_FROM_MARCH_OF_YEAR_0;
}

const cycleOf = (date: number): number => Math.floor((date + DAYS_FROM_MARCH_OF_YEAR_0) / DAYS_PER_CYCLE);

/** The year within the cycle, the month from March as 0, and the day from 0, in one small integer: 9, 4 and 5 bits. */
function placeInCycle(date: number): number {
  const quarterDays = 4 * ((date + DAYS_FROM_MARCH_OF_YEAR_0 - cycleOf(date) * DAYS_PER_CYCLE) | 0) + 3;
  const century = (quarterDays / DAYS_PER_CYCLE) | 0;
  const inCentury = (quarterDays - century * DAYS_PER_CYCLE) | 3;
  const year = (inCentury / 1461) | 0;
  const dayOfYear = (inCentury - year * 1461) >> 2;
  const month = ((5 * dayOfYear + 2) / 153) | 0;
  return ((century * 100 + year) << 9) | (month << 5) | (dayOfYear - (((153 * month + 2) / 5) | 0));
}

/** Months since January of the year 0. */
export function monthIndexOf(date: number): number {
  const place = placeInCycle(date);
  return ((cycleOf(date) * 400 + (place >> 9)) * 12 + ((place >> 5) & 15) + 2) | 0;
}

export function yearOf(date: number): number {
  const place = placeInCycle(date);
  return (cycleOf(date) * 400 + (place >> 9) + (((place >> 5) & 15) >= 10 ? 1 : 0)) | 0;
}

export function monthOf(date: number): number {
  const fromMarch = (placeInCycle(date) >> 5) & 15;
  return fromMarch < 10 ? fromMarch + 3 : fromMarch - 9;
}

export const dayOfMonth = (date: number): number => (placeInCycle(date) & 31) + 1;
export const dayOfYear = (date: number): number => date - dateOf(yearOf(date), 1, 1) + 1;
export const quarterOf = (date: number): number => ((monthOf(date) + 2) / 3) | 0;

/** Monday is 0. */
export const weekdayOf = (date: number): number => ((date % 7) + 10) % 7;
/** Sunday is 1. */
export const dayOfWeek = (date: number): number => (((date % 7) + 11) % 7) + 1;
/** Monday is 1. */
export const isoDayOfWeek = (date: number): number => weekdayOf(date) + 1;

/** An ISO week belongs to the year of its Thursday. */
const thursdayOf = (date: number): number => date - weekdayOf(date) + 3;
export const weekOfYear = (date: number): number => ((dayOfYear(thursdayOf(date)) + 6) / 7) | 0;
export const yearOfWeek = (date: number): number => yearOf(thursdayOf(date));

export const startOfWeek = (date: number): number => date - weekdayOf(date);
export const startOfMonth = (date: number): number => date - dayOfMonth(date) + 1;
export const startOfQuarter = (date: number): number => dateOf(yearOf(date), quarterOf(date) * 3 - 2, 1);
export const startOfYear = (date: number): number => dateOf(yearOf(date), 1, 1);
export const lastDayOfMonth = (date: number): number =>
  startOfMonth(date) + monthLength(yearOf(date), monthOf(date)) - 1;

/** A day that the new month lacks becomes its last. The result may be past the range of DATE. */
export function shiftMonths(date: number, months: number): number {
  const index = monthIndexOf(date) + months;
  const year = Math.floor(index / 12);
  const month = index - year * 12 + 1;
  return dateOf(year, month, Math.min(dayOfMonth(date), monthLength(year, month)));
}
