import { isoMonth, type Day } from "../../values/calendar";

const prefixOf = (month: Day) => `${isoMonth(month).replace("-", "")}-`;

const numbered = (prefix: string, index: number) => prefix + String(index).padStart(3, "0");

/** Hands out a month's numbers, such as `202307-001`, from after the highest that was ever used. */
export function invoiceNumbers(month: Day, used: Iterable<string>): () => string {
  const prefix = prefixOf(month);
  let last = 0;
  for (const number of used) {
    if (number.startsWith(prefix)) last = Math.max(last, Number(number.slice(prefix.length)) || 0);
  }
  return () => numbered(prefix, ++last);
}

/** The numbers of a close, if they ran without a gap from its first to its last. */
export function numbersBetween(first: string, last: string, count: number): string[] | undefined {
  const [, prefix = "", start] = /^(\d{6}-)(\d+)$/.exec(first) ?? [];
  if (numbered(prefix, Number(start) + count - 1) !== last) return undefined;
  return Array.from({ length: count }, (_, index) => numbered(prefix, Number(start) + index));
}
