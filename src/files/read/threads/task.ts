// What a thread does with a block of a file. It knows no host: `cli/` gives it its threads.
import { PieceReader, type Piece } from "../../../tables/usage/pieces/piece";
import type { PieceStart } from "../../../tables/usage/pieces/start";
import { attempt } from "../../../values/errors";
import { Splitter, type Doubts, type Stretch } from "../text/splitter";
import type { Block } from "./blocks";

/** How the main reader stood when it began to hand blocks out. */
export interface Start {
  table: PieceStart;
  separator: number;
  width: number;
  doubts: Doubts;
}

export interface ReadBlock {
  /** Which of the threads read it. */
  thread: number;
  piece: Piece;
  stretch: Stretch;
}

/** A host's threads, each of which runs a `blockReader`. */
export interface Threads {
  blockBytes: number;
  /** How many blocks may be out at once. */
  mostBlocks: number;
  /** Past this many groups, a block has nearly as many as it has rows, and joining them takes as long as reading those. */
  mostGroups: number;
  /** Told of each stretch of bytes that the main thread could have shared. False while it is quicker alone. */
  areWorthIt(bytes: number): boolean;
  /** Gives every thread a new reader. */
  begin(start: Start): void;
  /** A thread takes its blocks in the order in which they were given. */
  read(block: Block): Promise<ReadBlock | undefined>;
  /** Ends the threads, until the next `begin`. */
  stop(): void;
}

/** It gives `undefined` for a block that the main thread must read, and for every block after that one. */
export function blockReader(
  { table, separator, width, doubts }: Start,
  thread: number,
): (block: Block) => ReadBlock | undefined {
  let reader: PieceReader | undefined = new PieceReader(table);
  return ({ bytes, room }) => {
    let splitter: Splitter | undefined;
    // The main thread meets any refusal again, and knows its row's number.
    const { value: piece } = attempt(() =>
      reader?.read(
        (rows) => (splitter = new Splitter(separator, rows, { ...doubts }, width)).splitInPlace(bytes),
        room,
      ),
    );
    if (piece && splitter && splitter.doubts.guessedText === doubts.guessedText) {
      return { thread, piece, stretch: splitter.stretch };
    }
    return (reader = undefined);
  };
}
