export const XML_HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
export const MAIN_SCHEMA = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

const ENTITIES: Partial<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const spelled = (char: string) => `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;

/**
 * Text for an element or an attribute. XML cannot hold control characters, so xlsx spells them `_x0007_`, and must
 * spell the underscore of text that already looks like that.
 */
export const escaped = (text: string) =>
  text.replace(
    /[&<>"]|_(?=x[\da-fA-F]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\ufffd-\uffff]/gu,
    (char) => ENTITIES[char] ?? spelled(char),
  );

/** Numbers different texts in the order that they are first met. Strings and styles are stored once, and go by number. */
export class Numbering {
  private readonly numbers = new Map<string, number>();

  constructor(...first: string[]) {
    for (const text of first) this.of(text);
  }

  of(text: string): number {
    let number = this.numbers.get(text);
    if (number === undefined) this.numbers.set(text, (number = this.numbers.size));
    return number;
  }

  get texts(): string[] {
    return [...this.numbers.keys()];
  }
}

export function* sharedStringsXml(strings: Numbering): Generator<string> {
  yield `${XML_HEAD}<sst xmlns="${MAIN_SCHEMA}">`;
  for (const text of strings.texts)
    yield `<si><t${text.trim() === text ? "" : ' xml:space="preserve"'}>${escaped(text)}</t></si>`;
  yield "</sst>";
}
