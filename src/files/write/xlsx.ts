import writeXlsxFile, { type CellObject, type Feature, type Sheet } from "write-excel-file/universal";
import type { Cell } from "../../values/cell";
import { badInput } from "../../values/errors";
import { counted } from "../../values/text";

/** A value with its look. Colours are written `#RRGGBB`. */
export interface FormattedCell {
  value: Cell;
  /** An Excel number format. A date is its serial with a format such as `yyyy-mm-dd`. */
  format?: string;
  bold?: boolean;
  italic?: boolean;
  size?: number;
  color?: string;
  fill?: string;
  align?: "left" | "center" | "right";
  verticalAlign?: "top" | "center" | "bottom";
  wrap?: boolean;
  ruleAbove?: boolean;
  ruleBelow?: boolean;
  /** How many columns the cell covers. The cells that it covers must be `null` or absent. */
  span?: number;
  /** The least height of the cell's row, in points. */
  height?: number;
}

export interface FormattedSheet {
  name: string;
  rows: readonly (readonly (Cell | FormattedCell)[])[];
  /** In characters. */
  widths?: readonly (number | undefined)[];
  frozenRows?: number;
  gridLines?: boolean;
  /** With one, the sheet prints scaled to one page wide. */
  orientation?: "portrait" | "landscape";
  /** The rows to repeat on each page, such as `5:5`. */
  titleRows?: string;
  /** Printed at the foot of each page, beside its number. */
  footer?: string;
}

const MOST_ROWS = 1_048_576;
const MOST_COLUMNS = 16_384;
const LONGEST_TEXT = 32_767;
const LONGEST_NAME = 31;
const US_LETTER = 1;

/**
 * XML cannot hold control characters, so xlsx spells them `_x0007_`, and must spell the underscore of text that
 * already looks like that. The library's table of strings is a plain object, which a name such as `constructor`
 * would corrupt; spelling one letter avoids that.
 */
function storedText(text: string): string {
  const spell = (char: string) => `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  const stored = text.replace(/_(?=x[\da-fA-F]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\ufffd-\uffff]/gu, spell);
  return stored in Object.prototype ? spell(stored) + stored.slice(1) : stored;
}

function libraryCell(given: Cell | FormattedCell): CellObject | null {
  if (given === null) return null;
  const cell = typeof given === "object" ? given : { value: given };
  const value = typeof cell.value === "number" && !Number.isFinite(cell.value) ? "#NUM!" : cell.value;
  if (typeof value === "string" && value.length > LONGEST_TEXT) {
    throw badInput(`A cell holds ${counted(value.length, "character")}, more than an xlsx can. Write CSV instead.`);
  }
  return {
    value: typeof value === "string" ? storedText(value) : (value ?? undefined),
    // The Text format keeps 0288 and =1+1 as they are, even when the cell is edited.
    format:
      typeof value === "number" ? cell.format : typeof value === "string" && takesTextFormat(value) ? "@" : undefined,
    fontWeight: cell.bold ? "bold" : undefined,
    fontStyle: cell.italic ? "italic" : undefined,
    fontSize: cell.size,
    textColor: cell.color,
    backgroundColor: cell.fill,
    align: cell.align,
    alignVertical: cell.verticalAlign ?? (cell.wrap ? "top" : undefined),
    wrap: cell.wrap,
    topBorderStyle: cell.ruleAbove ? "thin" : undefined,
    bottomBorderStyle: cell.ruleBelow ? "thin" : undefined,
    columnSpan: cell.span,
    height: cell.height,
  };
}

/** Older versions of Excel show longer text in the Text format as a row of # signs. */
function takesTextFormat(text: string): boolean {
  return text !== "" && text.length <= 255;
}

function sheetNames(sheets: readonly FormattedSheet[]): string[] {
  const taken = new Set<string>();
  return sheets.map(({ name }) => {
    const legal = name.replace(/[\\/?*[\]:\p{Cc}]|^'|'$/gu, " ").trim() || "Sheet";
    let free = legal.slice(0, LONGEST_NAME);
    for (let copy = 2; taken.has(free.toLowerCase()); copy++) {
      free = `${legal.slice(0, LONGEST_NAME - ` (${copy})`.length)} (${copy})`;
    }
    taken.add(free.toLowerCase());
    return free;
  });
}

function librarySheet(sheet: FormattedSheet, name: string | undefined): Sheet<Blob> {
  if (sheet.rows.length > MOST_ROWS || sheet.rows.some((row) => row.length > MOST_COLUMNS)) {
    throw badInput(`The sheet ${name} has more rows or columns than an xlsx can hold. Write CSV instead.`);
  }
  return {
    sheet: name,
    data: sheet.rows.map((row) => row.map(libraryCell)),
    columns: sheet.widths?.map((width) => ({ width })),
    stickyRowsCount: sheet.frozenRows,
    showGridLines: sheet.gridLines,
    // The library writes either word, though its types name only one.
    orientation: sheet.orientation as "landscape" | undefined,
  };
}

const fitToLetterPaper: Feature<Blob> = {
  files: {
    transform: {
      "xl/worksheets/sheet{id}.xml": {
        transformElementAttributes: (tag, attributes) =>
          tag === "pageSetup" ? { ...attributes, paperSize: US_LETTER, fitToHeight: 0 } : attributes,
        transform: (xml, { orientation }) =>
          orientation ? xml.replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>') : xml,
      },
    },
  },
};

const escaped = (text: string) => storedText(text).replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);

/** Excel allows 255 characters in all, and reads a lone `&` as a code. */
const footerXml = (text: string) =>
  `<headerFooter><oddFooter>${escaped(`&L&8 ${text.slice(0, 100).replaceAll("&", "&&")}&R&8 Page &P of &N`)}</oddFooter></headerFooter>`;

function printedPages(sheets: readonly FormattedSheet[], names: readonly string[]): Feature<Blob> {
  const titles = sheets.flatMap(({ titleRows }, index) => {
    if (!titleRows) return [];
    const rows = `'${names[index]?.replaceAll("'", "''")}'!${titleRows.replace(/\d+/g, "$$$&")}`;
    return `<definedName name="_xlnm.Print_Titles" localSheetId="${index}">${escaped(rows)}</definedName>`;
  });
  return {
    files: {
      transform: {
        "xl/workbook.xml": {
          transform: (xml) =>
            titles.length === 0
              ? xml
              : xml.replace(
                  /<\/sheets>(<definedNames\/>)?/,
                  () => `</sheets><definedNames>${titles.join("")}</definedNames>`,
                ),
        },
        "xl/worksheets/sheet{id}.xml": {
          transform(xml, _, { sheetIndex }) {
            const { footer } = sheets[sheetIndex] ?? {};
            return footer ? xml.replace(/<pageSetup[^>]*>/, (setup) => setup + footerXml(footer)) : xml;
          },
        },
      },
    },
  };
}

/** An xlsx file of values. Text is always stored as text, never as a formula or a number. */
export async function xlsxBytes(sheets: readonly FormattedSheet[]): Promise<Uint8Array<ArrayBuffer>> {
  const names = sheetNames(sheets);
  const file = writeXlsxFile(
    sheets.map((sheet, index) => librarySheet(sheet, names[index])),
    { fontFamily: "Calibri", fontSize: 11, features: [fitToLetterPaper, printedPages(sheets, names)] },
  );
  return new Uint8Array(await (await file.toBlob()).arrayBuffer());
}
