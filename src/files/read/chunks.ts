export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export interface Peeked {
  /** The first bytes: as many as were asked for, or more, unless the stream is shorter. */
  head: Uint8Array;
  /** Every byte, the head included. */
  chunks: AsyncIterable<Uint8Array>;
}

/** Looks at the start of a stream without taking it away. */
export async function peek(chunks: Chunks, length: number): Promise<Peeked> {
  const rest = (async function* () {
    yield* chunks;
  })();
  const parts: Uint8Array[] = [];
  for (let held = 0; held < length;) {
    const next = await rest.next();
    if (next.done) break;
    // A source may fill one buffer again and again.
    parts.push(new Uint8Array(next.value));
    held += next.value.length;
  }
  const head = joined(parts);
  async function* all(): AsyncGenerator<Uint8Array> {
    yield head;
    yield* rest;
  }
  return { head, chunks: all() };
}

export function startsWith(bytes: Uint8Array, ...start: number[]): boolean {
  return start.every((byte, at) => bytes[at] === byte);
}
