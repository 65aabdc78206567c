import { otherTariff } from "../../billing/bill-rows";
import { QUANTITY_PLACES } from "../../billing/bill-record";
import { lacksPrice } from "../../billing/line-status";
import type { BillLine } from "../../billing/types";
import type { Decimal } from "../../values/decimal";
import { unitsText } from "../../values/fraction";
import { onceFor } from "../../values/once";
import { groupThousands } from "../../values/text";
import type { Column, Page, Row } from "../terminal/page";

const KIND_COLUMNS: readonly Column[] = [{ header: "Traffic" }, { header: "Jurisdiction" }];
const PRICE_COLUMNS: readonly Column[] = [
  { header: "Element", kind: "wraps" },
  { header: "Quantity", kind: "figure" },
  { header: "Unit" },
  { header: "Rate", kind: "figure" },
  { header: "Amount", kind: "figure" },
  { header: "Source" },
];

type PriceCells = (line: BillLine) => string[];
/** The rows of one line, given the line before it at the same end office. */
type Layout = (line: BillLine, before: BillLine | undefined, cells: string[]) => Row[];

const trafficOf = ({ direction, traffic }: BillLine) => `${direction} ${traffic}`;
const kindOf = (line: BillLine) => `${trafficOf(line)}, ${line.jurisdiction}`;
const toneOf = (line: BillLine) => (lacksPrice(line) ? "warning" : undefined);

function amountText(line: BillLine): string {
  const { cents } = line;
  if (cents === undefined) return lacksPrice(line) ? "no price" : otherTariff(line);
  return `$${groupThousands(unitsText(cents, 2))}`;
}

const wide: Layout = (line, before, cells) => {
  const traffic = before && trafficOf(before) === trafficOf(line) ? "" : trafficOf(line);
  const jurisdiction = before && kindOf(before) === kindOf(line) ? "" : line.jurisdiction;
  return [{ cells: [traffic, jurisdiction, ...cells], tone: toneOf(line) }];
};

/** The traffic and the jurisdiction stand over their lines, which an empty column indents. */
const narrow: Layout = (line, before, cells) => [
  ...(before && kindOf(before) === kindOf(line) ? [] : [{ across: kindOf(line) }]),
  { cells: ["", ...cells], tone: toneOf(line) },
];

function officeHeading({ customer, endOffice }: BillLine): string {
  return [customer && `Customer ${customer}`, endOffice && `End office ${endOffice}`].filter(Boolean).join(" · ");
}

const isSameOffice = (a: BillLine, b: BillLine) => a.customer === b.customer && a.endOffice === b.endOffice;

/** A bill keeps the lines of one end office together. */
function rowsByOffice(lines: readonly BillLine[], layout: Layout, priceCells: PriceCells): Iterable<Row> {
  const hasHeadings = lines.some(officeHeading);
  return {
    *[Symbol.iterator]() {
      let before: BillLine | undefined;
      for (const line of lines) {
        if (before && !isSameOffice(before, line)) {
          yield { across: "" };
          before = undefined;
        }
        if (!before && hasHeadings)
          yield { across: officeHeading(line) || "No customer or end office", tone: "strong" };
        yield* layout(line, before, priceCells(line));
        before = line;
      }
    },
  };
}

/** A bill's lines by customer and end office, then the sources that their numbers stand for. */
export function addLines(page: Page, lines: readonly BillLine[]): void {
  if (lines.length === 0) return;
  const marks = new Map([...new Set(lines.map(({ source }) => source))].map((source, at) => [source, `[${at + 1}]`]));
  const ratePlaces = lines.reduce((most, { rate }) => Math.max(most, rate?.decimalPlaces() ?? 0), 0);
  const rateText = onceFor((rate: Decimal) => rate.toFixed(ratePlaces));
  const priceCells: PriceCells = (line) => [
    line.element,
    groupThousands(unitsText(line.millionths, QUANTITY_PLACES)),
    line.unit,
    line.rate ? rateText(line.rate) : "",
    amountText(line),
    marks.get(line.source) ?? "",
  ];
  const wideTable = [[...KIND_COLUMNS, ...PRICE_COLUMNS], rowsByOffice(lines, wide, priceCells)] as const;
  if (page.fits(...wideTable)) page.gap().table(...wideTable);
  else page.gap().table([{ header: "" }, ...PRICE_COLUMNS], rowsByOffice(lines, narrow, priceCells));

  page.gap().paragraph("Sources", "strong");
  const widest = String(marks.size).length + 4;
  for (const [source, mark] of marks) page.paragraph(source, undefined, `${mark.padStart(widest)} `);
}
