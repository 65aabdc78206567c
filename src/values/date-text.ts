import { dayOf, type Day } from "./calendar";

/** Which number comes first in a date such as 7/1/2023. */
export type DateOrder = "month first" | "day first";

export interface DateText {
  day: Day;
  /** Whole seconds since midnight; 0 when the text has no time. */
  seconds: number;
  /** Minutes east of UTC, when the text gives an offset. */
  offset?: number;
}

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const TIME = /[T ]\s*(\d{1,2}):(\d\d)(?::(\d\d))?\s*([ap]m)?$/i;

function parseDay(text: string, order: DateOrder): Day | undefined {
  const iso = /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(text);
  if (iso) return dayOf(Number(iso[1]), Number(iso[2]), Number(iso[3]));
  const slashed = /^(\d\d?)\/(\d\d?)\/(\d{4})$/.exec(text);
  if (slashed) {
    const [month, day] = order === "month first" ? [slashed[1], slashed[2]] : [slashed[2], slashed[1]];
    return dayOf(Number(slashed[3]), Number(month), Number(day));
  }
  const named = /^([a-z]{3})[a-z]*\.? (\d\d?),? (\d{4})$/i.exec(text);
  return named
    ? dayOf(Number(named[3]), MONTHS.indexOf(String(named[1]).toLowerCase()) + 1, Number(named[2]))
    : undefined;
}

/** Reads a date, with or without a time. `undefined` when the text is no date, or an impossible one. */
export function parseDateText(text: string, order: DateOrder = "month first"): DateText | undefined {
  const time = TIME.exec(text.trim());
  const day = parseDay(text.trim().slice(0, time?.index).trim(), order);
  if (day === undefined) return undefined;
  if (!time) return { day, seconds: 0 };
  const hour = time[4] ? (Number(time[1]) % 12) + (time[4].toLowerCase() === "pm" ? 12 : 0) : Number(time[1]);
  if (hour > 23 || Number(time[2]) > 59 || Number(time[3] ?? 0) > 59) return undefined;
  return { day, seconds: hour * 3600 + Number(time[2]) * 60 + Number(time[3] ?? 0) };
}
