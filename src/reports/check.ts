// The report of a check, laid out once. A sheet and a PDF both show this description.
import type { Check } from "../filings/check";
import { sorted, type Finding, type Topic } from "../filings/finding";
import { TARIFFS } from "../tariffs/catalogue";
import { filingName } from "../tariffs/cite";
import { DAYS_TO_FOLLOW } from "../tariffs/federal-rules";
import { isoDate, type Day } from "../values/calendar";
import { counted } from "../values/text";
import { Page } from "./page";
import type { ValuesSheet } from "./sheet";
import { SHEET_STYLE } from "./style";

/** A piece of arithmetic that the filing prints, as the reader of the filing worked it out again. */
export interface PrintedFinding {
  status: Finding["status"];
  section?: string | undefined;
  passage: string;
  text: string;
}

interface CheckContext {
  day: Day;
  /** What the table of rates is called where it was read. */
  ratesName?: string | undefined;
  printed?: readonly PrintedFinding[] | undefined;
}

export interface CheckReport {
  title: string;
  /** Whose filing or rates it is about. */
  subject: string;
  verdict: string;
  hasFailed: boolean;
  facts: [label: string, value: string][];
  /** Each test that was run, with how it came out. */
  tested: [outcome: string, test: string][];
  /** Findings are numbered through all the parts, so that a letter can refer to one. `name` is for the pane. */
  parts: { name: string; title: string; about: string; findings: (Finding & { number: number })[] }[];
  basis: string[];
}

export const FINDING_HEADER = ["No.", "Status", "Section", "Finding"] as const;

const TESTS: Partial<Record<Topic, string>> = {
  printed: "The arithmetic that the filing's text prints, worked out again",
  examples: "Worked examples, recomputed by the tariff's own rules",
  ceilings: "Rates against the federal ceilings, on each day that either changes",
  dates: "Dated rates, for a day with no rate or with two",
  outages: "Outage credits, for a longer outage that earns less",
};

/** The check's findings, after those on the filing's printed arithmetic. */
function withPrinted({ findings }: Check, printed: readonly PrintedFinding[] = []): Finding[] {
  const found = printed.map(({ status, section = "", passage, text }): Finding => {
    const quoted = `${text} The filing prints: “${passage.replace(/\s+/g, " ").trim()}”`;
    return { status, section: section.replace(/^\d/, "§$&"), text: quoted.trim(), topic: "printed" };
  });
  return [...found, ...findings];
}

function verdictText(findings: readonly Finding[]): string {
  const { failed, passed } = sorted(findings);
  const tests = counted(failed.length + passed.length, "test");
  if (failed.length > 0) return `${failed.length} of ${tests} failed.`;
  return passed.length > 0 ? `${tests} passed, and none failed.` : "No test passed or failed.";
}

function factsOf({ tariff, examples, rates, standing }: Check, { day, ratesName }: CheckContext): CheckReport["facts"] {
  const given = (name: keyof typeof standing) =>
    standing[name] && `${standing[name]}, as ${tariff?.[name] ? "recorded in the tariff" : "given for this check"}`;
  const hasCeilings = !examples || rates !== undefined;
  // An edited copy still bears the filing's name.
  const copy = tariff && !TARIFFS.includes(tariff) ? " (as entered by the user)" : "";
  const facts: [string, string | false | undefined][] = [
    ["Carrier", tariff ? (tariff.company ?? tariff.carrier) : "Not named: a plain table of rates"],
    ["State", tariff?.state],
    ["Filing", tariff && `${filingName(tariff)}${copy}`],
    ["The copy holds", tariff?.holds],
    ["Examples", examples && `${counted(examples.length, "example")} of another filing, in place of this one's check`],
    ["Rates", rates && [ratesName, counted(rates.rows.length, "row")].filter(Boolean).join(", ")],
    ["Regime", hasCeilings && (given("regime") ?? "Not stated, so a rate that one regime allows is a note")],
    ["Kind of carrier", hasCeilings && (given("carrierKind") ?? "Not stated, so it has a competitive carrier's time")],
    ["Checked on", isoDate(day)],
  ];
  return facts.flatMap(([label, value]) => (value ? [[label, value]] : []));
}

function testsOf(findings: readonly Finding[]): CheckReport["tested"] {
  return Object.entries(TESTS).flatMap(([topic, test]) => {
    const { passed, failed } = sorted(findings.filter((finding) => finding.topic === topic));
    return passed.length + failed.length > 0 ? [[`${passed.length} passed, ${failed.length} failed`, test]] : [];
  });
}

