import { badInput } from "../../values/errors";
import { giveWay } from "../../values/work";
import type { Chunks } from "./chunks";

/** Undoes gzip with the platform's own inflater, which also checks the length and the checksum. */
export async function* gunzip(chunks: Chunks): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream("gzip");
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  const ignore = () => undefined;
  let sourceFailure: { error: unknown } | undefined;

  /** A failure to write also fails the reader, which reports it. */
  async function feed(): Promise<void> {
    try {
      for await (const chunk of chunks) {
        const wasTaken = await writer.write(new Uint8Array(chunk)).then(() => true, ignore);
        if (!wasTaken) return;
      }
      await writer.close().catch(ignore);
    } catch (error) {
      sourceFailure = { error };
      await reader.cancel().catch(ignore);
    }
  }

  function damaged(): never {
    throw badInput("The compressed data is damaged or cut short. Copy or export the file again.");
  }

  void feed();
  try {
    for (;;) {
      const next = await reader.read().catch(damaged);
      if (sourceFailure) throw sourceFailure.error;
      if (next.done) return;
      yield next.value;
      // A browser's inflater answers at once, so nothing else here would let the page have its turn.
      await giveWay();
    }
  } finally {
    await reader.cancel().catch(ignore);
  }
}
