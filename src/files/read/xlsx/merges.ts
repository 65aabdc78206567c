// A merged cell holds its value once, at its top left, and a sheet lists its merges after all its rows.
import type { Chunks } from "../chunks";
import { columnIndex, type SheetRow } from "./rows";

interface Merge {
  column: number;
  width: number;
  first: number;
  last: number;
}

const MERGE = /<(?:\w+:)?mergeCell\s[^>]*?ref=["']([A-Z]+)(\d+):([A-Z]+)(\d+)["']/gi;
const LONGEST_TAG = 200;
/** A header stands no further down than this. */
const HEADER_ROWS = 50;

/** A sheet's merges, in the order of their first rows. A search of its text is far quicker than parsing it. */
export async function findMerges(chunks: Chunks, onChunk: () => void): Promise<Merge[]> {
  const merges = new Map<string, Merge>();
  const decoder = new TextDecoder();
  let tail = "";
  for await (const chunk of chunks) {
    onChunk();
    const text = tail + decoder.decode(chunk);
    tail = text.slice(-LONGEST_TAG);
    if (!text.includes("mergeCell")) continue;
    for (const [, left = "", first, right = "", last] of text.matchAll(MERGE)) {
      const column = columnIndex(left);
      merges.set(`${left}${first}`, {
        column,
        width: columnIndex(right) - column + 1,
        first: Number(first),
        last: Number(last),
      });
    }
  }
  return [...merges.values()].sort((a, b) => a.first - b.first);
}

/** Fills each merged cell's value down its rows. Across, only a header over other headers is repeated. */
export function fillingMerges(merges: readonly Merge[], onRow: (row: SheetRow) => void): (row: SheetRow) => void {
  let next = 0;
  let open: { merge: Merge; from: SheetRow }[] = [];
  const put = (row: SheetRow, column: number, from: SheetRow, source: number) => {
    if ((row.cells[column] ?? null) !== null || (from.cells[source] ?? null) === null) return false;
    while (row.cells.length < column) row.cells.push(null);
    row.cells[column] = from.cells[source] ?? null;
    row.formats[column] = from.formats[source];
    return true;
  };
  return (row) => {
    open = open.filter(({ merge }) => merge.last >= row.number);
    for (const { merge, from } of open)
      if (put(row, merge.column, from, merge.column)) (row.merged ??= []).push(merge.column);
    const filled = row.cells.filter((cell) => cell !== null);
    for (let merge = merges[next]; merge && merge.first <= row.number; merge = merges[++next]) {
      if (merge.first < row.number) continue;
      if (merge.last > merge.first) open.push({ merge, from: { ...row, cells: [...row.cells] } });
      const isOverHeaders =
        merge.last === merge.first &&
        merge.first <= HEADER_ROWS &&
        filled.length > 1 &&
        merges.some((other) => other.first === merge?.first && other.last === merge.first + 1);
      for (let across = 1; isOverHeaders && across < Math.min(merge.width, 20); across++)
        put(row, merge.column + across, row, merge.column);
    }
    onRow(row);
  };
}
