import { IUniverInstanceService, LocaleType, Univer } from "@univerjs/core";
import type { Position } from "../values/address";
import type { Outlet } from "../workbook/workbook";
import { findSheet } from "./adapter/areas";
import { univerWorkbook } from "./adapter/workbook";
import { blankContents, openBook, registerEngine } from "./engine/open";
import { errorMessage } from "./engine/results";

/** The workbench's engine and adapter without a page, for the benchmark and the tests. */
export function openHeadless(contents = blankContents()) {
  const univer = new Univer({ locale: LocaleType.EN_US, locales: { [LocaleType.EN_US]: {} } });
  registerEngine(univer);
  const book = openBook(univer, contents);
  book.injector.get(IUniverInstanceService).focusUnit(book.id);
  const sent: { name: string; bytes: Uint8Array }[] = [];
  const outlet: Outlet = { downloads: true, send: async (name, bytes) => void sent.push({ name, bytes }) };
  return {
    book,
    /** The files that would have been downloaded. */
    sent,
    workbook: univerWorkbook(book, new Map(), outlet),
    errorMessage: ({ sheet, row, column }: Position) => errorMessage(book, findSheet(book, sheet), row, column),
    close: () => univer.dispose(),
  };
}
