import { MOST_LISTED_ROWS, type RowNote, type Usage } from "../tables/usage";
import { counted } from "../values/text";

/** A line for each of the first `most` rows, and one that counts the rest. */
export function rowNotes(notes: readonly RowNote[], count: number, most = notes.length): string[] {
  const lines = notes.slice(0, most).map(({ row, reason }) => `Row ${row}: ${reason}`);
  // One row of a totals table can stand for many rejected calls.
  if (lines.length === notes.length && notes.length < MOST_LISTED_ROWS) return lines;
  const elsewhere = lines.length < notes.length ? " --format json lists them." : "";
  return count > lines.length ? [...lines, `And ${counted(count - lines.length, "more row")}.${elsewhere}`] : lines;
}

export const warningLines = ({ warnings }: Pick<Usage, "warnings">) => warnings.map(({ text }) => `warning: ${text}`);

/** What a CSV has no place for: what was assumed, and each row that was left out. */
export function noteLines(
  { skipped, skippedCount, rejected, rejectedCount }: Usage,
  assumptions: readonly string[],
): string[] {
  return [
    ...assumptions.map((text) => `note: ${text}`),
    ...rowNotes(skipped, skippedCount).map((text) => `skipped: ${text}`),
    ...rowNotes(rejected, rejectedCount).map((text) => `rejected: ${text}`),
  ];
}
