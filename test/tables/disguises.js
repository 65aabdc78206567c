// Made-up months, and the ways in which people and exports disguise them. `random(n)` gives a whole number below n.
import { letters, workbookParts, zip } from "../files/workbooks";

const pick = (random, items) => items[random(items.length)];
const two = (number) => String(number).padStart(2, "0");
const phone = (random, areas) => `${pick(random, areas)}555${String(100 + random(9000)).padStart(4, "0")}`;

const OFFICES = {
  NORTH: ["Verizon", "tandem", 12],
  SOUTH: ["Frontier", "direct", 7],
  "Lake Rd": ["Verizon", "tandem", 31],
};
const CUSTOMERS = ["0288", "0432", "0222"];

function usageRow(random, isCall, at) {
  const originating = at % 3 !== 2;
  const kind = originating ? at % 4 : at % 3;
  const start = [
    `2023-07-${two(1 + random(28))}${isCall ? ` ${two(random(24))}:${two(random(60))}:${two(random(60))}` : ""}`,
    CUSTOMERS[at < 3 ? at : random(3)],
    Object.keys(OFFICES)[at < 6 ? at >> 1 : random(3)],
    originating ? "Originating" : "Terminating",
  ];
  const seconds = 6 * (5 + random(300));
  if (!isCall) {
    const isTollFree = kind === 3;
    const jurisdiction = isTollFree ? "unknown" : pick(random, ["interstate", "intrastate"]);
    return [
      ...start,
      isTollFree ? "8YY" : "non-8YY",
      jurisdiction,
      seconds * 100,
      isTollFree ? 1000 + random(9000) : 0,
    ];
  }
  const near = phone(random, [804, 703, 757]);
  const far = phone(
    random,
    [
      [434, 540],
      [212, 415],
      [301, 757],
      [800, 877],
    ][kind],
  );
  return [...start, originating ? near : far, originating ? far : near, seconds];
}

/** Calls or totals, with each office's route either in its rows or in the settings. */
export function cleanMonth(random) {
  const [isCall, inRows] = [random(3) > 0, random(2) > 0];
  const rows = Array.from({ length: 12 + random(30) }, (_, at) => usageRow(random, isCall, at));
  const middle = isCall ? ["Calling", "Called", "Seconds"] : ["Traffic", "Jurisdiction", "Seconds", "Queries"];
  const route = ["Territory", "Route", "Miles"];
  const byOffice = Object.entries(OFFICES).flatMap(([office, values]) =>
    route.map((name, at) => [name, values[at], "", "", office]),
  );
  return {
    usage: [
      ["Date", "Customer", "End office", "Direction", ...middle, ...(inRows ? route : [])],
      ...rows.map((row) => [...row, ...(inRows ? OFFICES[row[2]] : [])]),
    ],
    settings: [
      ["Setting", "Value", "Customer", "From", "End office"],
      ["PVU company", "10%", "", "", ""],
      ["PVU customer", "60%", "0288", "", ""],
      ["PIU 8YY", "80%", "0432", "", ""],
      ["PIU terminating", "15%", "", "2024-01-01", ""],
      ...(inRows ? [["PIU 8YY", "35%", "0222", "", "NORTH"]] : byOffice),
    ],
    rates: [
      ["Element", "Per", "Rate", "Direction", "Customer", "To"],
      ["Switching", "minute", 0.02, "originating", "", ""],
      ["Switching", "minute", 0.007, "terminating", "", ""],
      ["Port", "minute", 0.03, "", "0288", ""],
      ["Old surcharge", "minute", 0.05, "", "", "2023-07-15"],
      ["Query", "query", 0.004, "", "", ""],
    ],
  };
}

const nonsense = (random) => Array.from({ length: 4 + random(3) }, () => pick(random, [..."bgjkqvwxz"])).join("");
const withColumn = (rows, index, change) => rows.map((row, at) => row.with(index, change(row[index], at, row)));
const anyColumn = (random, rows) => random(rows[0].length);

const rename = (random, rows) =>
  withColumn(rows, anyColumn(random, rows), (cell, at) => (at === 0 ? nonsense(random) : cell));

