// The dispute letter, laid out once. A sheet, an xlsx and a PDF all show this description. It goes to the carrier, so it
// is made from the chosen overcharges alone: nothing else that the audit found can reach it.
import type { Audit } from "../audit/types";
import { MOST_RUNS, namedRows, rowsText, runsOf } from "../audit/words";
import { addressLines } from "../books/tables/rows";
import type { Cell } from "../values/cell";
import { sum, type Decimal } from "../values/decimal";
import { dateText, numberText, rateText } from "../values/format";
import { counted, dollars, wrap } from "../values/text";
import { byInvoiceLine, groundsOf, reasonText, type Overcharge } from "./dispute-charges";
import { disputeRule, disputeSection, type LetterFacts } from "./dispute-facts";
import { Page } from "./page";
import type { ValuesSheet } from "./sheet";
import { FORMATS, SHEET_STYLE } from "./style";

/** One line of the invoice, listed once however many things are wrong with it. */
export interface LetterItem {
  number: number;
  rows: string;
  line: string;
  /** Its traffic, and the quantity and the rate that it was billed at. */
  detail: string;
  billed: Decimal | undefined;
  /** Billed less disputed. An error that is not disputed stays as it was billed. */
  shouldBe: Decimal | undefined;
  disputed: Decimal;
  reasons: { text: string; section: string }[];
}

export interface DisputeLetter {
  title: string;
  /** Names the invoice at the foot of each page, and in the file's name. */
  reference: string;
  date: string;
  from: string[];
  to: string[];
  facts: [label: string, value: string][];
  opening: string[];
  items: LetterItem[];
  total: Decimal;
  /** How to read the items. */
  key: string;
  requests: string[];
  closing: string[];
  /** The blanks that the signer fills in. */
  blanks: string[];
  /** The rows of each item that has too many for its cell, in paragraphs. */
  rowLists: { title: string; paragraphs: string[] }[];
}

/** These are not an invoice's headers, so that the sheet is never taken for an invoice. */
export const ITEM_HEADER = [
  "No.",
  "Invoice row",
  "Invoice line",
  "As billed",
  "Should be",
  "Disputed",
  "Reason",
  "Section",
] as const;
export const TOTAL_LABEL = "Total disputed";

const PARAGRAPH_LENGTH = 900;

/** Users' words on one line, with accents joined to their letters as a font has them. */
const tidy = (text: string) =>
  text
    .normalize("NFC")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
const given = (...texts: (string | false | undefined)[]) => texts.flatMap((text) => (text && tidy(text)) || []);

function itemOf(group: readonly [Overcharge, ...Overcharge[]], number: number, audit: Audit): LetterItem {
  const [{ rows, element, scope, billed }] = group;
  const disputed = sum(group.map(({ amount }) => amount));
  const clause = disputeSection(audit);
  const reasons = group.map((charge) => {
    const where = charge.rows.length < rows.length ? ` in ${namedRows(charge.rows)}` : "";
    const share = group.length > 1 ? `, ${dollars(charge.amount)} of the ${dollars(disputed)}` : "";
    return {
      text: tidy(`${charge.title}${where}${share}. ${reasonText(charge)}`),
      section: tidy(groundsOf(charge, audit).join("; ") || (clause ? `Disputed under ${clause}` : "Our records")),
    };
  });
  const figures = billed.quantity && billed.rate && `${numberText(billed.quantity)} at ${rateText(billed.rate)}`;
  return {
    number,
    rows: rowsText(rows),
    line: tidy(element),
    detail: given(scope, figures).join("; "),
    billed: billed.amount,
    shouldBe: billed.amount?.minus(disputed),
    disputed,
    reasons,
  };
}

function rowListOf([{ rows }]: readonly [Overcharge, ...Overcharge[]], index: number): DisputeLetter["rowLists"] {
  const runs = runsOf(rows).map(({ text }) => text);
  if (runs.length <= MOST_RUNS) return [];
  return [{ title: `All the invoice rows of item ${index + 1}`, paragraphs: wrap(runs.join(", "), PARAGRAPH_LENGTH) }];
}

function factsOf(audit: Audit, facts: LetterFacts, total: Decimal): DisputeLetter["facts"] {
  const { bill, details, disputeBy } = audit;
  const period = details.period ?? bill.period;
  const section = disputeSection(audit);
  const all: [string, string | false | undefined][] = [
    ["Billing account (BAN)", facts.ban],
    ["Invoice number", facts.invoiceNumber],
    ["Invoice date", bill.billDate !== undefined && dateText(bill.billDate)],
    ["Usage period", period && [...new Set([period.first, period.last])].map(dateText).join(" to ")],
    ["Trouble ticket", facts.ticket],
    ["Tariff", bill.tariff.filing],
    ["Amount disputed", dollars(total)],
    ["Last day to dispute", disputeBy && `${dateText(disputeBy.value)}${section ? ` (${section})` : ""}`],
  ];
  return all.flatMap(([label, value]) => given(value).map((text): [string, string] => [label, text]));
}

function requestsOf(audit: Audit, { payment }: LetterFacts, total: string): string[] {
  const section = disputeSection(audit);
  const under = section ? `, under ${section}` : "";
  return given(
    disputeRule(audit)?.asksForReview && `Investigate and review the disputed amount in depth${under}.`,
    payment === "paid" ? `Credit ${total} to our account, or refund it.` : `Credit ${total} to our account.`,
    "Correct these charges on later invoices.",
    "Confirm in writing the date on which you received this notice, and send us your decision on each item. If you deny one, send the records that support the charge.",
  );
}

