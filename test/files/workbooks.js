import { strToU8, zipSync } from "fflate";

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

const escaped = (text) => text.replace(/[&<>"\r]/g, (letter) => `&#${letter.charCodeAt(0)};`);
export const letters = (index) =>
  (index < 26 ? "" : letters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
const relations = (parts) =>
  `<Relationships>${parts.map(([type, target], at) => `<Relationship Id="r${at}" Type="${RELATIONS}/${type}" Target="${target}"/>`).join("")}</Relationships>`;

/** A number with a number format. */
export const shown = (value, format) => ({ value, format });

/**
 * The parts of an xlsx file, written apart from the product's own writer. A sheet is rows of cells, or the XML inside
 * its `sheetData`. `merges` are ranges of the first sheet.
 */
export function workbookParts(sheets, { is1904 = false, hidden = [], inline = false, merges = [] } = {}) {
  const strings = [];
  const formats = [];
  const indexIn = (list, item) => (list.includes(item) ? list.indexOf(item) : list.push(item) - 1);
  function cellXml(cell, place) {
    if (cell === null || cell === undefined) return "";
    if (typeof cell === "number") return `<c r="${place}"><v>${cell}</v></c>`;
    if (typeof cell === "boolean") return `<c r="${place}" t="b"><v>${Number(cell)}</v></c>`;
    if (cell.format) return `<c r="${place}" s="${indexIn(formats, cell.format) + 1}"><v>${cell.value}</v></c>`;
    if (inline) return `<c r="${place}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
    return `<c r="${place}" t="s"><v>${indexIn(strings, cell)}</v></c>`;
  }
  const rowXml = (row, at) =>
    `<row r="${at + 1}">${row.map((cell, column) => cellXml(cell, letters(column) + (at + 1))).join("")}</row>`;

  const mergeXml = `<mergeCells>${merges.map((range) => `<mergeCell ref="${range}"/>`).join("")}</mergeCells>`;
  const names = Object.keys(sheets);
  const sheetParts = Object.values(sheets).map((rows, at) => [
    `xl/worksheets/sheet${at + 1}.xml`,
    `<worksheet><sheetData>${typeof rows === "string" ? rows : rows.map(rowXml).join("")}</sheetData>${at === 0 ? mergeXml : ""}</worksheet>`,
  ]);
  const sheetXml = (name, at) =>
    `<sheet name="${name}" state="${hidden.includes(name) ? "hidden" : "visible"}" r:id="r${at}"/>`;
  const codes = formats.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${escaped(code)}"/>`);
  const styles = formats.map((_, at) => `<xf numFmtId="${164 + at}"/>`);
  return {
    "_rels/.rels": relations([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}"><workbookPr date1904="${Number(is1904)}"/><sheets>${names.map(sheetXml).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relations([
      ...names.map((_, at) => ["worksheet", `worksheets/sheet${at + 1}.xml`]),
      ["sharedStrings", "sharedStrings.xml"],
      ["styles", "styles.xml"],
    ]),
    "xl/sharedStrings.xml": `<sst>${strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join("")}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts>${codes.join("")}</numFmts><cellXfs><xf numFmtId="0"/>${styles.join("")}</cellXfs></styleSheet>`,
    ...Object.fromEntries(sheetParts),
  };
}

export function zip(parts, level = 6) {
  const entries = Object.entries(parts).map(([name, part]) => [name, typeof part === "string" ? strToU8(part) : part]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level, mtime: new Date(2023, 6, 1) }));
}

export const workbook = (rows, options) => zip(workbookParts({ Sheet1: rows }, options));
