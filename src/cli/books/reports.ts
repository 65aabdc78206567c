import { agingReport } from "../../books/aging";
import { closedMonth, requireWhole } from "../../books/books";
import { journalOf } from "../../books/journal";
import { closedChanges } from "../../books/month/changes";
import { csvText } from "../../files/write/csv";
import {
  AGING_FIELDS,
  agingRecords,
  CHANGE_FIELDS,
  changeRecords,
  JOURNAL_FIELDS,
  journalRecords,
  recordRows,
} from "../../reports/books-figures";
import { isoDate, isoMonth } from "../../values/calendar";
import { badInput } from "../../values/errors";
import { monthText } from "../../values/format";
import { readDay, readMonth } from "../../values/read";
import { DONE, type ExitCode } from "../exit-codes";
import { FORMATS, type OutputOptionsOf } from "../formats";
import { openOutput } from "../io/output";
import { tell } from "../io/streams";
import { jsonText } from "../terminal/json";
import { agingPage, changesPage, journalPage } from "./pages";
import { filesOf, openBooks } from "./read";

export async function aging(path: string, options: OutputOptionsOf<"aging"> & { on: string }): Promise<ExitCode> {
  const on = readDay("--on", options.on);
  const output = openOutput(options, FORMATS.aging, filesOf(path));
  const report = agingReport(await openBooks(path), on);
  const customers = agingRecords(report);
  await output.write({
    table: (style) => agingPage(report, style),
    csv: () => csvText(recordRows(AGING_FIELDS, customers)),
    json: () => jsonText({ on: isoDate(on), customers, warnings: report.warnings }),
  });
  if (output.format === "csv") tell(report.warnings.map((text) => `warning: ${text}`));
  return DONE;
}

export async function journal(
  path: string,
  options: OutputOptionsOf<"journal"> & { month: string },
): Promise<ExitCode> {
  const month = readMonth("--month", options.month);
  const output = openOutput(options, FORMATS.journal, filesOf(path));
  const { issued, company } = await openBooks(path);
  const lines = journalOf(closedMonth(issued, month), company.accounts);
  await output.write({
    table: (style) => journalPage(month, lines, style),
    csv: () => csvText(recordRows(JOURNAL_FIELDS, journalRecords(lines))),
    json: () => jsonText({ month: isoMonth(month), entries: journalRecords(lines) }),
  });
  return DONE;
}

export async function changes(
  path: string,
  options: OutputOptionsOf<"changes"> & { month: string },
): Promise<ExitCode> {
  const month = readMonth("--month", options.month);
  const output = openOutput(options, FORMATS.changes, filesOf(path));
  const books = await openBooks(path);
  requireWhole(books.issued.damage);
  const found = closedChanges(books, closedMonth(books.issued, month));
  if (!found) throw badInput(`${monthText(month)} is the books' first month, so there is none to compare it with.`);
  await output.write({
    table: (style) => changesPage(month, found, style),
    csv: () => csvText(recordRows(CHANGE_FIELDS, changeRecords(found))),
    json: () => jsonText({ month: isoMonth(month), customers: changeRecords(found), flags: found.flags }),
  });
  if (output.format === "csv") tell(found.flags);
  return DONE;
}
