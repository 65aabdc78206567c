// A CSV holds only text. A column becomes numbers or dates only where that can lose nothing and guess nothing.
import { SECONDS_PER_DAY } from "../../values/calendar";
import type { Cell } from "../../values/cell";
import { decideDateOrder, parseDateText } from "../../values/date-text";
import { TariffError } from "../../values/errors";
import { decideDecimalMark, parseNumberText } from "../../values/number-text";

interface TypedColumn {
  cells: Cell[];
  /** For the cells that became numbers. */
  format?: string;
  /** True if it stays text because its numbers or dates can be read in more than one way. */
  isAmbiguous?: boolean;
}

/** 0288, +18045550100, 804 555 010, a long id, and a phone number that a spreadsheet has cut to 8.05E+09. */
const CODE = /^(?:0\d|\+)|\d \d|^\d{12}|e\+?\d/i;
const COMPACT_DATE = /^(?:19|20)\d{6}$/;
const SECOND_FRACTION = /:\d\d[.,]\d/;
const EXCEL_DIGITS = 15;

function numberFormat(texts: readonly string[], mark: string): string | undefined {
  const places = new Set(texts.map((text) => /^\d*/.exec(text.split(mark)[1] ?? "")?.[0].length ?? 0));
  const most = Math.max(...places);
  const digits = most > 0 ? `0.${"0".repeat(most)}` : "0";
  if (texts.some((text) => /e/i.test(text))) return undefined;
  if (texts.some((text) => text.includes("$"))) return `$#,##${digits}`;
  return places.size === 1 && most > 0 ? digits : undefined;
}

function asNumbers(fields: readonly string[], distinct: readonly string[]): TypedColumn | undefined {
  const texts = distinct.filter((text) => parseNumberText(text, ".") ?? parseNumberText(text, ","));
  if (texts.length === 0) return undefined;
  if (texts.some((text) => CODE.test(text.trim())) || texts.every((text) => COMPACT_DATE.test(text))) {
    return { cells: [...fields] };
  }
  const { mark, assumedFor } = decideDecimalMark(texts);
  if (assumedFor) return { cells: [...fields], isAmbiguous: true };
  const numbers = new Map(texts.map((text) => [text, parseNumberText(text, mark)]));
  if ([...numbers.values()].some((number) => !number || number.precision() > EXCEL_DIGITS))
    return { cells: [...fields] };
  return { cells: fields.map((text) => numbers.get(text)?.toNumber() ?? text), format: numberFormat(texts, mark) };
}

function asDates(fields: readonly string[], distinct: readonly string[]): TypedColumn {
  const texts = distinct.filter((text) => /\d/.test(text));
  const { order, assumedFor } = decideDateOrder(texts);
  if (assumedFor) return { cells: [...fields], isAmbiguous: true };
  const serials = new Map<string, number>();
  for (const text of texts) {
    const date = parseDateText(text, order);
    if (!date) continue;
    // A serial has no time zone, and the tariff decides which zone such a time moves to.
    if (date.offset !== undefined || SECOND_FRACTION.test(text)) return { cells: [...fields] };
    serials.set(text, date.day + date.seconds / SECONDS_PER_DAY);
  }
  if (serials.size === 0) return { cells: [...fields] };
  const format = [...serials.values()].every(Number.isInteger) ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm:ss";
  return { cells: fields.map((text) => serials.get(text) ?? text), format };
}

/** The cells for one column of a CSV, its heading included. */
export function typedColumn(fields: readonly string[]): TypedColumn {
  const distinct = [...new Set(fields)];
  try {
    return asNumbers(fields, distinct) ?? asDates(fields, distinct);
  } catch (error) {
    // The column mixes two orders of date or two decimal marks.
    if (error instanceof TariffError) return { cells: [...fields], isAmbiguous: true };
    throw error;
  }
}
