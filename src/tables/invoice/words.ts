// The trade's words and abbreviations, each brought to one spelling.
import type { Scope } from "./line";

/** In order, since a later one may need an earlier one's result. */
const SPELLINGS: [RegExp, string][] = [
  [/\b(inter|intra) ?(lata|mta|office|exchange)\b/g, "$1$2"],
  [/\b(inter|intra)( ?st(ate)?)?\b/g, "$1state"],
  [/\bin ?state\b/g, "intrastate"],
  [/\b(8xx|8nn|800|toll ?free|tfn?)\b/g, "8yy"],
  [/\b(non|not|excl|excluding|except) ?(8yy|8xx|800|toll ?free|tf)\b/g, "non8yy"],
  [/\b((toll )?voip( ?pstn)?|pvu)\b/g, "voip"],
  [/\b(non|not|excl|excluding|except) ?voip( pstn)?\b/g, "nonvoip"],
  [/\b(orig|org|origin|originat(e|ed|ion))\b/g, "originating"],
  [/\b(ds|t) ?([013])( (to )?(ds ?)?1)?\b/g, "ds$2"],
  [/\b(sw|swt?ch|switch|switched|swg|swd|swtchg)\b/g, "switching"],
  [/\b(swa|swacc)\b/g, "switching access"],
  [/\b(acc|accs|acs)\b/g, "access"],
  [/\b(ls ?[12]?|eo|eos|end office|(loc|lcl) switching)\b/g, "local switching"],
  [/\b(tdm|tndm|tand|tdem|tndem)\b/g, "tandem"],
  [/\bts\b/g, "tandem switching"],
  [/\btst\b/g, "tandem switching transport"],
  [/\btsf\b/g, "tandem switching transport mileage"],
  [/\b(trans|transp|trnsp|trnsprt|tspt|tpt|xport|transmission|lt)\b/g, "transport"],
  [/\b(ef|(ent|entr|entrance) (fac|facil|facility|facilities)|(chan|channel) term(ination)?)\b/g, "entrance"],
  // The two ends of a route are its terminations, whichever way the calls go.
  [/\b(transport|tandem switching) (term|termination)\b/g, "transport fixed"],
  [/\b(term|trm|terminat(e|ed))\b/g, "terminating"],
  [/\b(dtt|direct (trunk|trunked|trk|trnk) transport|(dedicated|ded) transport)\b/g, "directtrunked transport"],
  [/\b(mile|miles|mi|milage|facility|fac)\b/g, "mileage"],
  [/\b(queries|qry|qrys|dips?|look ?ups?|db|dbq|database|data base)\b/g, "query"],
  [/\b(shared|cmn|comm)\b/g, "common"],
  [/\b(trunks|trk|trnk)\b/g, "trunk"],
  [/\b(ports|prt)\b/g, "port"],
  [/\bctp\b/g, "common trunk port"],
  [/\bdtp\b/g, "dedicated trunk port"],
  [/\b(cclc?|common line)\b/g, "commonline"],
  [/\b(tic|ric|transport interconnection)\b/g, "interconnection"],
  [/\b(info|information) (surcharge|surch|surchg)\b/g, "information"],
  [/\b(mux|muxing|m13|multiplex(er|ers|or)?)\b/g, "multiplexing"],
  [/\b(x|cross) ?(conn?|connects?|connection)\b|\bxc\b/g, "crossconnect"],
  [/\b(nrcs?|non ?recurring|one ?time|inst|instl|install|installs)\b/g, "installation"],
  [/\b(mrcs?|recurring|mthly|mo)\b/g, "monthly"],
  [/\b(mous?|mins?|minute)\b/g, "minutes"],
  [/\busg\b/g, "usage"],
  [/\b(chgs?|chrg|charges)\b/g, "charge"],
  [/\b(surch|surchg|surcharges)\b/g, "surcharge"],
  [/\b(pymt|pmt|payments)\b/g, "payment"],
  [/\b(adj|adjust|adjustments)\b/g, "adjustment"],
  [/\b(restoral|restore|reconnect|reconnection)\b/g, "restoration"],
  [/\b(nsf|(returned|rtn|ret|return|bounced|dishonou?red) (check|cheque|chk|ck|item|payment)s?)\b/g, "returned check"],
  [/\b(cancel|cancell?ed|cancelation)\b/g, "cancellation"],
  [/\b(vert|vertical) (feature|features|feat)( package| pkg)?\b/g, "vertical"],
];

const MOST_KEPT = 5000;
const known = new Map<string, string>();

/** A text's words in lower case, one space apart, with each of the trade's terms in one spelling. */
export function spelled(text: string): string {
  let words = known.get(text);
  if (words !== undefined) return words;
  const plain = (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join(" ");
  words = SPELLINGS.reduce((so, [wording, word]) => so.replace(wording, word), plain);
  if (known.size >= MOST_KEPT) known.clear();
  known.set(text, words);
  return words;
}

/** The traffic that some words name. "Orig & Term" names both directions, and so neither. */
export function scopeInWords(text: string): Pick<Scope, "direction" | "traffic" | "jurisdiction"> {
  const words = new Set(spelled(text).split(" "));
  const either = <Value>(first: string, one: Value, second: string, other: Value) =>
    words.has(first) === words.has(second) ? undefined : words.has(first) ? one : other;
  const state = either("interstate", "interstate" as const, "intrastate", "intrastate" as const);
  // "Interstate VoIP" may be interstate calls, or the intrastate share that pays interstate rates.
  const isVoip = words.has("voip") && !words.has("nonvoip") && !/\b(incl\w*|and|with|plus) voip/.test(spelled(text));
  return {
    direction: either("originating", "originating" as const, "terminating", "terminating" as const),
    traffic: either("8yy", "8YY" as const, "non8yy", "non-8YY" as const),
    jurisdiction: isVoip ? (state === "interstate" ? undefined : "intrastate VoIP") : state,
  };
}

/** An office's 8 or 11 characters: a place, a state and a building, then perhaps a switch. */
export const CLLI = /\b[A-Z]{6}(?:\d[A-Z\d]|[A-Z]\d|[A-Z]{2}(?=[A-Z\d]{2}\d\b|\d\d[A-Z]\b))(?:[A-Z\d]{3})?\b/;
