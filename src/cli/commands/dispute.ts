import type { Audit } from "../../audit/types";
import { aboveCeilingLines, namedRows } from "../../audit/words";
import { disputeLetter, disputeSheet } from "../../reports/dispute";
import { letterCautions, letterRefusal } from "../../reports/dispute-cautions";
import { overchargesOf, type Overcharge } from "../../reports/dispute-charges";
import { letterFacts, type LetterFacts, type NeededFact } from "../../reports/dispute-facts";
import { warningLines } from "../../reports/row-notes";
import { quote } from "../../values/cell";
import { badInput } from "../../values/errors";
import { today } from "../../values/format";
import { readDay } from "../../values/read";
import { counted, dollars } from "../../values/text";
import { exitCode, type ExitCode } from "../exit-codes";
import { FORMATS, type OutputOptionsOf } from "../formats";
import { openOutput } from "../io/output";
import { auditFiles, readAudit, type AuditOptions } from "../io/read-audit";
import { tell } from "../io/streams";

type Options = AuditOptions &
  OutputOptionsOf<"dispute"> &
  Partial<Omit<LetterFacts, "date">> & { items: string; date?: string };

const FLAGS: Record<NeededFact, string> = {
  sender: "--from",
  carrier: "--to",
  "account number": "--ban",
  "invoice number": "--invoice-number",
  "bill date": "--bill-date",
  "trouble ticket number": "--ticket",
};

const MOST_TOLD = 20;

type Span = "all" | [first: number, last: number];

function readSpans(items: string): Span[] {
  return items.split(",").map((part) => {
    if (part.trim().toLowerCase() === "all") return "all";
    const [, first, last = first] = /^\s*(\d+)\s*(?:-\s*(\d+)\s*)?$/.exec(part) ?? [];
    if (Number(first) >= 1 && Number(last) >= Number(first)) return [Number(first), Number(last)];
    throw badInput(`--items has ${quote(part)}. Give numbers that tariff audit prints, such as 1,3-5, or all.`);
  });
}

/** `all` is every overcharge that the audit found. A line above a ceiling goes in only by its number. */
function chosenBy(spans: readonly Span[], audit: Audit): Overcharge[] {
  const offered = new Map(overchargesOf(audit).map((charge) => [charge.number, charge]));
  const count = audit.findings.length + aboveCeilingLines(audit).length;
  const numbers = new Set<number>();
  for (const span of spans) {
    if (span === "all") continue;
    if (span[1] > count)
      throw badInput(`--items has ${span[1]}, and the audit has ${counted(count, "numbered item")}.`);
    for (let number = span[0]; number <= span[1]; number++) {
      if (!offered.has(number)) throw badInput(`Item ${number} is not an overcharge, so it cannot be disputed.`);
      numbers.add(number);
    }
  }
  const takesAll = spans.includes("all");
  const chosen = [...offered.values()].filter(
    ({ number, isFinding }) => numbers.has(number) || (takesAll && isFinding),
  );
  if (chosen.length > 0) return chosen;
  const cure = offered.size > 0 ? " To dispute a line above a federal ceiling, give its number." : "";
  throw badInput(`The audit found no overcharge to dispute.${cure}`);
}

/** The numbers follow the files, which may have changed since they were read off an audit. */
function chosenLines(chosen: readonly Overcharge[]): string[] {
  const lines = chosen.slice(0, MOST_TOLD).map(({ number, title, amount, element, rows }) => {
    return `${number}. ${title}, ${dollars(amount)}: ${element}${rows.length > 0 ? `, invoice ${namedRows(rows)}` : ""}`;
  });
  return chosen.length > MOST_TOLD ? [...lines, `And ${counted(chosen.length - MOST_TOLD, "more", "more")}.`] : lines;
}

export async function dispute(invoiceFile: string, options: Options): Promise<ExitCode> {
  const { from, to, contact, ban, invoiceNumber, ticket, payment } = options;
  const spans = readSpans(options.items);
  const date = options.date === undefined ? undefined : readDay("--date", options.date);
  if (options.out === undefined && options.format !== "xlsx")
    throw badInput("The letter needs a file. Add --out letter.pdf, or --out letter.xlsx.");
  const output = openOutput(options, FORMATS.dispute, auditFiles(invoiceFile, options));
  const audit = await readAudit(invoiceFile, options);
  const chosen = chosenBy(spans, audit);
  const facts = letterFacts(audit, { from, to, contact, ban, invoiceNumber, ticket, payment, date }, today());
  const refusal = letterRefusal(audit, chosen, facts, FLAGS);
  if (refusal) throw badInput(refusal);

  const letter = disputeLetter(audit, chosen, facts);
  await output.write({
    pdf: async () => (await import("../../files/write/pdf")).disputePdf(letter),
    xlsx: () => [disputeSheet(letter)],
  });
  const cautions = letterCautions(audit, chosen, facts, today());
  tell([
    ...chosenLines(chosen),
    ...warningLines(audit),
    ...cautions.map(({ text }) => `before you send it: ${text}`),
    `Wrote ${output.file ?? "the letter"}. It disputes ${dollars(letter.total)}, in ${counted(letter.items.length, "item")}.`,
  ]);
  return exitCode(!cautions.some(({ isGrave }) => isGrave), audit.warnings, options.strict);
}
