/** A date as Excel's 1900 system numbers it: 45108 is 2023-07-01. Always whole. */
export type Day = number;

/** A local date and time, in whole seconds since day 0. It knows no time zone. */
export type Moment = number;

interface CalendarDate {
  year: number;
  month: number;
  day: number;
}

export const SECONDS_PER_DAY = 86_400;
const MS_PER_DAY = SECONDS_PER_DAY * 1000;
export const UNIX_EPOCH: Day = 25_569;

/** 1900-03-01. Excel counts a 1900-02-29 that never was, so earlier serials are unreliable. */
export const FIRST_DAY: Day = 61;
/** 9999-12-31. */
export const LAST_DAY: Day = 2_958_465;

export const MONTH_NAMES =
  "January February March April May June July August September October November December".split(" ");

// Dates are reckoned without Date, which would be made anew several times for each row of a range. Here a year starts on
// March 1, so that its leap day comes last and its months' lengths repeat, 153 days to every five.
const MARCH_OF_YEAR_0: Day = -693_899;

const daysBeforeYear = (year: number) =>
  365 * year + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
const daysBeforeMonth = (sinceMarch: number) => Math.floor((153 * sinceMarch + 2) / 5);

/** A month past 12, or below 1, runs on into other years. */
function serial(year: number, month: number, day: number): Day {
  const years = Math.floor((month - 3) / 12);
  return MARCH_OF_YEAR_0 + daysBeforeYear(year + years) + daysBeforeMonth(month - 3 - 12 * years) + day - 1;
}

const daysInMonth = (year: number, month: number) => serial(year, month + 1, 1) - serial(year, month, 1);

/** The serial of a date, or `undefined` for one that does not exist, such as 31 June. */
export function dayOf(year: number, month: number, day: number): Day | undefined {
  if (year < 1900 || month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  const found = serial(year, month, day);
  return found >= FIRST_DAY && found <= LAST_DAY ? found : undefined;
}

export function calendarDate(day: Day): CalendarDate {
  const days = Math.floor(day) - MARCH_OF_YEAR_0;
  const early = Math.floor((days - 1) / 365.2425);
  const year = daysBeforeYear(early + 1) <= days ? early + 1 : early;
  const ofYear = days - daysBeforeYear(year);
  const sinceMarch = Math.floor((5 * ofYear + 2) / 153);
  return {
    year: sinceMarch < 10 ? year : year + 1,
    month: sinceMarch < 10 ? sinceMarch + 3 : sinceMarch - 9,
    day: ofYear - daysBeforeMonth(sinceMarch) + 1,
  };
}

/** 0 for Sunday to 6 for Saturday. */
export function weekday(day: Day): number {
  return ((Math.floor(day) % 7) + 13) % 7;
}

/** As Excel's EDATE: the same day of a later month, or that month's last day. */
export function addMonths(start: Day, months: number): Day {
  const { year, month, day } = calendarDate(start);
  return serial(year, month + months, Math.min(day, daysInMonth(year, month + months)));
}

export function startOfMonth(day: Day): Day {
  return day - calendarDate(day).day + 1;
}

export function endOfMonth(day: Day): Day {
  return addMonths(startOfMonth(day), 1) - 1;
}

/** `2023-07-01`. */
export function isoDate(day: Day): string {
  const { year, month, day: date } = calendarDate(day);
  return `${year}-${month < 10 ? 0 : ""}${month}-${date < 10 ? 0 : ""}${date}`;
}

/** `2023-07`. */
export const isoMonth = (day: Day) => isoDate(day).slice(0, 7);

/** The first days of the months from one to another, both included. */
export function monthsBetween(first: Day, last: Day): Day[] {
  const months: Day[] = [];
  for (let month = startOfMonth(first); month <= last; month = addMonths(month, 1)) months.push(month);
  return months;
}

/** The serial of a date that is already known to be a valid `2023-07-01`, as in checked tariff data. */
export function fromIsoDate(iso: string): Day {
  return Date.parse(iso) / MS_PER_DAY + UNIX_EPOCH;
}

/** `2023-07-01 14:05:00`. */
export function isoMoment(moment: Moment): string {
  return new Date((moment - UNIX_EPOCH * SECONDS_PER_DAY) * 1000).toISOString().slice(0, 19).replace("T", " ");
}
