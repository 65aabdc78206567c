import { nameKey } from "./cell";
import type { Direction, Jurisdiction, Route, Traffic } from "./traffic";

/** The other ways in which files write each word, in lower case without spaces or punctuation. */
export type Words<Word extends string> = Record<Word, readonly string[]>;

/** A call out of the end office is originating access, and a call into it is terminating. */
export const DIRECTION_WORDS: Words<Direction> = {
  originating: [
    "o",
    "org",
    "orig",
    "origin",
    "originate",
    "originated",
    "origination",
    "originatingaccess",
    "out",
    "outbound",
    "outboundapi",
    "outbounddial",
    "outgoing",
    // Twilio names a trunk's calls from its own side.
    "trunkingterminating",
  ],
  terminating: [
    "t",
    "trm",
    "term",
    "terminate",
    "terminated",
    "termination",
    "terminatingaccess",
    "i",
    "in",
    "inbound",
    "incoming",
    "trunkingoriginating",
  ],
};

export const TRAFFIC_WORDS: Words<Traffic> = {
  "non-8YY": ["non8xx", "non800", "nontollfree", "not8yy", "nottollfree", "regular", "standard"],
  "8YY": ["8xx", "800", "tollfree", "tf"],
};

export const JURISDICTION_WORDS: Words<Jurisdiction> = {
  interstate: ["inter", "international", "intl"],
  intrastate: ["intra", "instate", "intrastateinterlata", "intrastateintralata"],
  unknown: ["unk", "indeterminate", "undetermined", "ij"],
};

export const ROUTE_WORDS: Words<Route> = {
  tandem: ["t", "tandemswitched", "tandemrouted", "viatandem"],
  direct: ["d", "directtrunked", "directrouted", "deot"],
};

/** The word that `text` stands for, if any. */
export function wordFor<Word extends string>(text: string, words: Words<Word>): Word | undefined {
  const key = nameKey(text);
  return (Object.keys(words) as Word[]).find((word) => nameKey(word) === key || words[word].includes(key));
}
