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

/** The items in arrays of `size`, and a last one of the rest. */
export function* inBatches<Item>(items: Iterable<Item>, size: number): Generator<Item[]> {
  let batch: Item[] = [];
  for (const item of items) {
    if (batch.push(item) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}
