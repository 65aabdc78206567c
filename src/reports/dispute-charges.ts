// What an audit gives to dispute, and how that is put to the carrier.
import type { Audit, Figures } from "../audit/types";
import { aboveCeilingLines, REASON_TITLES, scopeText } from "../audit/words";
import type { BillLine } from "../billing/types";
import type { Decimal } from "../values/decimal";

/** A finding above zero, or the part of a line that is above a federal ceiling. */
export interface Overcharge {
  /** As `tariff audit` prints it. */
  number: number;
  isFinding: boolean;
  title: string;
  amount: Decimal;
  rows: readonly number[];
  element: string;
  /** Whose and which traffic the line is for. */
  scope: string;
  billed: Figures;
  text: string;
  source: string;
  lines: readonly BillLine[];
}

/** All that may go into a letter. An undercharge is never among them. */
export function overchargesOf(audit: Audit): Overcharge[] {
  const found = audit.findings.map((finding, index): Overcharge => {
    const { reason, difference: amount, rows, element, billed, text, source, lines } = finding;
    const about = { title: REASON_TITLES[reason], scope: scopeText(finding) };
    return { number: index + 1, isFinding: true, amount, rows, element, billed, text, source, lines, ...about };
  });
  const above = aboveCeilingLines(audit).map(({ number, line, excess: amount, text, source }): Overcharge => {
    const about = { title: "Above the federal ceiling", scope: scopeText(line), element: line.element };
    return { number, isFinding: false, amount, rows: [line.row], billed: line, text, source, lines: [], ...about };
  });
  return [...found, ...above].filter(({ amount }) => amount.gt(0));
}

/** The marks of a reading of ours, and of a rule that is recalled. */
const MARKS = /\s*[†‡]/g;

/** A place in the sender's own tables, which the carrier has never seen. */
const OWN_PLACE =
  /\brows? \d+ of (your|the (?!invoice))|\b(rates|settings|usage|circuits|payments)( table)?,? rows? \d|\bsettings?\b/i;

/** The audit speaks to the sender, and the letter for the sender. */
const VOICE: [RegExp, string][] = [
  [/\byour (contract )?(rates?)\b/g, "the agreed $2"],
  [/\bYour\b/g, "Our"],
  [/\byour\b/g, "our"],
  [/\bThe usage (has|gives|comes)\b/g, "Our record of the usage $1"],
  [/\bthe usage (has|gives|comes)\b/g, "our record of the usage $1"],
];

/** Why the charge is wrong, less whatever points into the sender's tables or tells the sender what to add. */
export function reasonText({ text }: Overcharge): string {
  const sentences = text
    .replace(MARKS, "")
    .replace(/ \([^()]*\)/g, (aside) => (OWN_PLACE.test(aside) ? "" : aside))
    .split(/ (?=[A-Z])/)
    .reduce<string[]>((all, piece) => {
      const last = all.at(-1);
      return last === undefined || last.endsWith(".") ? [...all, piece] : [...all.slice(0, -1), `${last} ${piece}`];
    }, []);
  const kept = sentences.filter((sentence) => !OWN_PLACE.test(sentence) && !sentence.startsWith("Add "));
  return VOICE.reduce((said, [theirs, ours]) => said.replace(theirs, ours), kept.join(" "));
}

/** What can truly be said of a rate from the sender's own table. */
function ownRateNames({ lines }: Overcharge, home: string): string[] {
  const prices = lines.flatMap(({ parts }) => parts.map(({ price }) => price));
  return prices.flatMap(({ own, section }) => {
    if (!own) return [];
    if (own.filedIn) return own.filedIn;
    // With a section, the filing leaves the rate to another tariff, and nobody agreed on it.
    return own.jurisdiction === home && !section ? "The agreed rate" : `The ${own.jurisdiction} rate that applies`;
  });
}

/** The sections that the audit cites for a charge, and any rate of the sender's. Empty when it has neither. */
export function groundsOf(charge: Overcharge, { bill: { tariff } }: Audit): string[] {
  const starts = [`${tariff.carrier} §`, `${tariff.carrier} tariff`, "47 CFR "];
  const sections = charge.source.split("; ").flatMap((part) => {
    const start = starts.find((one) => part.startsWith(one));
    if (!start) return [];
    const [place = ""] = part.slice(start.length).replace(MARKS, "").split(": ");
    const kept = place.split(", ").filter((piece) => piece !== "undated" && !/\b(your|rows?)\b/i.test(piece));
    return start + kept.join(", ");
  });
  return [...new Set([...ownRateNames(charge, tariff.jurisdiction ?? "intrastate"), ...sections])];
}

/** Overcharges by the invoice line that they are on, in the invoice's order. The first of each covers the whole line. */
export function byInvoiceLine(charges: readonly Overcharge[]): [Overcharge, ...Overcharge[]][] {
  const groups: [Overcharge, ...Overcharge[]][] = [];
  const holder = new Map<number, Overcharge[]>();
  for (const charge of [...charges].sort((a, b) => b.rows.length - a.rows.length || a.number - b.number)) {
    const held = charge.rows.map((row) => holder.get(row)).find(Boolean);
    if (held) held.push(charge);
    else groups.push([charge]);
    const group = held ?? groups.at(-1) ?? [];
    for (const row of charge.rows) holder.set(row, group);
  }
  const firstRow = ({ rows }: Overcharge) => rows[0] ?? Number.MAX_SAFE_INTEGER;
  return groups.sort(([a], [b]) => firstRow(a) - firstRow(b));
}
