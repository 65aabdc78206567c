import type { IWorkbookData } from "@univerjs/core";
import * as z from "zod/mini";
import type { Contents } from "../engine/open";

const FORMAT = "tariff-workbench";
const VERSION = 1;

/** All that is kept across a reload. */
export interface Work extends Contents {
  settings: Record<string, unknown>;
}

const header = z.object({ format: z.literal(FORMAT), version: z.int().check(z.positive()) });
const index = z.int().check(z.nonnegative());
const range = z.object({ startRow: index, endRow: index, startColumn: index, endColumn: index });

// The workbook is Univer's own snapshot, of which only the outline is checked.
const sheet = z.looseObject({ id: z.string(), name: z.string(), cellData: z.looseObject({}) });
const workbook = z
  .looseObject({
    id: z.string(),
    sheetOrder: z.array(z.string()).check(z.minLength(1)),
    sheets: z.record(z.string(), sheet),
  })
  .check(z.refine(({ sheetOrder, sheets }) => sheetOrder.every((id) => Object.hasOwn(sheets, id))));

const body = z.object({
  workbook,
  tables: z.array(z.object({ name: z.string(), sheetId: z.string(), range })),
  settings: z.record(z.string(), z.unknown()),
});

export function workText(work: Work): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, ...work });
}

function parseJson(text: unknown): unknown {
  try {
    return typeof text === "string" ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** Throws an error with a message for the user if the text cannot be opened. */
export function readWork(text: unknown): Work {
  const json = parseJson(text);
  const version = header.safeParse(json).data?.version;
  if (version !== undefined && version > VERSION) {
    throw new Error("It was saved by a newer version of Tariff. Open it with that version.");
  }
  const work = version === undefined ? undefined : body.safeParse(json).data;
  if (!work) throw new Error("It is damaged, or it is not the workbench's own format.");
  return { ...work, workbook: work.workbook as Partial<IWorkbookData> };
}
