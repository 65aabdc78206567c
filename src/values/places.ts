// This file imports nothing, so that the bundler writes these numbers into the row loop.

/** Where one end of a call is. It is a small number, so that the row loop can compare two without allocating. */
export type Place = number;

/** No number at all. */
export const MISSING: Place = 0;
/** An invalid or non-geographic number. */
export const NOWHERE: Place = 1;
/** Something that may stand for a number, but gives none: an extension, an address, an error cell. */
export const UNPLACED: Place = 2;
export const TOLL_FREE: Place = 3;
/** A number that a spreadsheet has rounded, such as 8.05E+09. */
export const DAMAGED: Place = 4;
export const FIRST_PLACE: Place = 5;
/** A country outside the North American plan is this plus its calling code. */
export const OVERSEAS: Place = 1000;
