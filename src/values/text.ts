import type { Decimal } from "./decimal";

export function groupThousands(digits: string): string {
  return digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** `$1,234.50`, or `-$3.00`. */
export function dollars(amount: Decimal): string {
  const cents = amount.toDecimalPlaces(2);
  return `${cents.lt(0) ? "-" : ""}$${groupThousands(cents.abs().toFixed(2))}`;
}

/** A factor as `46%` or `12.5%`. */
export function percent(factor: Decimal): string {
  return `${factor.times(100).toDecimalPlaces(6).toFixed()}%`;
}

/** `1,200`. */
export function countText(count: number): string {
  return groupThousands(String(count));
}

/** `1 row`, `1,200 rows`. */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${countText(count)} ${count === 1 ? singular : plural}`;
}

/** `a, b or c`. */
export function listed(items: readonly string[], conjunction: "or" | "and" = "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** `a, b, c and 5 more`. */
export function someOf(items: readonly string[], most = 5): string {
  const rest = items.length - most;
  return listed(rest > 1 ? [...items.slice(0, most), `${countText(rest)} more`] : items, "and");
}

/** Orders keys and ISO dates. Unlike `localeCompare` it is the same everywhere, and loads no collation tables. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Text in lines of at most `width` characters, broken at spaces where it can be. */
export function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S{${width}}`, "g")) ?? [""];
}
