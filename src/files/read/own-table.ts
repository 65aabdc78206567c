// The books' own files, which grow for years. They are held as text, and a row becomes cells only while it is looked at.
import type { RowList } from "../../books/issued/cells";
import type { Cell, Grid } from "../../values/cell";
import { badInput } from "../../values/errors";
import { unguardFormula } from "../formula-guard";
import { withFile } from "./open";

const [QUOTE, APOSTROPHE, MARK] = [0x22, 0x27, 0xef];

/** One line as `csvText` writes it. */
function fieldsOf(line: string): Cell[] {
  const fields: Cell[] = [];
  for (let at = 0; at <= line.length; at++) {
    let end = at;
    let field: string;
    if (line.charCodeAt(at) === QUOTE) {
      do end = line.indexOf('"', end + 1) + 1 || line.length;
      while (line.charCodeAt(end) === QUOTE);
      field = line.slice(at + 1, end - 1);
      if (field.includes('"')) field = field.replaceAll('""', '"');
    } else {
      end = line.indexOf(",", at);
      if (end < 0) end = line.length;
      field = line.slice(at, end);
    }
    fields.push(field.charCodeAt(0) === APOSTROPHE ? unguardFormula(field) : field);
    at = end;
  }
  return fields;
}

/** `header` is the first line as we write it, with its byte order mark. A file that starts otherwise was saved by another program, and is read as any file is. */
export async function readOwnTable(name: string, bytes: Uint8Array, header: string): Promise<RowList> {
  const text = new TextDecoder().decode(bytes);
  if (bytes[0] === MARK && text.startsWith(header.slice(1)) && text.endsWith("\n") && !text.includes("\r")) {
    const lines = text.split("\n");
    let last = { index: -1, cells: [] as Cell[] };
    return {
      length: lines.length - 1,
      at(index) {
        if (index !== last.index) last = { index, cells: fieldsOf(lines[index] ?? "") };
        return last.cells;
      },
    };
  }
  return withFile({ name, size: bytes.length, bytes: [bytes] }, {}, async ({ text: file }) => {
    if (!file) throw badInput("This is a workbook, and should be CSV text. Put the file back from a copy.");
    const rows: Grid = [];
    await file.read({ add: (row) => void rows.push(row.allCells()) });
    return rows;
  });
}
