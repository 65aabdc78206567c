/** Items that can be counted and gone through any number of times, and need not all be in memory. An array is one. */
export interface Sequence<Item> extends Iterable<Item> {
  readonly length: number;
}

/** As `map`, but each item is made when it is reached, and is not kept. */
export function mapped<Item, Made>(items: Sequence<Item>, make: (item: Item) => Made): Sequence<Made> {
  return {
    length: items.length,
    *[Symbol.iterator]() {
      for (const item of items) yield make(item);
    },
  };
}

export function chained<Item>(...parts: Sequence<Item>[]): Sequence<Item> {
  return {
    length: parts.reduce((total, { length }) => total + length, 0),
    *[Symbol.iterator]() {
      for (const part of parts) yield* part;
    },
  };
}

/** Long enough to be worth a write, and short enough to be collected as cheaply as other young garbage. */
const PIECE_LENGTH = 50_000;

/** Joins short texts into pieces to write. No text is split between two. */
export function* inPieces(texts: Iterable<string>): Generator<string> {
  let piece = "";
  for (const text of texts) {
    piece += text;
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = "";
  }
  if (piece) yield piece;
}
