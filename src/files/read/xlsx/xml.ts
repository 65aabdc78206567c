import { SaxesParser } from "saxes";
import { badInput } from "../../../values/errors";
import type { Chunks } from "../chunks";
import { LONGEST_LINE_BYTES, sizeText } from "../limits";
import { damagedBook } from "./zip";

export type Attributes = Partial<Record<string, string>>;

/** Names come without their namespace prefix. */
export interface XmlHandler {
  open(name: string, attributes: Attributes): void;
  /** `text` is what stood since the last tag. */
  close?(name: string, text: string): void;
  /** Called after each chunk. True stops the reading. */
  isDone?(bytes: number): boolean;
}

const DEEPEST = 100;

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Streams an XML part through a handler. No entity that the file defines is ever expanded. */
export async function readXml(chunks: Chunks, handler: XmlHandler): Promise<void> {
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  let text = "";
  let depth = 0;
  let bytes = 0;
  let bytesAtTag = 0;
  parser.on("error", () => {
    throw damagedBook();
  });
  parser.on("text", (more) => (text += more));
  parser.on("cdata", (more) => (text += more));
  parser.on("opentag", (tag) => {
    if (++depth > DEEPEST) throw damagedBook();
    text = "";
    bytesAtTag = bytes;
    handler.open(localName(tag.name), tag.attributes);
  });
  parser.on("closetag", (tag) => {
    depth--;
    handler.close?.(localName(tag.name), text);
  });

  const decoder = new TextDecoder();
  for await (const chunk of chunks) {
    bytes += chunk.length;
    parser.write(decoder.decode(chunk, { stream: true }));
    if (bytes - bytesAtTag > LONGEST_LINE_BYTES) {
      throw badInput(`The workbook holds a value longer than ${sizeText(LONGEST_LINE_BYTES)}. Save the sheet as CSV.`);
    }
    if (handler.isDone?.(bytes)) return;
  }
  parser.close();
}

/** Gathers the text of a shared or inline string from its runs, leaving out phonetic hints. */
export class RichText {
  private text = "";
  private isHint = false;

  open(name: string): void {
    if (name === "rPh") this.isHint = true;
  }

  close(name: string, text: string): void {
    if (name === "rPh") this.isHint = false;
    else if (name === "t" && !this.isHint) this.text += text;
  }

  take(): string {
    const text = unescaped(this.text);
    this.text = "";
    return text;
  }
}

/** A workbook writes a control character as `_x000D_`. */
export function unescaped(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
