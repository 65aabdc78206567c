// Columns that may mark some rows as not to be billed, or as billed otherwise.
import { quote } from "../../../values/cell";
import { someOf } from "../../../values/text";
import { headerWords } from "../../header";
import { remedy, warning } from "../../warning";
import type { Evidence } from "./evidence";

const MARK =
  /^(void(ed)?|test( call)?|dup(e|licated?)?|deleted|exclude[d]?|ignore|(non|not|un)[ -]?billable|(do not|don't|no) bill|interim|intermediate|partial|reversal|reversed|credit(ed)?)$/i;
const FLAG_HEADER = /\b(test|billable|exclude\w*|include\w*|void\w*|dup\w*|deleted|vo ?ip|local|internal|valid)\b/;
const YES_OR_NO = /^(y|n|yes|no|true|false|x|1)$/i;

/** Warns of such columns, and returns them. */
export function doubtFlags(evidence: Evidence): number[] {
  const { plan, sample, remarks } = evidence;
  const status = evidence.isDecided("Status") ? [] : [evidence.at("Status")];
  return [...plan.roles.free, ...status].filter((index) => {
    const { distinct, values } = evidence.profile(index);
    const isFlag =
      FLAG_HEADER.test(headerWords(plan.headers[index] ?? "")) && distinct.every((text) => YES_OR_NO.test(text));
    const varies = distinct.length > 1 || values.length < sample.length;
    const marks = isFlag && varies ? distinct : distinct.filter((text) => MARK.test(text));
    if (marks.length === 0) return false;
    const problem = `${evidence.title(index)} marks some of ${evidence.stake()} with ${someOf(marks.map(quote), 3)}, and all are billed alike. Delete any that should not be billed.`;
    const setting = status.includes(index) ? "Status column" : "Ignore column";
    remarks.warnings.push(warning("column", problem, remedy("bill them all", { [setting]: evidence.choice(index) })));
    return true;
  });
}
