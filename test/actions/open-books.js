// Books in a workbook, under Spectrotel, whose rate for these minutes is $0.012328.
import { closeMonth, draftStamp } from "../../src/actions/books/close";
import { findBooks } from "../../src/actions/books/places";
import { draftOf, readState } from "../../src/actions/books/read";
import { fromIsoDate as day } from "../../src/values/calendar";
import { WorkbookError } from "../../src/workbook/errors";
import { directMinutes, TOTALS_HEADER } from "../support/totals";
import { openUniver, useWorkbook } from "../workbook/adapters";

const CALLS = ["07", "08", "09"].flatMap((month) => [
  directMinutes(`2023-${month}-10`, "0288", 100_000),
  directMinutes(`2023-${month}-11`, "=1+1", 10_000),
]);
export const NEW = {
  ...{ tariff: { id: "spectrotel-va" }, billedBy: "Biller", payTo: "Box 1", firstMonth: day("2023-07-01") },
  usage: { kind: "sheet", name: "Calls" },
  rows: {
    customers: [
      ["0288", "Alpha", "1 Road"],
      ["=1+1", "Beta", "2 Road"],
    ],
  },
};

/** The engine is bundled apart, with a class of its own. */
const asOurs = ({ fault }) => Promise.reject(new WorkbookError(fault));

/** Gives each test a workbook with three months of usage. */
export function useBooks() {
  const book = useWorkbook(openUniver);
  beforeEach(() => book.seed("Calls!A1", [TOTALS_HEADER, ...CALLS]));

  const stateOf = async (workbook = book.workbook) => readState(workbook, await findBooks(workbook));
  const request = async (workbook) => ({ acceptsWarnings: false, stamp: draftStamp(draftOf(await stateOf(workbook))) });
  const close = async (workbook = book.workbook) => closeMonth(workbook, await request(workbook));

  /** The same workbook as another user has it, who can be cut off after so many changes. */
  function session(changesLeft = Infinity) {
    const changes = ["write", "clear", "format", "resizeTable", "addSheet", "deleteSheet"].map((name) => [
      name,
      (...args) =>
        changesLeft-- > 0 ? book.workbook[name](...args).catch(asOurs) : Promise.reject(new WorkbookError("refused")),
    ]);
    return {
      ...book.workbook,
      ...Object.fromEntries(changes),
      wasCutOff: () => changesLeft < 0,
      restore: () => (changesLeft = Infinity),
    };
  }

  return { book, stateOf, request, close, session };
}
