import { onceFor } from "../../values/once";
import type { Style, Tone } from "./style";
import { harmless, widthOf, wrap } from "./text";

export interface Column {
  header: string;
  /** Figures stand to the right. Text that may wrap gives way when the table is too wide. */
  kind?: "figure" | "wraps";
}

/** Cells under the columns, or one line across them all. */
export type Row = { cells: readonly string[]; tone?: Tone } | { across: string; tone?: Tone };

const GAP = "  ";
const NARROWEST_WRAP = 14;

const tableWidth = (widths: readonly number[]) => widths.reduce((total, width) => total + GAP.length + width);

/** The widest cell of each column. A table is measured once, though it is first tried and then laid out. */
const cellWidths = onceFor((rows: Iterable<Row>) => {
  const widths: number[] = [];
  for (const row of rows)
    if ("cells" in row)
      row.cells.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, widthOf(harmless(cell)))));
  return widths;
});

function columnWidths(columns: readonly Column[], rows: Iterable<Row>, room: number): number[] {
  const widths = columns.map(({ header }, index) => Math.max(cellWidths(rows)[index] ?? 0, widthOf(header)));
  for (let excess = tableWidth(widths) - room; excess > 0; excess--) {
    const widest = Math.max(...widths.filter((_, index) => columns[index]?.kind === "wraps"));
    if (widest <= NARROWEST_WRAP) break;
    widths[widths.findIndex((width, index) => width === widest && columns[index]?.kind === "wraps")] = widest - 1;
  }
  return widths;
}

function cellLines(columns: readonly Column[], widths: readonly number[], cells: readonly string[]): string[] {
  const stacks = columns.map(({ kind }, index) => {
    const width = widths[index] ?? 0;
    const text = harmless(cells[index] ?? "");
    return kind === "wraps" && widthOf(text) > width ? wrap(text, width) : [text];
  });
  const lines: string[] = [];
  for (let at = 0; stacks.some(({ length }) => at < length); at++) {
    const padded = stacks.map((stack, index) => {
      const text = stack[at] ?? "";
      const padding = " ".repeat(Math.max((widths[index] ?? 0) - widthOf(text), 0));
      return columns[index]?.kind === "figure" ? padding + text : text + padding;
    });
    lines.push(padded.join(GAP).trimEnd());
  }
  return lines;
}

/** Text for reading. Whatever it is given is made harmless to a terminal. */
export class Page {
  /** Their lines are made only when the page is read. */
  private readonly blocks: ((() => Iterable<string>) | "gap")[] = [];

  constructor(private readonly style: Style) {}

  /** A blank line, unless there is one already. */
  gap(): this {
    this.blocks.push("gap");
    return this;
  }

  /** `lead` starts the first line, and the others are indented to match. */
  paragraph(text: string, tone?: Tone, lead = ""): this {
    this.blocks.push(() => this.paragraphLines(text, tone, lead));
    return this;
  }

  /** A heading over its items; nothing when there are none. */
  list(heading: string, items: readonly string[], tone: Tone = "strong"): this {
    if (items.length > 0) this.gap().paragraph(heading, tone);
    for (const item of items) this.paragraph(item, undefined, "  - ");
    return this;
  }

  /** True when the table fits the page, once its text has wrapped. */
  fits(columns: readonly Column[], rows: Iterable<Row>): boolean {
    return tableWidth(columnWidths(columns, rows, this.style.width)) <= this.style.width;
  }

  /** The rows are gone through twice, and must not change. */
  table(columns: readonly Column[], rows: Iterable<Row>): this {
    this.blocks.push(() => this.tableLines(columns, rows));
    return this;
  }

  private paragraphLines(text: string, tone: Tone | undefined, lead = ""): string[] {
    return wrap(harmless(text), this.style.width - lead.length).map(
      (line, index) => (index === 0 ? lead : " ".repeat(lead.length)) + this.style.paint(tone, line),
    );
  }

  private *tableLines(columns: readonly Column[], rows: Iterable<Row>): Generator<string> {
    const widths = columnWidths(columns, rows, this.style.width);
    const painted = (cells: readonly string[], tone: Tone | undefined) =>
      cellLines(columns, widths, cells).map((line) => this.style.paint(tone, line));
    yield* painted(
      columns.map(({ header }) => header),
      "strong",
    );
    yield this.style.paint("faint", "─".repeat(tableWidth(widths)));
    for (const row of rows)
      yield* "across" in row ? this.paragraphLines(row.across, row.tone) : painted(row.cells, row.tone);
  }

  /** Each with its line end. */
  *lines(): Generator<string> {
    let last = "";
    for (const block of this.blocks) {
      for (last of block !== "gap" ? block() : last ? [""] : []) yield `${last}\n`;
    }
  }

  toString(): string {
    return [...this.lines()].join("");
  }
}
