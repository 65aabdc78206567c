// The constants of the splitter.
// It imports nothing, so that the bundler writes these numbers into the row loop.
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
/** Room after the bytes for a line feed that stops every scan, and for reading four bytes at a time. */
export const PADDING = 8;
export const EVERY_BYTE = 0x01010101;
export const HIGH_BITS = ~0x7f7f7f7f;
/** One more than CR, in every byte. */
export const PAST_CR = 0x0e0e0e0e;

/** The row goes on past the bytes on hand. */
export const UNFINISHED = -1;
/** The field has no quotes around it, or has a quote that is only a character. */
export const PLAIN = -2;
