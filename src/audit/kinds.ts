// What each line of an invoice is, and which period it is for. Nothing is judged until this is decided.
import type { CarrierLine } from "../tables/carrier-invoice";
import { spelled } from "../tables/invoice/words";
import type { Day } from "../values/calendar";
import { nameKey } from "../values/cell";
import { once } from "../values/once";
import { periodIn, type Period } from "../values/period-text";
import { elementIn } from "./elements";

/** `usage` takes in the lines whose words do not say, since only their figures can show what they are. */
export type Kind = "usage" | "charge" | "late fee" | "tax" | "fee" | "other service" | "credit" | "balance" | "blank";

export interface Item {
  line: CarrierLine;
  kind: Kind;
  /** Its description and category, without their dates, in our spelling. */
  words: string;
  period: Period | undefined;
  /** True where it says that it is for an earlier time or puts an earlier bill right. */
  isEarlier: boolean;
}

const LATE_FEE = /\b(late (payment|pay|fees?|charge|penalty)|lpc|finance charge|interest|penalty|delinquen\w+)\b/;
const BALANCE = /\b(balance|past due|payment|deposit|brought forward|(previous|prior|last) (bill|invoice|statement)$)/;
const TAX = /\b(tax(es)?|excise|gross receipts|grt)\b/;
const FEE =
  /\b(surcharge|f?usf|fusc|universal service|e?911|trs|relay|regulatory|assessment|recovery|franchise|puc|psc|fund|lifeline|rights? of way)\b/;
/** "Usage before tax" is no tax. */
const APART_FROM = /\b(before|pre|ex|excl\w*|incl\w*|net of|non|no|without) (tax(es)?|surcharge)\b|\btax exempt\b/g;
const OTHER_SERVICE =
  /\b(local(?! (switching|transport|tandem|access|exchange))|recip\w*|transit|wireless|cmrs|in(ter|tra)mta|isp|lnp|lidb|cnam|portability|directory|operator|payphone|special access)\b/;
const FACILITY =
  /\b(ds[013]|oc ?\d+|circuits?|entrance|dedicated|directtrunked|crossconnect|installation|coll?ocation)\b/;
const FLAT = /\b(monthly|fees?|facilities|other charge|order|rent\w*|maintenance|labou?r)\b/;
const EARLIER =
  /\b(back ?bill\w*|prior|previous\w*|earlier|retro\w*|adjustment|true ?up|catch ?up|re ?bill\w*|re ?rat\w+|correct\w+|unbilled|under ?bill\w*|delayed|late(?! night)|out of period|omitted|missed|supplemental)\b/;

const byWords = (words: string): Kind | undefined => {
  const rest = words.replace(APART_FROM, "");
  if (LATE_FEE.test(rest)) return "late fee";
  if (TAX.test(rest)) return "tax";
  return FEE.test(rest) ? "fee" : BALANCE.test(rest) ? "balance" : undefined;
};

/** No minute or query costs a dollar, and no circuit costs less. `undefined` where the figures do not tell. */
function isByTheMinute({ quantity, rate, amount, unit }: CarrierLine): boolean | undefined {
  if (unit) return unit !== "other" || (quantity?.gt(100) && rate?.lt(1)) || false;
  // A lump sum is often printed as one at its whole amount.
  if (quantity?.eq(1) && !rate?.lt(1)) return undefined;
  const price = rate ?? (quantity?.gt(0) ? amount?.div(quantity) : undefined);
  return price?.abs().lt(1);
}

interface Known {
  /** The keys of the elements that our bill has. */
  elements: ReadonlySet<string>;
  /** True for a line that names one of the tariff's monthly or one-time charges. */
  isFiled(words: string, isByTheMinute: boolean): boolean;
}

function kindOf(line: CarrierLine, words: string, above: string, known: Known): Kind {
  if (!line.amount) return "blank";
  const said = byWords(words);
  if (line.amount.lt(0)) return said === "balance" ? said : "credit";
  const isMetered = isByTheMinute(line);
  const isOurs = known.elements.has(nameKey(line.element)) && !byWords(spelled(line.category));
  if (isOurs && isMetered !== false) return "usage";
  const element = elementIn(words);
  // A tax or a fee may go by the minute, but a balance never does.
  const isMisread = said === "balance" && isMetered && element !== undefined;
  if (said && !isMisread) return said;
  if (known.isFiled(words, isMetered === true)) return "charge";
  if (OTHER_SERVICE.test(words)) return "other service";
  if (isMetered && element) return "usage";
  const saysUsage = /\b(usage|minutes|query)\b/.test(words);
  if (!saysUsage && !element && byWords(above)) return /\btax(es)?$/.test(above) && !FEE.test(above) ? "tax" : "fee";
  if (isMetered) return "usage";
  if (isMetered === false && !(saysUsage && line.quantity?.eq(1))) return "charge";
  if (saysUsage) return "usage";
  const isFlat =
    FLAT.test(words) && (element !== "access" || (/\bfees?\b/.test(words) && !/\bswitching\b/.test(words)));
  return FACILITY.test(words) || isFlat || (FLAT.test(above) && !/\busage\b/.test(above)) ? "charge" : "usage";
}

/** `near` dates a month that is named without its year. */
export function itemsOf(lines: readonly CarrierLine[], known: Known, near: Day | undefined): Item[] {
  const wordsIn = once((text: string) => {
    const { period, rest } = periodIn(text, near);
    return { period, words: spelled(rest) };
  });
  return lines.map((line) => {
    const isOurs = known.elements.has(nameKey(line.element));
    const own = wordsIn(line.category === line.element ? line.element : `${line.element} ${line.category}`);
    const above = spelled(line.headings.join(" "));
    // One of our own names may have a date or such a word in it, and mean nothing by it.
    const telling = isOurs ? wordsIn(line.category) : own;
    const isEarlier = EARLIER.test(telling.words) || EARLIER.test(above);
    return {
      line,
      kind: kindOf(line, own.words, above, known),
      words: own.words,
      // A line's date cells may hold the bill's own period, while its words name the month that it corrects.
      period: telling.period ?? line.period,
      isEarlier,
    };
  });
}