function partsOf(findings: readonly Finding[]): CheckReport["parts"] {
  const { failed, untested, notes, passed } = sorted(findings);
  const isOnText = ({ topic }: Finding) => topic === "text";
  const parts = [
    ["Failed", "What failed", "Each of these figures was worked out, and does not hold.", failed],
    ["Not tested", "What could not be tested", "Nothing here is either a pass or a failure.", untested],
    [
      "Figures to look at",
      "Figures to look at",
      "Each is a doubt or an assumption. None was shown to be wrong.",
      notes.filter((one) => !isOnText(one)),
    ],
    [
      "Notes on the filing",
      "Notes on the text",
      "These are stored with the tariff, from a reading of the copy. They are not computed, and may not be all there are.",
      notes.filter(isOnText),
    ],
    ["Passed", "What passed", "Each of these figures was worked out again, and holds.", passed],
  ] as const;
  let number = 0;
  return parts
    .filter(([, , , members]) => members.length > 0 || members === failed)
    .map(([name, title, about, members]) => ({
      name,
      title,
      about: members.length > 0 ? about : "Nothing failed.",
      findings: members.map((finding) => ({ ...finding, number: ++number })),
    }));
}

const OWN_HALVING =
  "The 8YY cuts of 2022 are measured from the carrier's own earlier rates. A competitive carrier that was already below the incumbent may lawfully have cut less.";

function basisOf({ standing, tariff }: Check, findings: readonly Finding[]): string[] {
  const lastDay = `July ${1 + DAYS_TO_FOLLOW[standing.carrierKind ?? "competitive"]}`;
  const following =
    standing.carrierKind === "incumbent" ? "" : ", and a competitive carrier has 15 days more (47 CFR 61.26(c))";
  const federal = [
    `A cut of July 1 is enforced from ${lastDay}: an incumbent's annual filing may take effect as late as July 3${following}.`,
    "Terminating rates are tested from 2016-07-01, and originating 8YY rates from 2021-07-01. Originating non-8YY minutes are not tested, even where a rate that covers them passes for other traffic.",
    ...(standing.carrierKind === "incumbent" ? [] : [OWN_HALVING]),
    "The federal rules were read in an unofficial copy of 47 CFR. A ‡ marks a rule that is recalled, and was not found in a source.",
    "The further cuts that the FCC proposed in WC Docket 25-311 are not tested. We know them from press accounts, and found no final order.",
  ];
  const hasStoredNotes = tariff && TARIFFS.includes(tariff) && findings.some(({ topic }) => topic === "text");
  return [
    ...(findings.some(({ topic }) => topic === "ceilings") ? federal : []),
    ...(hasStoredNotes
      ? ["The notes on the text were written by a language model. Verify each against the filing."]
      : []),
    `The check follows the ${tariff ? "copy of the tariff" : "rates"} named above, which may since have been revised. This is not legal advice.`,
  ];
}

export function checkReport(check: Check, context: CheckContext): CheckReport {
  const findings = withPrinted(check, context.printed);
  const { tariff } = check;
  return {
    title: tariff ? "Check of an access tariff" : "Check of access rates",
    subject: tariff ? `${tariff.carrier}, ${tariff.state}` : (context.ratesName ?? "Rates"),
    verdict: verdictText(findings),
    hasFailed: findings.some(({ status }) => status === "fail"),
    facts: factsOf(check, context),
    tested: testsOf(findings),
    parts: partsOf(findings),
    basis: basisOf(check, findings),
  };
}

/** `check-Spectrotel-VA`, with nothing in it that a file system refuses. */
export const checkFileName = ({ subject }: CheckReport) =>
  ["check", ...(subject.slice(0, 60).match(/[\p{L}\p{N}]+/gu) ?? [])].join("-");

const WORDS = { wrap: true, verticalAlign: "top" } as const;
const [SECTION_WIDTH, FINDING_WIDTH] = [24, 84];

export function checkSheet(report: CheckReport): ValuesSheet {
  const [number, status, section, finding] = FINDING_HEADER;
  const page = new Page([
    [number, 5, { align: "left" }],
    [status, 7],
    [section, SECTION_WIDTH, WORDS],
    [finding, FINDING_WIDTH, WORDS],
  ]);
  const pairs = (rows: CheckReport["facts"], bold: boolean) => {
    for (const [label, value] of rows)
      page.add([[label, null, null, value]], { "A:C": { merge: true, bold, verticalAlign: "top" }, D: WORDS });
    page.fitRows(rows.length);
  };
  page.title(report.title);
  page.paragraph(report.verdict, report.hasFailed ? SHEET_STYLE.alarm : { bold: true });
  page.add([[]]);
  pairs(report.facts, true);
  if (report.tested.length > 0) page.heading("What was tested");
  pairs(report.tested, false);
  for (const { title, about, findings } of report.parts) {
    page.heading(title);
    page.paragraph(about, SHEET_STYLE.note);
    if (findings.length > 0) page.table(findings.map((one) => [one.number, one.status, one.section, one.text]));
    page.fitRows(findings.length);
  }
  page.heading("Basis");
  for (const text of report.basis) page.paragraph(text, SHEET_STYLE.note);
  return {
    ...page.sheet("Check report", { gridlines: false }),
    print: { orientation: "landscape", footer: `${report.title}: ${report.subject}` },
  };
}
