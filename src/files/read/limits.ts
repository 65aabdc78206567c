const MB = 1_000_000;

/** A usage file of text, after any gzip is undone. Memory does not grow with it. */
export const MOST_TEXT_BYTES = 100_000 * MB;
export const MOST_LINES = 2_000_000_000;
export const LONGEST_LINE_BYTES = 1 * MB;
/** A file that is held whole as cells: settings, rates, an invoice, or a workbook to open. */
export const MOST_CELLS = 20_000_000;
export const MOST_HELD_CHARACTERS = 200 * MB;
/** An xlsx file as it is stored. */
export const MOST_XLSX_BYTES = 500 * MB;
/** One sheet of an xlsx file, expanded. */
export const MOST_SHEET_BYTES = 2_000 * MB;
/** Any other part of an xlsx file, expanded. These are held in memory. */
export const MOST_PART_BYTES = 250 * MB;
/** Real sheets expand 5 to 30 times. Parts under `SMALL_PART_BYTES` may expand by any factor. */
export const MOST_EXPANSION = 200;
export const SMALL_PART_BYTES = 20 * MB;

/** `500 MB` or `2 GB`. */
export function sizeText(bytes: number): string {
  return bytes >= 1000 * MB ? `${bytes / (1000 * MB)} GB` : `${bytes / MB} MB`;
}
