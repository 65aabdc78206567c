// Reads a text file of usage on several threads, to the very result that one thread gives.
//
// The main reader hands blocks out, and joins what comes back in the file's order. A block may turn out to need the
// rows above it: it starts within quotes, has a subtotal, or is the first to show the order of the dates. Then the main
// reader reads that block and the others that are out, and the threads start again from where it stands.
import { joinPiece } from "../../../tables/usage/pieces/join";
import { canShare, pieceStart } from "../../../tables/usage/pieces/start";
import type { UsageReader } from "../../../tables/usage/reader";
import type { TextFile } from "../text/file";
import { Splitter, type Doubts } from "../text/splitter";
import { Blocks, likelyRowEnd, lineAt, pushInSteps, STEP_BYTES, type Block } from "./blocks";
import type { ReadBlock, Threads } from "./task";

class Sharing {
  private readonly splitter: Splitter;
  private readonly blocks: Blocks;
  private readonly out: { block: Block; result: Promise<ReadBlock | undefined> }[] = [];
  /** For each thread, our numbers for its groups. */
  private groups: number[][] = [];
  private isShared = false;
  /** Where block after block comes back, the threads are tried ever more seldom. In bytes. */
  private pause = 0;
  private nextPause = 0;

  constructor(
    separator: number,
    private readonly reader: UsageReader,
    private readonly threads: Threads,
  ) {
    this.splitter = new Splitter(separator, reader.rows);
    this.blocks = new Blocks(threads.blockBytes, separator);
  }

  async add(bytes: Uint8Array): Promise<void> {
    const rest = this.isShared ? bytes : this.readAlone(bytes);
    this.handOut(this.blocks.add(rest));
    while (this.out.length >= this.threads.mostBlocks) await this.takeBack();
  }

  async end(): Promise<Doubts> {
    this.handOut(this.blocks.takeRest());
    while (this.out.length > 0) await this.takeBack();
    this.splitter.end();
    return this.splitter.doubts;
  }

  private get hasManyGroups(): boolean {
    return this.reader.rows.calls.groups.count > this.threads.mostGroups;
  }

  /** Reads the bytes here, or returns those from which the threads take over. */
  private readAlone(bytes: Uint8Array): Uint8Array {
    const { splitter, reader, threads } = this;
    const isDue = (this.pause -= bytes.length) < 0 && !this.hasManyGroups && threads.areWorthIt(bytes.length);
    const end = isDue ? likelyRowEnd(bytes, splitter.separator) : bytes.length;
    splitter.push(bytes.subarray(0, end));
    this.isShared = isDue && splitter.isBetweenRows && canShare(reader);
    if (this.isShared) {
      const { separator, width, doubts } = splitter;
      this.groups = [];
      threads.begin({ table: pieceStart(reader), separator, width, doubts });
      return bytes.subarray(end);
    }
    if (end < bytes.length) splitter.push(bytes.subarray(end));
    return bytes.subarray(bytes.length);
  }

  private handOut(blocks: readonly Block[]): void {
    for (const block of blocks) this.out.push({ block, result: this.threads.read(block) });
  }

  private async takeBack(): Promise<void> {
    const first = this.out.shift();
    if (!first) return;
    const { bytes } = first.block;
    const joined = this.join(bytes, await first.result);
    if (joined > 0) this.nextPause = 0;
    if (joined < bytes.length || this.hasManyGroups) await this.takeOver(bytes.subarray(joined));
    this.blocks.free(first.block);
    if (!this.hasManyGroups) return;
    this.threads.stop();
    this.blocks.release();
  }

  /** Reads the rest of a block here, and all that was to follow it. */
  private async takeOver(rest: Uint8Array): Promise<void> {
    const { splitter, blocks } = this;
    const out = this.out.splice(0);
    const later = [...out.map(({ block }) => block), ...blocks.takeRest()];
    for (const bytes of [rest, ...later.map((block) => block.bytes)]) pushInSteps(splitter, bytes);
    // A thread writes in its block, so that is not filled again until the thread is done.
    await Promise.all(out.map(({ result }) => result));
    for (const block of later) blocks.free(block);
    this.isShared = false;
    this.pause = this.nextPause;
    this.nextPause = 2 * this.nextPause + this.threads.blockBytes;
  }

  /** Returns how many of the block's bytes are done. */
  private join(block: Uint8Array, read: ReadBlock | undefined): number {
    const { splitter, reader } = this;
    if (!read || (read.stretch.assumedWidth ?? splitter.width) !== splitter.width) return 0;
    const place = {
      linesAbove: splitter.stretch.lines,
      groups: (this.groups[read.thread] ??= []),
      lineAt: (offset: number) => lineAt(block, offset, splitter),
    };
    if (!joinPiece(reader, read.piece, place)) return 0;
    splitter.pass(read.stretch);
    return read.stretch.bytes;
  }
}

export async function readShared(text: TextFile, reader: UsageReader, threads: Threads): Promise<Doubts> {
  const sharing = new Sharing(text.separator.charCodeAt(0), reader, threads);
  const step = Math.min(STEP_BYTES, threads.blockBytes);
  for await (const chunk of text.chunks) {
    for (let at = 0; at < chunk.length; at += step) await sharing.add(chunk.subarray(at, at + step));
  }
  return sharing.end();
}
