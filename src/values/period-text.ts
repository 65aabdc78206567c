// The days that a few words name: "prior period (May 2023)", "5/1/23 - 5/31/23", "Apr-Jun 2023", "Q2 2023".
import { addMonths, calendarDate, dayOf, endOfMonth, isoDate, MONTH_NAMES, type Day } from "./calendar";
import { parseDateText } from "./date-text";

/** Both days are included. */
export interface Period {
  first: Day;
  last: Day;
}

/** From the first day of any to the last of any. */
function spanOf(periods: readonly Period[]): Period | undefined {
  return periods.reduce<Period | undefined>(
    (span, { first, last }) => ({
      first: Math.min(first, span?.first ?? first),
      last: Math.max(last, span?.last ?? 0),
    }),
    undefined,
  );
}

/** `May 2023`, or `2023-05-16 to 2023-06-15`. */
export function periodName({ first, last }: Period): string {
  const { year, month, day } = calendarDate(first);
  if (day === 1 && last === endOfMonth(first)) return `${MONTH_NAMES[month - 1]} ${year}`;
  return first === last ? isoDate(first) : `${isoDate(first)} to ${isoDate(last)}`;
}

const NAME = String.raw`(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)(?![a-z])\.?`;
const YEAR = String.raw`20[1-9]\d`;
const DAY = String.raw`(?:[0-2]?\d|3[01])(?:st|nd|rd|th)?`;
const TO = String.raw` ?(?:[-–—]|to|thru|through) ?`;
/** The date of a rate, an order or a rule is not the period of the charge. */
const OTHER_DATE = /\b(eff(ective)?|as of|dated|due|expires?|filed|rev(ised)?|since|(fcc|docket|order|no)\b)[.: #]*$/;

/** Each names its parts: a year `y`, a month's name `n` or number `m`, days `d` and `e`, a quarter `q`, or a whole `date`. */
const SHAPES = [
  String.raw`(?<date>\d{4}-\d\d?-\d\d?|\d{4}/\d\d?/\d\d?|\d\d?/\d\d?/(?:\d{4}|\d\d)|\d\d?-\d\d?-(?:\d{4}|\d\d)|${YEAR}[01]\d[0-3]\d|\d\d?[- ]?${NAME}[- ]?(?:\d{4}|\d\d))`,
  String.raw`(?<n>${NAME}) (?<d>${DAY})(?:${TO}(?<e>${DAY}))?,? (?<y>${YEAR})`,
  String.raw`(?<n>${NAME})(?:[-/, ]*(?<y>${YEAR})|(?:[-/]| ?['’])?(?<y2>[1-9]\d))`,
  String.raw`(?<y>${YEAR})(?:[-/ ](?<n>${NAME})|[-/](?<m>[01]?\d)|(?<m2>[01]\d)|[- ]?q(?<q>[1-4]))`,
  String.raw`(?<m>[01]?\d)[-/](?<y>${YEAR})`,
  String.raw`(?:q(?<q>[1-4])|(?<q2>[1-4])q)[-/ ']*(?:(?<y>${YEAR})|(?<y2>\d\d))`,
  String.raw`(?<m>[01]?\d)/(?<d>[0-3]?\d)(?=${TO}(?:\d\d?/\d|${NAME}|$| ))`,
  String.raw`(?<n>${NAME}) (?<d>${DAY})(?:${TO}(?<e>${DAY})(?! ${NAME})|(?=${TO}${NAME}))`,
  String.raw`(?<m>0\d|1[0-2])/(?<y2>[1-9]\d)`,
  String.raw`(?<n>${NAME})(?: (?<y2>[12]\d))?`,
  String.raw`(?<y>${YEAR})`,
].map((shape) => new RegExp(String.raw`(?:^|[^\w/.$,])(?:${shape})(?![\w%]|[/.,]\d)`, "g"));
/** The end of `5/1-5/31`, which alone would be a month and a year. */
const RANGE_END = new RegExp(String.raw`(\b\d\d?/\d\d?${TO})(\d\d?)/(\d\d?)\b(?!/)`, "g");

/** In `Jun 16 - Jul 15` the numbers are days, and not years. */
const NAMED_RANGE = new RegExp(String.raw`\b(${NAME}) (${DAY})${TO}(${NAME}) (${DAY})\b`, "g");

type Parts = Partial<Record<string, string>>;

function periodOf(parts: Parts, near: Day | undefined): Period | undefined {
  const { date, n, m = parts.m2, q = parts.q2, d, e = d, y = parts.y2 && `20${parts.y2}` } = parts;
  if (date) {
    const day = parseDateText(date)?.day;
    return day === undefined ? undefined : { first: day, last: day };
  }
  const named = n && MONTH_NAMES.findIndex((name) => name.toLowerCase().startsWith(n.slice(0, 3))) + 1;
  const month = named || Number(m ?? (q ? Number(q) * 3 - 2 : 1));
  const now = near === undefined ? undefined : calendarDate(near);
  const year = y ? Number(y) : now && now.year - Number(month > now.month);
  const start = year === undefined ? undefined : dayOf(year, month, 1);
  if (start === undefined) return undefined;
  const last = addMonths(start, q ? 3 : (n ?? m) ? 1 : 12) - 1;
  if (!d || !e) return { first: start, last };
  return { first: Math.min(start + parseInt(d) - 1, last), last: Math.min(start + parseInt(e) - 1, last) };
}

/**
 * The days that a text names, and the text without them. A month with no year takes that of another date in the text,
 * or else is the latest one up to `near`.
 */
export function periodIn(text: string, near?: Day): { period: Period | undefined; rest: string } {
  let rest = text.toLowerCase();
  if (!/\d\d|\d\/\d|\b(jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)/.test(rest)) return { period: undefined, rest };
  rest = rest
    .replace(NAMED_RANGE, "$1 $2-$2 to $3 $4-$4")
    .replace(
      RANGE_END,
      (all, start: string, month: string, day: string) =>
        `${start}${MONTH_NAMES[Number(month) - 1]?.toLowerCase() ?? all} ${day}-${day}`,
    );
  const found: Parts[] = [];
  for (const shape of SHAPES) {
    rest = rest.replace(shape, (match: string, ...more: unknown[]) => {
      const [at, whole, parts] = more.slice(-3) as [number, string, Parts];
      if (!periodOf(parts, near ?? 45_000)) return match;
      if (!OTHER_DATE.test(whole.slice(0, at + 1))) found.push(parts);
      return " ";
    });
  }
  const dated = spanOf(found.flatMap((parts) => periodOf(parts, undefined) ?? []));
  return { period: spanOf(found.flatMap((parts) => periodOf(parts, dated?.last ?? near) ?? [])), rest };
}
