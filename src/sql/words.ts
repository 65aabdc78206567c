// The SQL twin of tables/usage/cells/meanings.ts. What a cell says is a string of letters, one for each of its bits.
import { customerKey } from "../tables/customer";
import {
  LOCAL_WORD,
  MESSAGE_WORD,
  PLAIN_WORD,
  RECIPROCAL_WORDS,
  UNANSWERED_WORDS,
} from "../tables/usage/cells/meanings";
import type { NounReading } from "../tables/usage/columns/directions";
import { claimsOf } from "../tables/usage/layout/headers";
import { DIRECTION_WORDS, JURISDICTION_WORDS, ROUTE_WORDS, TRAFFIC_WORDS, type Words } from "../values/call-words";
import { nameKey } from "../values/cell";
import { fieldOf, isUnstated, textOf } from "./cells";
import type { Dialect } from "./dialects";
import type { QueryOptions } from "./options";
import { cases, isOneOf, type Branch, type Fields, type Stage } from "./syntax";

/** Each matter's words, and a letter for each in the same order. */
const MATTERS = {
  Direction: { words: DIRECTION_WORDS, letters: "OT" },
  Route: { words: ROUTE_WORDS, letters: "AD" },
  Traffic: { words: TRAFFIC_WORDS, letters: "N8" },
  Jurisdiction: { words: JURISDICTION_WORDS, letters: "EIU" },
} satisfies Record<string, { words: Words<string>; letters: string }>;
type Matter = keyof typeof MATTERS;
export const WORD_MATTERS = Object.keys(MATTERS) as Matter[];
type WordColumn = Matter | "Call type";

const MARKS = { local: "L", reciprocal: "R", message: "M", noun: "V" } as const;
const NOUNS = ["origination", "termination"];
/** Engines disagree on what a letter is, so only the marks of ASCII part words. */
const PUNCTUATION = "[\\s!-/:-@\\[-`{-~]+";

function spellingsOf(matter: Matter) {
  const { words, letters } = MATTERS[matter];
  return Object.entries<readonly string[]>(words).map(([word, others], at) => ({
    word,
    letter: letters.charAt(at),
    keys: [nameKey(word), ...others],
  }));
}

/** Each letter with the pattern of its words. Among other words, `T` is a direction and not a route. */
const VOCABULARY = [
  ...WORD_MATTERS.flatMap(spellingsOf).map(({ letter, keys }) => ({
    letter,
    pattern: keys.filter((key) => key !== "t" || letter === "T").join("|"),
  })),
  { letter: MARKS.local, pattern: LOCAL_WORD },
  { letter: MARKS.noun, pattern: NOUNS.join("|") },
];
const KNOWN = [...VOCABULARY.map(({ pattern }) => pattern), MESSAGE_WORD, PLAIN_WORD].join("|");

const keyOf = (sql: Dialect, text: string) => sql.replace(`lower(${text})`, PUNCTUATION);

/** A cell's words, each with a space on either side. `Toll-free` is one. */
function tokens(sql: Dialect, column: WordColumn): string {
  const [text, key] = [textOf(column), `${fieldOf(column)}_key`];
  const joined = sql.replace(`lower(${text})`, `${sql.wordEdge}(non|not|toll|long|inter|intra)[\\s_-]+`, "$1");
  const isWhole = `${key} = lower(${text}) OR ${sql.matches(key, `^(${KNOWN})$`)}`;
  return cases([[isWhole, `' ' || ${key} || ' '`]], sql.replace(`' ' || ${joined} || ' '`, PUNCTUATION, " "));
}

/** The letters of a cell's words, or `?` when one of them is not known. */
function letters(sql: Dialect, column: WordColumn): string {
  const [key, words] = [`${fieldOf(column)}_key`, `${fieldOf(column)}_words`];
  const own = column === "Call type" ? [] : spellingsOf(column);
  const has = (pattern: string) => sql.matches(words, ` (${pattern}) `);
  const isPlain = (one: string) => column !== "Direction" || !NOUNS.includes(one);
  return cases(
    [
      ...own.map(({ letter, keys }): Branch => [isOneOf(sql, key, keys.filter(isPlain)), `'${letter}'`]),
      [isUnstated(sql, textOf(column)), "''"],
      column === "Call type" && [`length(${textOf(column)}) = 1`, "'?'"],
      [
        `${sql.matches(key, RECIPROCAL_WORDS)} AND NOT (${sql.matches(key, "^no[nt]")})`,
        `'${MARKS.local}${MARKS.reciprocal}'`,
      ],
      [has(MESSAGE_WORD), `'${MARKS.message}'`],
      [`NOT (${sql.matches(words, `^( (${KNOWN}))+ $`)})`, "'?'"],
    ],
    // A plain word says nothing, and yet is no blank.
    ["'.'", ...VOCABULARY.map(({ letter, pattern }) => `CASE WHEN ${has(pattern)} THEN '${letter}' ELSE '' END`)].join(
      "\n|| ",
    ),
  );
}

