import { nameKey } from "../values/cell";

/** How invoices shorten or reword the parts of an element's name. */
const WORDINGS: [RegExp, string][] = [
  [/\b(ls\d?|eo|end office)\b/g, "local switching"],
  [/\b(sw|swtch|switch|switched|swg)\b/g, "switching"],
  [/\b(tdm|tndm|tand)\b/g, "tandem"],
  [/\b(trans|tspt|xport|transmission)\b/g, "transport"],
  [/\b(mile|miles|mi|facility|fac)\b/g, "mileage"],
  [/\b(queries|qry|dip|dips|lookup|db|database|data base)\b/g, "query"],
  [/\b(8xx|800|toll free)\b/g, "8yy"],
  [/\b(shared|cmn)\b/g, "common"],
  [/\bctp\b/g, "common trunk port"],
  [/\bccl\b/g, "carrier common line"],
  [/\btst\b/g, "tandem switching transport"],
  [/\b(tic|ric)\b/g, "transport interconnection"],
];

/** Words that say which traffic a line is for, or nothing at all, and not which element it is. */
const FILLER =
  /^(orig\w*|term\w*|inter(state)?|intra(state)?|voip|pstn|non|charges?|rates?|fees?|per|of|the|and|minutes?|mous?|usage|service)$/;

function wordsOf(name: string): Set<string> {
  const plain = name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ");
  const spelled = WORDINGS.reduce((text, [wording, words]) => text.replace(wording, words), plain);
  return new Set(spelled.split(" ").filter((word) => word && !FILLER.test(word)));
}

/** From 0 to 1: the share of their words that two names have in common. */
export function likeness(a: string, b: string): number {
  if (nameKey(a) === nameKey(b)) return 1;
  const [first, second] = [wordsOf(a), wordsOf(b)];
  const shared = [...first].filter((word) => second.has(word)).length;
  return shared && shared / (first.size + second.size - shared);
}

/** Names that share at least this much are taken for one element when nothing better is left. */
export const ALIKE = 0.5;

/** What an invoice calls each element, as learned from its lines that match ours in rate and quantity. */
export class Vocabulary {
  private readonly meanings = new Map<string, Set<string>>();
  private readonly named = new Set<string>();
  private repeatsNames = false;
  /** Matched lines that use our name, less those that use another. */
  private leadOfOurNames = 0;

  learn(theirs: string, ours: string): void {
    const key = nameKey(theirs);
    this.repeatsNames ||= this.meanings.has(key);
    this.meanings.set(key, (this.meanings.get(key) ?? new Set()).add(nameKey(ours)));
    this.named.add(nameKey(ours));
    this.leadOfOurNames += key === nameKey(ours) ? 1 : -1;
  }

  same(theirs: string, ours: string): boolean {
    return nameKey(theirs) === nameKey(ours) || (this.meanings.get(nameKey(theirs))?.has(nameKey(ours)) ?? false);
  }

  /** False when the invoice has shown that it means something else by this name, or has another for our element. */
  mayMean(theirs: string, ours: string): boolean {
    const hasOtherName = this.leadOfOurNames > 0 || (this.repeatsNames && this.named.has(nameKey(ours)));
    return this.same(theirs, ours) || !(this.meanings.has(nameKey(theirs)) || hasOtherName);
  }
}
