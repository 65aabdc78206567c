import { readTableFile, readUsageFile } from "../../src/files/read";
import { readSettings } from "../../src/tables/settings";
import { readUsage } from "../../src/tables/usage/read";
import { findTariff } from "../../src/tariffs/catalogue";

// Every call, customer and rate in this folder is made up.

export const RUNS = { seed: 20230701, numRuns: 300 };
export const VIRGINIA = findTariff("spectrotel-va");

/** A function that gives whole numbers below its argument. */
export function seeded(seed) {
  let state = Math.imul(seed, 2654435761);
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * below);
  };
}

const MS_PER_DAY = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);
export const serial = (iso) => (Date.parse(iso) - DAY_ZERO) / MS_PER_DAY;
export const iso = (day) => new Date(DAY_ZERO + day * MS_PER_DAY).toISOString().slice(0, 10);

export const readingOf = (settings = {}) => readSettings([["Setting", "Value"], ...Object.entries(settings)]).reading;

/** Cuts bytes into pieces of the given sizes, taken in turn. */
export function* pieces(bytes, sizes = [Infinity]) {
  for (let at = 0, turn = 0; at < bytes.length; turn++) yield bytes.subarray(at, (at += sizes[turn % sizes.length]));
}

export const fileOf = (content, sizes) => ({ name: "sample", bytes: pieces(Buffer.from(content), sizes) });

export function csv(rows, separator = ",", lineEnd = "\n") {
  const field = (cell) => {
    const text = String(cell ?? "");
    return text.includes(separator) || /["\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => row.map(field).join(separator) + lineEnd).join("");
}

const WINDOWS_1252 = { "’": 0x92, "–": 0x96, "€": 0x80 };
export const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16LE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
  "UTF-16BE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from([...text].map((letter) => WINDOWS_1252[letter] ?? letter.charCodeAt(0))),
};

export const fromRange = (rows, settings) => readUsage(rows, VIRGINIA, readingOf(settings));
export const fromFile = (content, settings, sizes) =>
  readUsageFile(fileOf(content, sizes), VIRGINIA, readingOf(settings));
export const gridOf = (content, options) => readTableFile(fileOf(content), options);

/** The exact sum of a group's time, as decimal text. A second is 100,000 ticks. */
const secondsText = (ticks) => `${ticks / 100_000n}.${String(ticks % 100_000n).padStart(5, "0")}`.replace(/\.?0*$/, "");

/** Seconds by the named properties of the groups, such as `{ "2023-07-01 originating": "60" }`. */
export function secondsBy({ groups }, ...properties) {
  const sums = new Map();
  for (const group of groups) {
    const key = properties.map((name) => (name === "day" ? iso(group.day) : group[name])).join(" ");
    sums.set(key, (sums.get(key) ?? 0n) + group.ticks);
  }
  return Object.fromEntries([...sums].map(([key, ticks]) => [key, secondsText(ticks)]));
}

export const secondsOf = (usage) => secondsBy(usage)[""] ?? "0";
export const notesOf = (usage) => usage.assumptions.join("\n");
export const warningsOf = ({ warnings }) => warnings.map(({ text }) => text).join("\n");
export const kindsOf = ({ warnings }) => warnings.map(({ kind }) => kind);
export const reasons = (rows) => Object.fromEntries(rows.map(({ row, reason }) => [row, reason]));
export const refusal = (words) => expect.objectContaining({ code: "#VALUE!", message: expect.stringMatching(words) });

/** Lets a `#VALUE!` pass as `undefined`. Any other error is a crash. */
export function unlessRefused(promise) {
  return promise.catch((error) => {
    if (error.code !== "#VALUE!") throw error;
  });
}
