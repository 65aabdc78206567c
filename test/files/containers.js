import { gzipSync } from "node:zlib";
import { csv, ENCODINGS, fromFile, fromRange, gridOf } from "../tables/support";
import { workbook } from "./workbooks";

const FILES = {
  CSV: (rows) => csv(rows),
  "UTF-16 TSV": (rows) => ENCODINGS["UTF-16LE with a mark"](csv(rows, "\t", "\r\n")),
  gzip: (rows) => gzipSync(csv(rows, "|")),
  xlsx: (rows) => workbook(rows),
};

/** Each way in which the same rows can come, with a function that reads them as usage. */
export const USAGE_CONTAINERS = [
  ["a range", async (rows, settings) => fromRange(rows, settings)],
  ...Object.entries(FILES).map(([name, write]) => [name, (rows, settings) => fromFile(write(rows), settings)]),
];

/** The same, with a function that gives the cells of a small table. */
export const TABLE_CONTAINERS = [
  ["a range", async (rows) => rows],
  ...Object.entries(FILES).map(([name, write]) => [name, (rows) => gridOf(write(rows))]),
];
