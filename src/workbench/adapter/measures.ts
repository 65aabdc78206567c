import { HorizontalAlign } from "@univerjs/core";

export const ALIGNMENTS = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };

export const PIXELS_PER_POINT = 96 / 72;

// Excel measures a column in digits of its default font, and pads it by a few pixels.
const DIGIT_PIXELS = 7.5;
const PADDING_PIXELS = 5;

export const characterPixels = (characters: number) => Math.round(characters * DIGIT_PIXELS + PADDING_PIXELS);
export const pixelCharacters = (pixels: number) => Math.max(0, Math.round((pixels - PADDING_PIXELS) / DIGIT_PIXELS));
