import {
  DIRECTION_WORDS,
  JURISDICTION_WORDS,
  ROUTE_WORDS,
  TRAFFIC_WORDS,
  wordFor,
  type Words,
} from "../../../values/call-words";
import { cellText, nameKey, type Cell } from "../../../values/cell";
import {
  DIRECTION,
  IS_8YY,
  JURISDICTION,
  LOCAL,
  MESSAGE,
  NOUN,
  PLAIN,
  RECIPROCAL,
  ROUTE,
  STRANGE,
  TRAFFIC,
  UNKNOWN,
} from "./bits";
import { BAD } from "./codes";
import { isUnstated } from "./words";

/** The bits of each column, in the order of its words. */
export const MASKS = { Direction: DIRECTION, Traffic: TRAFFIC, Jurisdiction: JURISDICTION, Route: ROUTE };
export type WordRole = keyof typeof MASKS;
export const WORD_ROLES = Object.keys(MASKS) as WordRole[];

const WORDS: Record<WordRole, Words<string>> = {
  Direction: DIRECTION_WORDS,
  Traffic: TRAFFIC_WORDS,
  Jurisdiction: JURISDICTION_WORDS,
  Route: ROUTE_WORDS,
};

/** These are patterns that the SQL uses too. Each is of one word, but the reciprocal ones may stand among others. */
export const LOCAL_WORD =
  "(local|internal|extension|ext(to|2)ext|intercom|onnet|intra(office|switch)|eas|extendedarea(service)?)(calls?|traffic|usage|minutes|mous?)?";
export const RECIPROCAL_WORDS = "recip(rocal)?(comp|$)|intramta|ispbound|251b5";
export const MESSAGE_WORD = "([sm]ms|text|message)(in|out)?(bound)?";
export const PLAIN_WORD =
  "(voice|calls?|ld|longdistance|toll|domestic|national|normal|external|access|int(er|ra)lata|sip|pstn)";
const IS_RECIPROCAL = new RegExp(RECIPROCAL_WORDS);

const OTHER_WORDS: readonly [RegExp, number][] = [
  [new RegExp(`^${LOCAL_WORD}$`), LOCAL],
  [new RegExp(`^${MESSAGE_WORD}$`), MESSAGE],
  [new RegExp(`^${PLAIN_WORD}$`), PLAIN],
];

function bitOf(text: string, role: WordRole): number {
  const word = wordFor(text, WORDS[role]);
  return word ? (MASKS[role] & -MASKS[role]) << Object.keys(WORDS[role]).indexOf(word) : 0;
}

function bitsOfWord(text: string): number {
  const key = nameKey(text);
  if (/^(origin|termin)ation$/.test(key)) return bitOf(key, "Direction") | NOUN;
  const bit = WORD_ROLES.reduce((found, role) => found || bitOf(key, role), 0);
  return bit || (OTHER_WORDS.find(([words]) => words.test(key))?.[1] ?? 0);
}

const hasTwo = (bits: number) => (bits & (bits - 1)) !== 0;

/** What text such as `INTERSTATE` or `Outbound Toll-Free` says, whatever its column is called. */
function meaningOf(text: string): number {
  const whole = bitsOfWord(text);
  if (whole) return whole;
  if (IS_RECIPROCAL.test(nameKey(text)) && !/^no[nt]/.test(nameKey(text))) return LOCAL | RECIPROCAL;
  const joined = text.replace(/\b(non|not|toll|long|inter|intra)[\s_-]+(?=\w)/gi, "$1");
  const parts = joined.split(/[^\p{L}\p{N}]+/u).filter(Boolean);
  const each = parts.map(bitsOfWord);
  const bits = each.reduce((all, one) => all | one, 0);
  if (bits & MESSAGE) return MESSAGE;
  return each.includes(0) || !bits || WORD_ROLES.some((role) => hasTwo(bits & MASKS[role])) ? STRANGE : bits;
}

const KIND_WORDS =
  /\b(originating|terminating|(in|out)bound|incoming|outgoing|int(er|ra) ?state|(non[ -]?)?(8yy|toll[ -]?free))\b/gi;

/** The kinds of traffic that a header or a title names, as `Terminating minutes` does. */
export function kindIn(text: string): number {
  return (text.replaceAll("_", " ").match(KIND_WORDS) ?? []).reduce((bits, word) => bits | bitsOfWord(word), 0);
}

/** Reads a column of one kind of word. Exports also put Local or Toll-free there, which say something else. */
export function wordsOf(role: WordRole): (cell: Cell) => number {
  const isTaken = MASKS[role] | LOCAL | MESSAGE | (role === "Jurisdiction" ? IS_8YY : 0);
  return (cell) => {
    if (cell === 0 || isUnstated(cell)) return 0;
    const text = cellText(cell);
    const bits = role === "Direction" ? meaningOf(text) : bitOf(text, role) || meaningOf(text);
    return bits & isTaken ? bits : BAD;
  };
}

/** Reads a column that may mix the kinds. A lone letter could be any of them, and Unknown is no jurisdiction there. */
export function callType(cell: Cell): number {
  if (cell === 0 || isUnstated(cell)) return 0;
  return /^\S$/.test(cellText(cell)) ? STRANGE : meaningOf(cellText(cell)) & ~UNKNOWN;
}

export const UNANSWERED_WORDS =
  /busy|fail|cancel|no(t|user)?(answer|response|connect)|unanswered|congest|missed|reject|abandon|declin|unalloc|unavail|^(n|no|false|[456]\d\d\D*)$/;

/** 1 for a status that says that the call was not answered, else 0. */
export const readOutcome = (cell: Cell) => Number(UNANSWERED_WORDS.test(nameKey(cellText(cell))));

export const isOutcome = (text: string) =>
  readOutcome(text) === 1 || /answer|complet|normal|success|connect|^(y|yes|true|ok|200\D*)$/.test(nameKey(text));
