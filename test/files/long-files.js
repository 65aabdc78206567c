// Made-up files of usage, full of what depends on the rows above. `random(n)` gives a whole number below n.
import { csv, ENCODINGS } from "../tables/support";

const pick = (random, items) => items[random(items.length)];
const two = (number) => String(number).padStart(2, "0");
const phone = (random, areas) => `${pick(random, areas)}555${String(100 + random(9000)).padStart(4, "0")}`;

/** The lengths, in tenths of a second, that are compared in a large file with no call ids. */
const COMPARED = Array.from({ length: 6000 }, (_, at) => at).filter((at) => ((at * 10_000) & 0x1f80) === 0x0a80);

const DATES = [
  (day, clock) => `2023-07-${two(day)} ${clock}`,
  (day, clock) => `7/${day}/2023 ${clock}`,
  (day) => `${two(day)}/07/23`,
];

/** Each column's usual values, and those that it has now and then. */
const columnsOf = (random, date, mark) => ({
  Date: [
    () => date(1 + random(12), `${two(random(24))}:${two(random(60))}:${two(random(60))}`),
    () => pick(random, [date(13 + random(15), "09:30:11"), "2023-07-03T02:10:00Z", "July 2023", "soon", ""]),
  ],
  Customer: [
    () => pick(random, ["288", "0432", "Acme", "Total Telecom"]),
    () => pick(random, ["0288", "ACME", "", "Telecom", "Acme Total", "Total", "Café", `C${random(9)}`, "#REF!"]),
  ],
  "End office": [() => pick(random, ["NORTH", "SOUTH"]), () => pick(random, ["north", "", "EAST", "EAST Total"])],
  Territory: [() => "Verizon", () => pick(random, ["Frontier", "VERIZON"])],
  Direction: [() => pick(random, ["Originating", "Terminating"]), () => pick(random, ["Termination", "", "up"])],
  Calling: [() => phone(random, [804, 703]), () => pick(random, ["", "anonymous", "8.04E+09", phone(random, [212])])],
  Called: [() => phone(random, [757, 212, 800]), () => pick(random, ["", "1001"])],
  Seconds: [
    () => String(mark ? pick(random, COMPARED) / 10 : 1 + random(600)).replace(".", mark),
    () => pick(random, ["1,234", "1.234", `7${mark}5`, "3:25", "0", "", "-4", "90000", "900000000", "45035996274"]),
  ],
  Miles: [() => pick(random, ["3", "12"]), () => pick(random, ["1,250", "", "far", String(random(50))])],
  Queries: [() => String(random(2)), () => pick(random, ["1,000", "x", "7"])],
  Calls: [() => "1", () => pick(random, ["1,000", "x", "", "4"])],
  "Call id": [(at) => `id-${at}`, (at) => pick(random, [`id-${random(at + 1)}`, "", "é"])],
  Status: [() => "ANSWERED", () => "NO ANSWER"],
  "Call type": [() => "voice", () => pick(random, ["local", "SMS", "other", "intraMTA"])],
  "Charge number": [() => phone(random, [804]), () => ""],
  Rejected: [() => "", () => pick(random, ["3", "x"])],
  Warning: [() => "", () => "[column] A column was in doubt."],
  Notes: [
    () => pick(random, ["", "", "fine", "two\nlines"]),
    () => pick(random, ['say "hi"\nthen', '"\n"', "a\r\nb\n", "\n,,,,,,,,,,,,,,,,,,,,\n,,,,,,,,,,,,,,,,,,,,", "void"]),
  ],
});

const SETTINGS = [
  ["Repeated calls", "skip"],
  ["Local calls", "skip"],
  ["Unanswered calls", "skip"],
  ["Subtotal rows", "bill"],
  ["Subtotal rows", "skip"],
  ["Blank labels", "fill"],
  ["Unplaced numbers", "reject"],
  ["Time zone", "Central"],
  ["Time zone", "+05:30"],
  ["Date order", "day first"],
  ["Direction", "terminating"],
  ["Direction", "originating", "0288"],
];

/** One row in `rarity` is odd. `names` are the columns, if they are not to be left to chance. */
export function longFile(random, count, rarity, names) {
  const separator = pick(random, [",", ",", ";", "\t"]);
  const lineEnd = pick(random, ["\n", "\n", "\r\n"]);
  const columns = columnsOf(random, pick(random, DATES), pick(random, ["", ".", ".", ","]));
  const isNeeded = (name) => ["Date", "Direction", "Seconds"].includes(name);
  const header = names ?? Object.keys(columns).filter((name) => isNeeded(name) || random(5) < 3);
  const line = (cells) => csv([cells], separator, lineEnd);
  const only = (values) => line(header.map((name) => values[name] ?? ""));
  const lines = [line(["Usage report"]), line(header)].slice(random(2));
  const above = [...lines];
  let [all, sinceSubtotal] = [0, 0];
  const subtotal = () => [sinceSubtotal, (sinceSubtotal = 0)][0];
  const oddLines = [
    () => pick(random, above),
    () => lineEnd,
    () => line(["Carried over"]),
    () => line(["Page two"]) + line(header),
    () => lines.slice(-1 - random(4)).join(""),
    () => only({ Date: "Total", Seconds: subtotal() }),
    () => only({ Seconds: pick(random, [all, 5]) }),
    () => only({ Date: "2023-07-01", Direction: "Originating", Seconds: pick(random, [subtotal, () => all])() }),
    () => lines.at(-1).replace(separator, `${separator}"`),
    () => lines.at(-1).replace(lineEnd, pick(random, [`${separator}x${lineEnd}`, separator + lineEnd, "\r"])),
    () => line(lines.at(-1).split(separator).slice(0, 3)),
  ];
  for (let at = 0; at < count; at++) {
    const odd = random(rarity) === 0 ? pick(random, header) : undefined;
    const cells = header.map((name) => columns[name][Number(name === odd)](at));
    const seconds = Number(cells[header.indexOf("Seconds")].replace(",", ".")) || 0;
    all += seconds;
    sinceSubtotal += seconds;
    lines.push(line(cells));
    if (random(4 * rarity) === 0) lines.push(pick(random, oddLines)());
  }
  const text = lines.join("") + pick(random, ["", "", line(["End of report"]), lines.at(-1).slice(0, 25)]);
  return ENCODINGS[pick(random, ["UTF-8", "UTF-8", "Windows-1252", "UTF-16LE"])](text);
}

export const someSettings = (random) => [
  ["Setting", "Value", "Customer"],
  ...new Map(SETTINGS.filter(() => random(9) === 0).map((row) => [row[0] + row[2], row])).values(),
];

/** EMI records of calls and of queries, with a pack's header now and then. */
export function emiFile(random, count) {
  const record = () => {
    const id = pick(random, ["110101", "110101", "110105", "110125", "202201"]);
    const numbers = `00${phone(random, [804])}00000${phone(random, [703, 212, 800])}`;
    const time = `000${random(2)}${two(random(60))}${random(10)}`;
    return `${id}2307${two(1 + random(28))}${numbers}${1 + random(2)}000000288${"0".repeat(11)}${time}`.padEnd(
      210,
      "0",
    );
  };
  return Buffer.from(Array.from({ length: count }, record).join("\n"));
}
