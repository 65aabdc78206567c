/** A file's bytes, wherever they come from. A Node stream serves as `bytes`. */
export interface FileSource {
  name: string;
  /** In bytes, when it is known. */
  size?: number | undefined;
  bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

export interface Watch {
  /** Reading stops soon after this fires, and throws its reason. */
  signal?: AbortSignal | undefined;
  /** Called as the file is read, with how many of its stored bytes are done. */
  onBytes?(bytes: number): void;
}

const SLICE_BYTES = 1 << 20;

/** A file that the user picked or dropped in a browser. It can be read any number of times. */
export function browserSource(file: Blob & { name: string }): FileSource {
  async function* slices(): AsyncGenerator<Uint8Array> {
    for (let at = 0; at < file.size; at += SLICE_BYTES) {
      yield new Uint8Array(await file.slice(at, at + SLICE_BYTES).arrayBuffer());
    }
  }
  return { name: file.name, size: file.size, bytes: { [Symbol.asyncIterator]: slices } };
}
