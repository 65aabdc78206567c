// The books' own files, which grow for years. They are held as text, and a row becomes cells only while it is looked at.
import type { RowList } from "../../books/issued/cells";
import type { Cell, Grid } from "../../values/cell";
import { badInput } from "../../values/errors";
import { unguardFormula } from "../formula-guard";
import { withFile } from "./open";

const [QUOTE, APOSTROPHE, MARK] = [0x22, 0x27, 0xef];

/** Where the field that starts at `at` ends, in a line as `csvText` writes it. */
function fieldEnd(line: string, at: number): number {
  let end = at;
  while (line.charCodeAt(end) === QUOTE) end = line.indexOf('"', end + 1) + 1 || line.length;
  if (end > at) return end;
  end = line.indexOf(",", at);
  return end < 0 ? line.length : end;
}

function fieldIn(line: string, at: number, end: number): string {
  const field = line.charCodeAt(at) === QUOTE ? line.slice(at + 1, end - 1).replaceAll('""', '"') : line.slice(at, end);
  return field.charCodeAt(0) === APOSTROPHE ? unguardFormula(field) : field;
}

function fieldsOf(line: string): Cell[] {
  const fields: Cell[] = [];
  for (let at = 0; at <= line.length;) {
    const end = fieldEnd(line, at);
    fields.push(fieldIn(line, at, end));
    at = end + 1;
  }
  return fields;
}

function fieldOf(line: string, column: number): string {
  let at = 0;
  for (let passed = 0; passed < column; passed++) at = fieldEnd(line, at) + 1;
  return fieldIn(line, at, fieldEnd(line, at));
}

/** `header` is the first line as we write it, with its byte order mark. A file that starts otherwise was saved by another program, and is read as any file is. */
export async function readOwnTable(name: string, bytes: Uint8Array, header: string): Promise<RowList> {
  const text = new TextDecoder().decode(bytes);
  if (bytes[0] === MARK && text.startsWith(header.slice(1)) && text.endsWith("\n") && !text.includes("\r")) {
    const starts = [0];
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) starts.push(end + 1);
    const lineAt = (index: number) => text.slice(starts[index] ?? text.length, (starts[index + 1] ?? 1) - 1);
    let [last, cells] = [-1, [] as Cell[]];
    return {
      length: starts.length - 1,
      at(index) {
        if (index !== last) cells = fieldsOf(lineAt(index));
        last = index;
        return cells;
      },
      cell: (index, column) => fieldOf(lineAt(index), column),
    };
  }
  return withFile({ name, size: bytes.length, bytes: [bytes] }, {}, async ({ text: file }) => {
    if (!file) throw badInput("This is a workbook, and should be CSV text. Put the file back from a copy.");
    const rows: Grid = [];
    await file.read({ add: (row) => void rows.push(row.allCells()) });
    return rows;
  });
}