function addColumn(random, rows) {
  const make = pick(random, [
    () => nonsense(random),
    () => random(5000),
    () => pick(random, ["red", "green"]),
    () => phone(random, [202, 804, 888]),
    () => `2022-0${1 + random(9)}-11`,
    () => pick(random, CUSTOMERS),
  ]);
  const place = random(rows[0].length + 1);
  return rows.map((row, at) => row.toSpliced(place, 0, at === 0 ? nonsense(random) : make()));
}

/** From row `first` on: 0 moves two columns, and 1 leaves each under the other's header. */
const swap = (first) => (random, rows) => {
  const [a, b] = [anyColumn(random, rows), anyColumn(random, rows)];
  return rows.map((row, at) => (at < first ? row : row.with(a, row[b]).with(b, row[a])));
};

const empty = (random, rows) => withColumn(rows, anyColumn(random, rows), (cell, at) => (at === 0 ? cell : ""));

const UNITS = [
  ["duration_ms", 1000],
  ["Length (milliseconds)", 1000],
  ["Elapsed, tenths", 10],
  ["MOU", 1 / 60],
  ["Talk time [min]", 1 / 60],
  ["Duration", 1000],
  ["Duration", 1 / 60],
];

function changeUnit(random, rows) {
  const [header, factor] = pick(random, UNITS);
  const index = rows[0].indexOf("Seconds");
  const scaled = (cell) => (typeof cell === "number" ? Number((cell * factor).toFixed(6)) : cell);
  return index < 0 ? rows : withColumn(rows, index, (cell, at) => (at === 0 ? header : scaled(cell)));
}

/** Sorts by a column, and keeps each label once. With `asBook` the cells are merged, as in a range they are not. */
function merge(random, [header, ...rows], asBook) {
  const index = random(Math.min(header.length, 4));
  const sorted = rows.toSorted((a, b) => String(a[index]).localeCompare(String(b[index])));
  const starts = [...sorted.keys()].filter((at) => sorted[at][index] !== sorted[at - 1]?.[index]);
  const blanked = [header, ...sorted.map((row, at) => (starts.includes(at) ? row : row.with(index, null)))];
  const ranges = starts.map(
    (at, next) => `${letters(index)}${at + 2}:${letters(index)}${(starts[next + 1] ?? sorted.length) + 1}`,
  );
  return asBook ? zip(workbookParts({ Sheet1: blanked }, { merges: ranges })) : blanked;
}

function halves(random, [header, ...rows]) {
  const at = 1 + random(rows.length - 1);
  const rest = pick(random, [(all) => all, (all) => all.slice(1), (all) => swap(0)(random, all)])([
    header,
    ...rows.slice(at),
  ]);
  return [[header, ...rows.slice(0, at)], rest];
}

/** A blank condition in the settings or the rates means all, so emptying one makes another table, not a disguise. */
const ON_ANY = { rename, addColumn, move: swap(0), mislabel: swap(1), "no header": (_, rows) => rows.slice(1) };
const ON_USAGE = { ...ON_ANY, renameAgain: rename, empty, changeUnit };

const PACKINGS = {
  csv: (_, rows) => [rows],
  merged: (random, rows) => [merge(random, rows, true)],
  pivot: (random, rows) => [merge(random, rows, false)],
  files: halves,
  sheets: (random, rows) => [
    zip(workbookParts(Object.fromEntries(halves(random, rows).map((half, at) => [`Part ${at + 1}`, half])))),
  ],
};

/** Up to three disguises and a packing, with their names. */
export function disguised(random, month) {
  const tables = { ...month };
  const steps = [];
  for (let left = random(4); left > 0; left--) {
    const table = pick(random, ["usage", "usage", "usage", "settings", "rates"]);
    const [name, change] = pick(random, Object.entries(table === "usage" ? ON_USAGE : ON_ANY));
    if (steps.includes(`${table}: no header`)) continue;
    tables[table] = change(random, tables[table]);
    steps.push(`${table}: ${name}`);
  }
  const [packing, pack] = pick(random, Object.entries(PACKINGS));
  const rates = random(5) === 0 ? merge(random, tables.rates, true) : tables.rates;
  return {
    files: { usage: pack(random, tables.usage), settings: tables.settings, rates },
    tables,
    steps: [...steps, packing],
  };
}
