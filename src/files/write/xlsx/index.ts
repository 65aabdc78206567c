// An xlsx file of values. Each row is compressed as soon as it is made, where xlsx libraries hold every cell at once.
import { Zip, ZipDeflate } from "fflate";
import { inPieces } from "../../../values/sequence";
import { sheetXml, type FormattedSheet } from "./sheet";
import { Styles } from "./styles";
import { escaped, MAIN_SCHEMA, Numbering, sharedStringsXml, XML_HEAD } from "./text";

export type { FormattedCell, FormattedSheet } from "./sheet";
export type { Look } from "./styles";

const LONGEST_NAME = 31;
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function withLegalNames(sheets: readonly FormattedSheet[]): FormattedSheet[] {
  const taken = new Set<string>();
  return sheets.map((sheet) => {
    const legal = sheet.name.replace(/[\\/?*[\]:\p{Cc}]|^'|'$/gu, " ").trim() || "Sheet";
    let name = legal.slice(0, LONGEST_NAME);
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) {
      name = `${legal.slice(0, LONGEST_NAME - ` (${copy})`.length)} (${copy})`;
    }
    taken.add(name.toLowerCase());
    return { ...sheet, name };
  });
}

function workbookXml(sheets: readonly FormattedSheet[]): string {
  const listed = sheets.map(
    ({ name }, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  const titles = sheets.flatMap(({ name, titleRows }, at) => {
    if (!titleRows) return [];
    const rows = `'${name.replaceAll("'", "''")}'!${titleRows.replace(/\d+/g, "$$$&")}`;
    return `<definedName name="_xlnm.Print_Titles" localSheetId="${at}">${escaped(rows)}</definedName>`;
  });
  const names = titles.length > 0 ? `<definedNames>${titles.join("")}</definedNames>` : "";
  return `${XML_HEAD}<workbook xmlns="${MAIN_SCHEMA}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${listed.join("")}</sheets>${names}</workbook>`;
}

interface Part {
  path: string;
  type: string;
}

function relationsXml(parts: readonly Part[]): string {
  const each = parts.map(
    ({ path, type }, at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `${XML_HEAD}<Relationships xmlns="${PACKAGE}/relationships">${each.join("")}</Relationships>`;
}

function contentTypesXml(parts: readonly Part[]): string {
  const each = parts.map(
    ({ path, type }) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  return `${XML_HEAD}<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${each.join("")}</Types>`;
}

/** The strings and the styles come last, since they are known only once the sheets have been gone through. */
function filesOf(sheets: readonly FormattedSheet[]): [path: string, xml: Iterable<string>][] {
  const shared = { strings: new Numbering(), styles: new Styles() };
  const parts = [
    ...sheets.map((sheet, at) => ({
      path: `worksheets/sheet${at + 1}.xml`,
      type: "worksheet",
      xml: sheetXml(sheet, at === 0, shared),
    })),
    { path: "sharedStrings.xml", type: "sharedStrings", xml: sharedStringsXml(shared.strings) },
    { path: "styles.xml", type: "styles", xml: shared.styles.xml() },
  ];
  return [
    ["[Content_Types].xml", [contentTypesXml([{ path: "workbook.xml", type: "sheet.main" }, ...parts])]],
    ["_rels/.rels", [relationsXml([{ path: "xl/workbook.xml", type: "officeDocument" }])]],
    ["xl/workbook.xml", [workbookXml(sheets)]],
    ["xl/_rels/workbook.xml.rels", [relationsXml(parts)]],
    ...parts.map(({ path, xml }): [string, Iterable<string>] => [`xl/${path}`, xml]),
  ];
}

/** The whole file, in pieces. Text is always stored as text, never as a formula or a number. */
export function xlsxPieces(sheets: readonly FormattedSheet[]): Uint8Array<ArrayBuffer>[] {
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    // A piece may be a view of a much larger buffer.
    pieces.push(piece.slice());
  });
  const encoder = new TextEncoder();
  for (const [path, xml] of filesOf(withLegalNames(sheets))) {
    const file = new ZipDeflate(path, { level: 3 });
    zip.add(file);
    for (const text of inPieces(xml)) file.push(encoder.encode(text));
    file.push(new Uint8Array(), true);
  }
  zip.end();
  return pieces;
}

export async function xlsxBytes(sheets: readonly FormattedSheet[]): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await new Blob(xlsxPieces(sheets)).arrayBuffer());
}
