import { FUNCTION_HELP, type FunctionHelp, type FunctionName } from "../../functions/metadata";
import TASKS from "../../functions/tasks.json";
import { nameKey } from "../../values/cell";

const TOLL_FREE = "toll free 800 888 877 866 855 844 833 8YY 8XX";
const OUTAGE = "outage downtime down interruption failure trouble SLA allowance refund rebate";

/** What people in the trade call each thing, beyond the words of its name and its description. */
const TRADE_WORDS: Record<FunctionName, string> = {
  ADVANCE: "prepayment prepay upfront",
  AUDIT: "verify validate reconcile overcharge overbilled claim variance CABS",
  AUDITCOST: "auditor underpayment verification",
  BILL: "CABS rating rate price CDR call records MOU minutes of use access charges",
  BILLTOTAL: "CABS revenue sum cost MOU",
  BOOKS: "close month draft receivables AR aging journal statement",
  CHARGE: "MRC NRC nonrecurring trunk port DS1 DS3 transport facility installation PIC change",
  CHARGES: "MRC NRC nonrecurring price list catalog",
  CHECK: "compliance regulator FCC benchmark cap review",
  COMPARE: "what if scenario benchmark cheapest",
  DEADLINE: "backbilling limitation notice cutoff quarterly report disconnect suspension",
  DEADLINES: "calendar backbilling limitation notice",
  DEFINITION: "export copy edit custom own",
  DEPOSIT: "security collateral creditworthiness assurance",
  DISPUTEBY: "claim challenge contest protest window deadline",
  DUEDATE: "net 30 payment terms payable pay by",
  EXPLAIN: "why how trace source citation working",
  INTEREST: "refund overpaid",
  INVOICE: "statement remittance print",
  INVOICES: "register receivables summary",
  JURISDICTION: "NPA area code ANI in state long distance classify",
  LATEFEE: "penalty overdue past due delinquent arrears late payment charge LPC finance charge interest",
  LEDGER: "receivables AR statement account",
  LIABILITY: `damages limit ${OUTAGE}`,
  LIST: "carriers CLEC states",
  MEASUREDPIU: "traffic study actual jurisdiction percent interstate",
  MILES: "mileage distance VH V&H wire center",
  MINIMUMUSE: "commitment shortfall MUG take or pay",
  MIXEDUSE: "ten percent rule 10% private line special access",
  OUTAGECREDIT: OUTAGE,
  OUTAGELOG: `${OUTAGE} tickets`,
  OUTAGETOTAL: `${OUTAGE} tickets`,
  PIUSPLIT: "jurisdiction allocate apportion factor",
  PRORATE: "pro rata partial fractional month proration",
  PVU: "IP SIP VoIP-PSTN factor",
  PVUCHANGE: "VoIP swing variance factor",
  QUERYRATE: `${TOLL_FREE} dip lookup SMS`,
  RATEPERIOD: "peak off-peak time of day weekend",
  RATES: `price per minute MOU switching tandem transport schedule ${TOLL_FREE}`,
  TERMINATION: "early ETF ETL cancellation disconnect penalty contract",
};

const wordsOf = (text: string) =>
  text
    .split(/[\s,.;:()/-]+/)
    .map(nameKey)
    .filter(Boolean);
const stem = (word: string) => word.replace(/(.{3})(?:ies|es|s|ing|ed|y)$/, "$1");
const FILLERS = ["a", "an", "the", "of", "for", "to", "on", "tariff"];

/** 0 for a function that has the query in its name, 1 in the trade's words, 2 in its description. */
function rank(query: string, { name, description }: FunctionHelp): number {
  const asked = wordsOf(query).filter((word, _, all) => all.length === 1 || !FILLERS.includes(word));
  const inName = (word: string) => nameKey(name).includes(stem(word));
  const among = (text: string) => {
    const words = wordsOf(text);
    // Two words may be typed as one.
    const known = [...words, ...words.slice(1).map((word, at) => words[at] + word)];
    return (word: string) => inName(word) || known.some((one) => one.startsWith(stem(word)));
  };
  return [inName, among(TRADE_WORDS[name]), among(`${TRADE_WORDS[name]} ${description}`)].findIndex((has) =>
    asked.every(has),
  );
}

/** The functions that a query finds, by task. The best match comes first. */
export function findFunctions(query: string): { task: string; functions: FunctionHelp[] }[] {
  const groups = TASKS.map(({ task, functions }) => ({
    task,
    found: functions
      .flatMap((name) => FUNCTION_HELP.filter((help) => help.name === name))
      .map((help) => ({ help, rank: rank(query, help) }))
      .filter((one) => one.rank >= 0)
      .sort((a, b) => a.rank - b.rank),
  }));
  return groups
    .filter(({ found }) => found.length > 0)
    .sort((a, b) => (a.found[0]?.rank ?? 0) - (b.found[0]?.rank ?? 0))
    .map(({ task, found }) => ({ task, functions: found.map(({ help }) => help) }));
}
