// Cuts a stream into blocks that threads can share. A cut within a row costs time, and never changes a result.
import type { Row } from "../../../tables/usage/row";
import { CR, LF, PADDING, QUOTE } from "../text/bytes";
import { Splitter } from "../text/splitter";

/** A splitter copies what it is given, and this much stays in the processor's cache. */
export const STEP_BYTES = 256 * 1024;
const LOOK_BACK_BYTES = 16 * 1024;
const LINE_STEP_BYTES = 256;
const WORD_BYTES = 8;

/** Memory that all the threads share. */
export interface Block {
  bytes: Uint8Array;
  /** For what a thread notes of each row. */
  room: Float64Array;
}

export function pushInSteps(splitter: Splitter, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; at += STEP_BYTES) splitter.push(bytes.subarray(at, at + STEP_BYTES));
}

/** After the last line end that is not likely to be within quotes, or else at the end. */
export function likelyRowEnd(bytes: Uint8Array, separator: number): number {
  const from = Math.max(bytes.length - LOOK_BACK_BYTES, 0);
  const tail = bytes.subarray(from);
  const endsField = (byte = LF) => byte === separator || byte === LF || byte === CR;
  let end = tail.lastIndexOf(LF);
  while (end >= 0) {
    const quote = tail.lastIndexOf(QUOTE, end);
    if (quote < 0 || !endsField(tail[quote - 1]) || endsField(tail[quote + 1])) return from + end + 1;
    end = tail.lastIndexOf(LF, quote);
  }
  return bytes.lastIndexOf(LF) + 1 || bytes.length;
}

/** The row at an offset in a block, split again as `like` would. */
export function lineAt(block: Uint8Array, offset: number, like: Splitter): Row {
  let found: Row | undefined;
  const splitter = new Splitter(like.separator, { add: (row) => (found ??= row.copy()) }, like.doubts);
  for (let at = offset; !found && at < block.length; at += LINE_STEP_BYTES) {
    splitter.push(block.subarray(at, at + LINE_STEP_BYTES));
  }
  if (!found) throw new Error(`A thread read a row at byte ${offset} of its block, where there is none.`);
  return found;
}

/** Fills blocks of one size, and uses their memory again. */
export class Blocks {
  private readonly spare: ArrayBufferLike[] = [];
  private filling: Uint8Array | undefined;
  private length = 0;
  private readonly roomStart: number;

  constructor(
    private readonly size: number,
    private readonly separator: number,
  ) {
    this.roomStart = WORD_BYTES * Math.ceil((WORD_BYTES + size + PADDING) / WORD_BYTES);
  }

  /** Returns the blocks that these bytes fill. */
  add(bytes: Uint8Array): Block[] {
    const full: Block[] = [];
    for (let at = 0; at < bytes.length;) {
      const filling = (this.filling ??= this.empty(bytes.byteOffset + at));
      const taken = bytes.subarray(at, at + this.size - this.length);
      filling.set(taken, this.length);
      at += taken.length;
      this.length += taken.length;
      if (this.length < this.size) break;
      const end = likelyRowEnd(filling, this.separator);
      this.length -= end;
      this.filling = this.empty(bytes.byteOffset + at - this.length);
      this.filling.set(filling.subarray(end));
      full.push(this.block(filling, end));
    }
    return full;
  }

  /** The bytes that have not filled a block, if there are any. */
  takeRest(): Block[] {
    const { filling, length } = this;
    if (!filling || length === 0) return [];
    this.filling = undefined;
    this.length = 0;
    return [this.block(filling, length)];
  }

  free({ bytes }: Block): void {
    this.spare.push(bytes.buffer);
  }

  /** Lets go of the memory that waits to be used again. */
  release(): void {
    this.spare.length = 0;
  }

  private block(bytes: Uint8Array, length: number): Block {
    return { bytes: bytes.subarray(0, length), room: new Float64Array(bytes.buffer, this.roomStart) };
  }

  /** Shared memory is copied into a byte at a time, unless both sides start at the same place within a word. */
  private empty(sourceOffset: number): Uint8Array {
    const buffer = this.spare.pop() ?? new SharedArrayBuffer(4 * this.roomStart);
    return new Uint8Array(buffer, sourceOffset & (WORD_BYTES - 1), this.size);
  }
}
