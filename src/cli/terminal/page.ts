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

function columnWidths(columns: readonly Column[], allRows: readonly Row[], room: number): number[] {
  const rows = allRows.flatMap((row) => ("cells" in row ? [row.cells.map(harmless)] : []));
  const widths = columns.map(({ header }, index) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(row[index] ?? "")), widthOf(header)),
  );
  for (let excess = tableWidth(widths) - room; excess > 0; excess--) {
    const widest = Math.max(...widths.filter((_, index) => columns[index]?.kind === "wraps"));
    if (widest <= NARROWEST_WRAP) break;
    widths[widths.findIndex((width, index) => width === widest && columns[index]?.kind === "wraps")] = widest - 1;
  }
  return widths;
}

/** Text for reading. Whatever it is given is made harmless to a terminal. */
export class Page {
  private readonly lines: string[] = [];

  constructor(private readonly style: Style) {}

  /** A blank line, unless there is one already. */
  gap(): this {
    if (this.lines.at(-1)) this.lines.push("");
    return this;
  }

  /** `lead` starts the first line, and the others are indented to match. */
  paragraph(text: string, tone?: Tone, lead = ""): this {
    wrap(harmless(text), this.style.width - lead.length).forEach((line, index) => {
      this.lines.push((index === 0 ? lead : " ".repeat(lead.length)) + this.style.paint(tone, line));
    });
    return this;
  }

  /** A heading over its items; nothing when there are none. */
  list(heading: string, items: readonly string[], tone: Tone = "strong"): this {
    if (items.length > 0) this.gap().paragraph(heading, tone);
    for (const item of items) this.paragraph(item, undefined, "  - ");
    return this;
  }

  /** True when the table fits the page, once its text has wrapped. */
  fits(columns: readonly Column[], rows: readonly Row[]): boolean {
    return tableWidth(columnWidths(columns, rows, this.style.width)) <= this.style.width;
  }

  table(columns: readonly Column[], rows: readonly Row[]): this {
    const widths = columnWidths(columns, rows, this.style.width);
    const headers = columns.map(({ header }) => header);
    this.cells(columns, widths, headers, "strong");
    this.lines.push(this.style.paint("faint", "─".repeat(tableWidth(widths))));
    for (const row of rows) {
      if ("across" in row) this.paragraph(row.across, row.tone);
      else this.cells(columns, widths, row.cells, row.tone);
    }
    return this;
  }

  private cells(columns: readonly Column[], widths: readonly number[], cells: readonly string[], tone?: Tone): void {
    const stacks = columns.map(({ kind }, index) => {
      const width = widths[index] ?? 0;
      const text = harmless(cells[index] ?? "");
      const lines = kind === "wraps" && widthOf(text) > width ? wrap(text, width) : [text];
      const pad = (line = "") => {
        const padding = " ".repeat(Math.max(width - widthOf(line), 0));
        return kind === "figure" ? padding + line : line + padding;
      };
      return { lines, pad };
    });
    const height = Math.max(...stacks.map(({ lines }) => lines.length));
    for (let at = 0; at < height; at++) {
      const line = stacks.map(({ lines, pad }) => pad(lines[at])).join(GAP);
      this.lines.push(this.style.paint(tone, line.trimEnd()));
    }
  }

  toString(): string {
    return `${this.lines.join("\n")}\n`;
  }
}
