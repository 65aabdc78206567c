export type Tone = "strong" | "faint" | "good" | "warning" | "bad";

/** How text for reading is laid out and coloured. */
export interface Style {
  /** In columns. */
  width: number;
  paint(tone: Tone | undefined, text: string): string;
}

const CODES: Record<Tone, number> = { strong: 1, faint: 2, good: 32, warning: 33, bad: 31 };
const NARROWEST = 60;
const WIDEST = 140;

/** For a file or a pipe. */
export const PLAIN: Style = { width: 120, paint: (_tone, text) => text };

/** A terminal's own width, and colour unless NO_COLOR or its TERM says otherwise. */
export function styleOf(stream: NodeJS.WriteStream): Style {
  if (!stream.isTTY) return PLAIN;
  const width = Math.min(Math.max(stream.columns || PLAIN.width, NARROWEST), WIDEST);
  if (!stream.hasColors()) return { ...PLAIN, width };
  return { width, paint: (tone, text) => (tone && text ? `\x1b[${CODES[tone]}m${text}\x1b[0m` : text) };
}
