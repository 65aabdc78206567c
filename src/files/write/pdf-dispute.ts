// The pages of a dispute letter.
import type { Content, TableCell, TDocumentDefinitions } from "pdfmake/interfaces";
import {
  ITEM_HEADER,
  letterFooter,
  REQUESTS_LEAD,
  signOff,
  TOTAL_LABEL,
  type DisputeLetter,
  type LetterItem,
} from "../../reports/dispute";
import type { Decimal } from "../../values/decimal";
import { dollars } from "../../values/text";
import { breakable, edge, GREY, MARGIN, ruled, short, TINT, WIDTH } from "./pdf-style";

const [NUMBER, ROWS, AMOUNT] = [22, 50, 60];
/** An item of no more characters than this is well short of a page. */
const MOST_KEPT_TOGETHER = 1500;

const paragraph = (text: string, above = 8): Content => ({ text: breakable(text), margin: [0, above, 0, 0] });

const address = (lines: readonly string[], fontSize?: number): Content[] =>
  lines.map((line, index) => ({ text: breakable(line), ...(index === 0 && { bold: true, fontSize }) }));

const money = (amount: Decimal | undefined, bold = false): TableCell => ({
  text: amount ? dollars(amount) : "",
  alignment: "right",
  bold,
});

/** A page is too narrow for the reason and the section to have columns, so they stand under the line. */
function itemCells({ number, rows, line, detail, billed, shouldBe, disputed, reasons }: LetterItem): TableCell[] {
  const stack: Content[] = [
    { text: breakable(line), bold: true },
    { text: breakable(detail), color: GREY },
    ...reasons.flatMap(({ text, section }) => [paragraph(text, 3), { text: breakable(section), italics: true }]),
  ];
  return [String(number), rows, { stack }, money(billed), money(shouldBe), money(disputed, true)];
}

const lengthOf = ({ line, detail, reasons }: LetterItem) =>
  // The end of a reason, and of its section, each leave part of a line empty.
  reasons.reduce((length, { text, section }) => length + text.length + section.length + 100, (line + detail).length);

function itemTable({ items, total }: DisputeLetter): Content {
  const [number, rows, line, billed, shouldBe, disputed, reason, section] = ITEM_HEADER;
  const words = `${line}, ${reason.toLowerCase()} and ${section.toLowerCase()}`;
  const header = [number, rows, words, billed, shouldBe, disputed].map((text, index): TableCell => ({
    text,
    bold: true,
    fillColor: TINT,
    alignment: index > 2 ? "right" : "left",
  }));
  const foot: TableCell[] = [{ text: TOTAL_LABEL, bold: true, colSpan: 5, alignment: "right" }, "", "", "", ""];
  // A row that cannot break and is taller than a page would be left out.
  const dontBreakRows = items.every((item) => lengthOf(item) <= MOST_KEPT_TOGETHER);
  return {
    table: {
      widths: [NUMBER, ROWS, WIDTH - NUMBER - ROWS - 3 * AMOUNT - 36, AMOUNT, AMOUNT, AMOUNT],
      headerRows: 1,
      keepWithHeaderRows: dontBreakRows ? 1 : 0,
      dontBreakRows,
      body: [header, ...items.map(itemCells), [...foot, money(total, true)]],
    },
    layout: ruled((row) => row > 1, 4),
    fontSize: 8.5,
    margin: [0, 10, 0, 0],
  };
}

export function disputePages(letter: DisputeLetter): TDocumentDefinitions {
  const { title, date, from, to, facts, opening, key, requests, closing, blanks, rowLists } = letter;
  const pairs = facts.map(([label, value]): TableCell[] => [{ text: label, color: GREY }, breakable(value)]);
  const blank = (text: string): Content => ({
    table: { widths: [200], body: [[{ text, color: GREY, fontSize: 8 }]] },
    layout: ruled((row) => row === 0),
  });
  return {
    pageSize: "LETTER",
    pageMargins: [MARGIN, 48, MARGIN, 52],
    info: { title: letterFooter(letter), author: from[0], subject: to[0], creator: "Tariff" },
    language: "en-US",
    defaultStyle: { fontSize: 10, fontFeatures: [] },
    footer: (page, pages) =>
      edge(`${title}${letter.reference && `: ${short(letter.reference)}`}`, `Page ${page} of ${pages}`, 16),
    content: [
      ...address(from, 14),
      paragraph(date, 12),
      { stack: address(to, 10), margin: [0, 12, 0, 0] },
      { text: title, fontSize: 13, bold: true, margin: [0, 16, 0, 4] },
      { table: { widths: [110, WIDTH - 110 - 12], body: pairs }, layout: ruled(() => false), margin: [-3, 0, 0, 0] },
      paragraph(opening.join(" "), 10),
      itemTable(letter),
      { text: key, color: GREY, fontSize: 8, margin: [0, 4, 0, 0] },
      {
        stack: [
          paragraph(REQUESTS_LEAD, 12),
          { ol: requests.map((text) => paragraph(text, 2)), margin: [8, 0, 0, 0] },
          paragraph(closing.join(" ")),
          paragraph(signOff(letter), 14),
          { columns: blanks.map(blank), margin: [0, 32, 0, 0] },
        ],
        unbreakable: (closing.join("") + from[0]).length <= MOST_KEPT_TOGETHER,
      },
      ...rowLists.flatMap(({ title: text, paragraphs }, index): Content[] => [
        { text, bold: true, margin: [0, 10, 0, 2], ...(index === 0 && { pageBreak: "before" }) },
        { text: paragraphs.join(" "), fontSize: 8.5 },
      ]),
    ],
  };
}