/** How Origination and Termination are read, as `nounReading` decides for columns that the user has named. */
export function nounReading({ rulings, columns, hasDirection }: QueryOptions): NounReading {
  const ruled = rulings["Direction words"];
  if (ruled) return { as: ruled, isInDoubt: false };
  const isClaimed = claimsOf(columns.Direction ?? "").some(({ role }) => role === "Direction");
  return { as: hasDirection && columns.Direction === undefined ? "setting" : "access", isInDoubt: !isClaimed };
}

/** What a cell says. In a column of one matter it is NULL when the words are not known, or are not of that matter. */
function meaning(sql: Dialect, column: WordColumn, { as }: NounReading): string {
  const found = `${fieldOf(column)}_letters`;
  const isStrange = sql.matches(found, "[?]|OT|AD|N8|E[IU]|IU");
  const turned = { access: found, reversed: `translate(${found}, 'OT', 'TO')`, setting: sql.replace(found, "[OT]") };
  const read = cases([as !== "access" && [`${found} LIKE '%${MARKS.noun}%'`, turned[as]]], found);
  if (column === "Call type") return cases([[isStrange, "''"]], `replace(${read}, 'U', '')`);
  const taken = `${MATTERS[column].letters}${MARKS.local}${MARKS.message}${column === "Jurisdiction" ? "8" : ""}`;
  return cases([
    [isOneOf(sql, found, ["", ...MATTERS[column].letters]), found],
    [`NOT (${isStrange}) AND ${sql.matches(found, `[${taken}]`)}`, read],
  ]);
}

/** True for a row in which any word has that mark. */
export const isMarked = (mark: keyof typeof MARKS) => `said LIKE '%${MARKS[mark]}%'`;

/** True for a row whose cell in a matter's own column is not understood. */
export const isUnknownWord = (matter: Matter) => `${fieldOf(matter)}_meaning IS NULL`;

/** What a row's words say of one matter; NULL when they leave it open. The matter's own column comes first. */
function stated(sql: Dialect, matter: Matter, columns: readonly WordColumn[], otherwise: string): string {
  const ordered = [...columns.filter((one) => one === matter), ...columns.filter((one) => one !== matter)];
  const branches = ordered.flatMap((column) =>
    spellingsOf(matter).map(({ word, letter }): Branch => [
      `${fieldOf(column)}_meaning LIKE '%${letter}%'`,
      sql.text(word),
    ]),
  );
  return cases(branches, otherwise);
}

/** The direction that the settings give a row's customer. */
function settingDirection(sql: Dialect, { direction, customerDirections, columns }: QueryOptions): string {
  const tidied = sql.replace(`lower(${textOf("Customer")})`, "[\\s\u00a0]+", " ");
  const key = sql.replace(tidied, "^0*([0-9]+)([.]0)?$", "$1");
  // Some engines change the case of ASCII letters only.
  const isOf = (name: string) =>
    `${key} IN (${[customerKey(name), customerKey(name).toUpperCase()].map((one) => `lower(${sql.text(one)})`).join(", ")})`;
  return cases(
    customerDirections.map(([name, own]) => columns.Customer !== undefined && [isOf(name), sql.text(own)]),
    direction ? sql.text(direction) : `CAST(NULL AS ${sql.textType})`,
  );
}

/** The steps to `direction`, `route`, `given_traffic`, `given_jurisdiction` and `is_unanswered`. */
export function wordStages(sql: Dialect, options: QueryOptions): Stage[] {
  const columns = [...WORD_MATTERS, "Call type" as const].filter((column) => options.columns[column] !== undefined);
  const each = (suffix: string, value: (column: WordColumn) => string): Fields =>
    Object.fromEntries(columns.map((column) => [`${fieldOf(column)}_${suffix}`, value(column)]));
  const none = `CAST(NULL AS ${sql.textType})`;
  const hasStatus = options.columns.Status !== undefined;
  return [
    ["Words without their punctuation.", each("key", (column) => keyOf(sql, textOf(column)))],
    ["Words one by one.", each("words", (column) => tokens(sql, column))],
    ["A letter for each thing that the words say.", each("letters", (column) => letters(sql, column))],
    [
      "Words that are not understood are NULL.",
      each("meaning", (column) => meaning(sql, column, nounReading(options))),
    ],
    [
      "What each row says of its call.",
      {
        said: ["''", ...columns.map((column) => `COALESCE(${fieldOf(column)}_meaning, '')`)].join(" || "),
        direction: stated(sql, "Direction", columns, settingDirection(sql, options)),
        route: stated(sql, "Route", columns, "''"),
        given_traffic: stated(sql, "Traffic", columns, none),
        given_jurisdiction: stated(sql, "Jurisdiction", columns, none),
        is_unanswered: hasStatus ? sql.matches(keyOf(sql, textOf("Status")), UNANSWERED_WORDS.source) : "FALSE",
      },
    ],
  ];
}
