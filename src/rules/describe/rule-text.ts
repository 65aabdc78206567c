import { citing, type Clause } from "../../tariffs/cite";
import type { Tariff } from "../../tariffs/schema";
import { Decimal } from "../../values/decimal";
import type { Reading } from "../../values/explained";
import { dollars, percent } from "../../values/text";

/** One rule in plain words. */
export interface RuleText {
  /** A short name that tariffs share, such as `Late fee`. */
  topic: string;
  text: string;
  section: string;
  reading?: Reading;
  /** The TARIFF function that works it out. */
  functionName?: string;
}

/** Words for a clause, or none when the tariff lacks it. */
type Say = <Rule extends Clause>(rule: Rule | undefined, words: (rule: Rule) => string) => RuleText[];

export function topic(tariff: Tariff, name: string, functionName?: string): Say {
  return (rule, words) => {
    if (!rule) return [];
    const { section = "", reading } = citing(tariff, rule);
    const text = words(rule)
      .replace(/^./, (first) => first.toUpperCase())
      .replace(/\.?$/, ".");
    return [{ topic: name, text, section, ...(reading && { reading }), ...(functionName && { functionName }) }];
  };
}

/** The parts of a sentence that apply, joined. */
export const phrase = (...parts: (string | false | 0 | undefined)[]) => parts.filter(Boolean).join("");

export const share = (factor: string) => percent(new Decimal(factor));
export const money = (amount: string) => dollars(new Decimal(amount));
export const months = (count: string | number) => `${count} ${Number(count) === 1 ? "month" : "months"}`;
