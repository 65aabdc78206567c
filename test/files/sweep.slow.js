import { gzipSync } from "node:zlib";
import { csv, ENCODINGS, fromFile, secondsBy, serial } from "../tables/support";

const CALLS = [
  { day: "2023-06-30", hour: 23, customer: "Café d’Été", tenths: 12345 },
  { day: "2023-07-01", hour: 0, customer: 'Acme, "East"; A|B', tenths: 5 },
  { day: "2023-07-01", hour: 12, customer: "Café d’Été", tenths: 600 },
  { day: "2023-07-01", hour: 13, customer: "Café d’Été", tenths: 12345678 },
];
const SUMS = {
  "2023-06-30 Café d’Été": "1234.5",
  '2023-07-01 Acme, "East"; A|B': "0.5",
  "2023-07-01 Café d’Été": "1234627.8",
};

const two = (number) => String(number).padStart(2, "0");
const MONTHS = { "06": "June", "07": "July" };
const DATES = {
  ISO: ({ y, m, d }) => `${y}-${m}-${d}`,
  "ISO with a time": ({ y, m, d, hour }) => `${y}-${m}-${d}T${two(hour)}:30:15.250`,
  UTC: ({ y, m, d, hour }) => new Date(Date.UTC(y, m - 1, d, hour + 4, 30)).toISOString(),
  US: ({ y, m, d, hour }) => `${+m}/${+d}/${y} ${hour % 12 || 12}:30 ${hour < 12 ? "AM" : "PM"}`,
  "day first": ({ y, m, d, hour }) => `${d}.${m}.${y} ${two(hour)}:30`,
  "month names": ({ y, m, d }) => `${MONTHS[m]} ${+d}, ${y}`,
  "short month names": ({ y, m, d }) => `${d}-${MONTHS[m].slice(0, 3)}-${y.slice(2)}`,
  serials: ({ y, m, d, hour }) => String(serial(`${y}-${m}-${d}`) + hour / 24),
};

const inLocale = (locale) => (tenths) => (tenths / 10).toLocaleString(locale);
const NUMBERS = {
  plain: (tenths) => String(tenths / 10),
  "decimal comma": (tenths) => String(tenths / 10).replace(".", ","),
  "grouped by commas": inLocale("en-US"),
  "grouped by points": inLocale("de-DE"),
  "grouped by spaces": (tenths) => inLocale("fr-FR")(tenths).replace(/\s/g, "\u00a0"),
  exponent: (tenths) => (tenths / 10).toExponential(),
  clock: (tenths) =>
    `${Math.floor(tenths / 36000)}:${two(Math.floor(tenths / 600) % 60)}:${two(Math.floor(tenths / 10) % 60)}.${tenths % 10}`,
};

function spelled(writeDate, writeNumber) {
  const rows = CALLS.map(({ day, hour, customer, tenths }) => {
    const [y, m, d] = day.split("-");
    return [writeDate({ y, m, d, hour }), customer, "O", writeNumber(tenths)];
  });
  return [["Date", "Customer", "Direction", "Seconds"], ...rows];
}

const LINE_ENDS = ["\n", "\r\n", "\r"];

describe.each(Object.entries(ENCODINGS))("%s", (_, encode) => {
  test.each([",", ";", "\t", "|"])("with %j gives the clean sums in every spelling", async (separator) => {
    let turn = 0;
    for (const [dates, writeDate] of Object.entries(DATES)) {
      for (const [numbers, writeNumber] of Object.entries(NUMBERS)) {
        const bytes = encode(csv(spelled(writeDate, writeNumber), separator, LINE_ENDS[turn % 3]));
        const usage = await fromFile(turn++ % 5 === 0 ? gzipSync(bytes) : bytes);
        const found = { dates, numbers, sums: secondsBy(usage, "day", "customer"), rowsRead: usage.rowsRead };
        expect(found).toEqual({ dates, numbers, sums: SUMS, rowsRead: CALLS.length });
      }
    }
  });
});