/** The letter for these overcharges. `letterRefusal` says first whether one can be made. */
export function disputeLetter(audit: Audit, charges: readonly Overcharge[], facts: LetterFacts): DisputeLetter {
  const groups = byInvoiceLine(charges);
  const items = groups.map((group, index) => itemOf(group, index + 1, audit));
  const total = sum(items.map(({ disputed }) => disputed));
  const section = disputeSection(audit);
  const [invoiceNumber, ban] = [tidy(facts.invoiceNumber), tidy(facts.ban)];
  const rowLists = groups.flatMap(rowListOf);
  return {
    title: "Notice of billing dispute",
    reference: given(ban && `BAN ${ban}`, invoiceNumber && `invoice ${invoiceNumber}`).join(", "),
    date: dateText(facts.date),
    from: given(...addressLines(facts.from)),
    to: given(...addressLines(facts.to)),
    facts: factsOf(audit, facts, total),
    opening: given(
      `We dispute ${dollars(total)} of the access charges on this invoice, in the ${items.length === 1 ? "item" : counted(items.length, "item")} below. This letter is our written notice${section ? ` under ${section}` : ""}.`,
      facts.payment === "withheld" &&
        "We are withholding that sum until the dispute is resolved, and paying the undisputed charges.",
      facts.payment === "paid" && "We have paid that sum. Our payment does not accept the charges.",
    ),
    items,
    total,
    key: given(
      "Rows are numbered as in our copy of the invoice.",
      rowLists.length > 0 && "Long lists of rows are given in full at the end.",
      "“Should be” is the amount billed less the amount disputed.",
    ).join(" "),
    requests: requestsOf(audit, facts, dollars(total)),
    closing: given(
      "We reserve our rights as to all other charges.",
      tidy(facts.contact) && `Please reply to ${tidy(facts.contact).replace(/\.?$/, ".")}`,
    ),
    blanks: ["Signature", "Name and title"],
    rowLists,
  };
}

export const REQUESTS_LEAD = "We ask that you:";
export const signOff = ({ from }: DisputeLetter) => `For ${from[0]}`;
export const letterFooter = ({ title, reference }: DisputeLetter) => given(title, reference).join(": ");

/** `dispute-BAN-0288-invoice-7`, with nothing in it that a file system refuses. */
export const disputeFileName = ({ reference }: DisputeLetter) =>
  ["dispute", ...(reference.slice(0, 60).match(/[\p{L}\p{N}]+/gu) ?? [])].join("-");

const WORDS = { wrap: true } as const;
const MOST_ROWS_ON_A_PAGE = 20;

function itemRows({ number, rows, line, detail, billed, shouldBe, disputed, reasons }: LetterItem): Cell[][] {
  const amounts = [billed, shouldBe, disputed].map((amount) => amount?.toNumber() ?? null);
  const head = [number, /^\d+$/.test(rows) ? Number(rows) : rows, detail ? `${line} (${detail})` : line, ...amounts];
  return reasons.map(({ text, section }, index) => [...(index === 0 ? head : head.map(() => null)), text, section]);
}

/** The letter as values, so that the carrier can read it without the add-in. */
export function disputeSheet(letter: DisputeLetter): ValuesSheet {
  const [number, rows, line, billed, shouldBe, disputed, reason, section] = ITEM_HEADER;
  const page = new Page([
    [number, 6, { align: "left" }],
    [rows, 16, { align: "left", wrap: true }],
    [line, 32, WORDS],
    ...[billed, shouldBe, disputed].map((name) => [name, 14, FORMATS.money] as const),
    [reason, 50, WORDS],
    [section, 26, WORDS],
  ]);
  const labelled = (label: string, lines: readonly string[]) =>
    page.add(
      lines.map((text, index) => [index === 0 ? label : null, null, text]),
      { A: { bold: true } },
    );
  const paragraphs = (texts: readonly string[]) => {
    page.add([[]]);
    for (const text of texts) page.paragraph(text);
  };
  page.title(letter.title);
  page.add([[]]);
  labelled("Date", [letter.date]);
  labelled("From", letter.from);
  labelled("To", letter.to);
  page.add([[]]);
  for (const [label, value] of letter.facts) labelled(label, [value]);
  paragraphs(letter.opening);

  page.add([[]]);
  const headerRow = page.nextRow;
  const table = [...letter.items.flatMap(itemRows), [TOTAL_LABEL, null, null, null, null, letter.total.toNumber()]];
  page.table(table, table.length - 1);
  page.fitRows(table.length);
  page.paragraph(letter.key, SHEET_STYLE.note);

  paragraphs([REQUESTS_LEAD, ...letter.requests.map((text, index) => `${index + 1}. ${text}`)]);
  paragraphs(letter.closing);
  paragraphs([signOff(letter)]);
  for (const label of letter.blanks)
    page.add([[label]], { A: { rowHeight: 30 }, "C:D": { lineBelow: SHEET_STYLE.note.color } });
  for (const { title, paragraphs: texts } of letter.rowLists) {
    page.heading(title);
    for (const text of texts) page.paragraph(text);
  }
  // Repeated headings help a table of several pages, and look stray over a page that holds only the signature.
  const titleRows = table.length > MOST_ROWS_ON_A_PAGE ? { titleRows: `${headerRow}:${headerRow}` } : {};
  return {
    ...page.sheet("Dispute", { gridlines: false }),
    print: { orientation: "portrait", footer: letterFooter(letter), ...titleRows },
  };
}
