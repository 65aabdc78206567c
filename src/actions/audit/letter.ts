// A dispute letter, on a sheet or by the host's own way out.
import { disputeFileName, disputeLetter, disputeSheet, type DisputeLetter } from "../../reports/dispute";
import { letterCautions, letterRefusal } from "../../reports/dispute-cautions";
import { letterFacts, type LetterFacts, type NeededFact } from "../../reports/dispute-facts";
import { badInput } from "../../values/errors";
import { today } from "../../values/format";
import type { Task } from "../../workbook/task";
import type { Outlet, Workbook } from "../../workbook/workbook";
import { writeOnce } from "../../workbook/write-once";
import { sendSheet } from "../books/send";
import type { AuditRun } from "./run-audit";
import { carriedTicks } from "./ticks";

/** What the user has made of one audit. */
export interface LetterChoices {
  ticked: ReadonlySet<number>;
  typed: Partial<LetterFacts>;
}

const FIELDS: Record<NeededFact, string> = {
  sender: "From",
  carrier: "To",
  "account number": "the BAN",
  "invoice number": "the invoice number",
  "bill date": "the bill date (at the top, then audit again)",
  "trouble ticket number": "the trouble ticket",
};

/** What the pane shows of a letter before it is made. */
export function letterPreview({ audit, overcharges }: AuditRun, { ticked, typed }: LetterChoices) {
  const charges = overcharges.filter(({ number }) => ticked.has(number));
  const facts = letterFacts(audit, typed, today());
  return { charges, facts, cautions: letterCautions(audit, charges, facts, today()) };
}

function made(run: AuditRun, choices: LetterChoices) {
  const { charges, facts, cautions } = letterPreview(run, choices);
  const refusal = letterRefusal(run.audit, charges, facts, FIELDS);
  return { letter: disputeLetter(run.audit, charges, facts), cautions, refusal };
}

/** The letter of the cells as they are `now`, provided that it is the one that the user was `shown`. */
export function confirmedLetter(shown: AuditRun, now: AuditRun, choices: LetterChoices): DisputeLetter {
  if (choices.ticked.size === 0) throw badInput("Tick the overcharges to dispute.");
  const ticked = carriedTicks(shown.overcharges, choices.ticked, now.overcharges);
  const fresh = made(now, { ...choices, ticked });
  if (JSON.stringify(fresh) !== JSON.stringify(made(shown, choices))) {
    throw badInput(
      "The cells have changed since the audit, and the letter with them. The findings above are now up to date: check them and their ticks, then press again.",
    );
  }
  if (fresh.refusal) throw badInput(fresh.refusal);
  return fresh.letter;
}

export const writeLetter = (workbook: Workbook, letter: DisputeLetter, task: Task) =>
  writeOnce(workbook, disputeSheet(letter), task);

export const sendLetterXlsx = (outlet: Outlet, letter: DisputeLetter) =>
  sendSheet(outlet, disputeFileName(letter), disputeSheet(letter));

export async function sendLetterPdf(outlet: Outlet, letter: DisputeLetter): Promise<void> {
  if (!outlet.disputePdf)
    throw badInput("A PDF cannot be made here. Open the letter as a workbook, and save that as a PDF.");
  await outlet.send(`${disputeFileName(letter)}.pdf`, await outlet.disputePdf(letter));
}
