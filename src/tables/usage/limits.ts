/** Totals that differ in day, customer, end office or anything else that can change a price. */
export const MOST_GROUPS = 1_000_000;
export const MOST_COLUMNS = 1_000;
/** Characters in the name of a customer, end office or territory. */
export const LONGEST_NAME = 255;
/** How many rows are looked at for a header, or for a switch's layout. */
export const OPENING_ROWS = 100;
/** A call id is compared with those of this many rows before it. */
export const DUPLICATE_WINDOW = 100_000;
