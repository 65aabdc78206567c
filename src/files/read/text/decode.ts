import { quote } from "../../../values/cell";
import { badInput } from "../../../values/errors";
import { unguardFormula } from "../../formula-guard";
import { startsWith, type Peeked } from "../chunks";

/** Windows-1252 from 0x80 to 0x9F. Some releases of Node decode that label as Latin-1, so it is spelled out. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
const SNIFFED_BYTES = 512;
const utf8 = new TextDecoder("utf-8", { fatal: true });

/** Told of text that is not UTF-8. Nothing in a file says that it is Windows-1252, so that is a guess. */
type OnGuess = (text: string) => void;

export const codePageNote = (text: string) =>
  `Text that is not UTF-8 is read as Windows-1252, such as ${quote(text)}. If that looks wrong, save the file as UTF-8.`;

/** UTF-8 and Windows-1252 agree on every separator, so each field is decoded by itself, as the first that fits. */
function decode(view: DataView, start: number, end: number, onGuess: OnGuess): string {
  let text = "";
  let isAscii = true;
  for (let at = start; at < end; at++) {
    const byte = view.getUint8(at);
    if (byte >= 0x80) isAscii = false;
    text += byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252.charAt(byte - 0x80) : String.fromCharCode(byte);
  }
  try {
    return isAscii ? text : utf8.decode(new Uint8Array(view.buffer, view.byteOffset + start, end - start));
  } catch {
    onGuess(text);
    return text;
  }
}

/** A field's text. One that holds a doubled quote comes with its outer quotes still on. */
export function fieldText(view: DataView, start: number, end: number, onGuess: OnGuess): string {
  const raw = decode(view, start, end, onGuess);
  const text = /^".*"$/s.test(raw) ? raw.slice(1, -1).replaceAll('""', '"') : raw;
  // DOS ends a file with Ctrl-Z, and exports write ="0288" to keep a leading zero.
  return text === "\x1a" ? "" : (/^="([^"]*)"$/.exec(text)?.[1] ?? unguardFormula(text));
}

/** Without a mark, UTF-16 shows by the zero byte beside nearly every letter. */
function utf16Label(head: Uint8Array): string | undefined {
  const sample = head.subarray(0, SNIFFED_BYTES);
  const zerosAt = (side: number) => sample.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.min(even, odd) > sample.length / 16) return undefined;
  if (startsWith(head, 0xff, 0xfe) || odd > sample.length / 4) return "utf-16le";
  return startsWith(head, 0xfe, 0xff) || even > sample.length / 4 ? "utf-16be" : undefined;
}

/** A text file's bytes with no mark before them, and UTF-16 turned into UTF-8. */
export async function* narrowText({ head, chunks }: Peeked): AsyncGenerator<Uint8Array> {
  const label = utf16Label(head);
  if (label) {
    const [decoder, encoder] = [new TextDecoder(label), new TextEncoder()];
    for await (const chunk of chunks) yield encoder.encode(decoder.decode(chunk, { stream: true }));
    yield encoder.encode(decoder.decode());
    return;
  }
  const controls = head.subarray(0, SNIFFED_BYTES).filter((byte) => byte < 9).length;
  if (controls > 2 || startsWith(head, 0x25, 0x50, 0x44, 0x46)) {
    throw badInput("This is not a table that can be read. Give an xlsx, or a CSV in UTF-8, UTF-16 or Windows-1252.");
  }
  let mark = startsWith(head, 0xef, 0xbb, 0xbf) ? 3 : 0;
  for await (const chunk of chunks) {
    yield chunk.subarray(mark);
    mark = 0;
  }
}
