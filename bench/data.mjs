// Made-up calls, factors and interstate rates: September 2023 in Virginia, in no order.
import { closeSync, openSync, writeFileSync } from "node:fs";

export const TARIFF_ID = "spectrotel-va";
const HEADER = ["Date", "Customer", "End office", "Direction", "Calling", "Called", "Seconds", "Route", "Miles"];

export const SETTINGS = [
  ["Setting", "Value"],
  ["Territory", "Verizon"],
  ["PIU originating", "30%"],
  ["PIU terminating", "30%"],
  ["PIU 8YY", "30%"],
  ["PVU customer", "40%"],
  ["PVU company", "10%"],
];

export const RATES = [
  ["Element", "Per", "Rate"],
  ["Interstate access", "minute", 0.0045],
  ["Interstate query", "query", 0.0002],
];

/** The area codes that the calls use, by state. */
export const AREAS = {
  VA: [276, 434, 540, 703, 757, 804],
  NY: [212, 718],
  MD: [301, 410],
  CA: [213, 415],
  TX: [214, 713],
};
export const TOLL_FREE = [800, 833, 844, 855, 866, 877, 888];

const SEED = 20230901;
const FIRST_SERIAL = 45170;
const DAYS = 30;
const CUSTOMERS = ["0222", "0288", "0333", "0432", "5102"];
const USUAL_SPREAD = { customers: CUSTOMERS.length, offices: 20 };
const customerName = (index) => CUSTOMERS[index] ?? String(6000 + index);
const officeName = (index) => `RCMDVA${String(index + 1).padStart(2, "0")}DS0`;
const ELSEWHERE = [AREAS.NY, AREAS.MD, AREAS.CA, AREAS.TX].flat();

/** A function that gives whole numbers below its argument (xorshift32). */
export function seeded(seed) {
  let state = seed;
  return (below) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * below);
  };
}

/** Rows whose Date is a count of seconds into the month. */
function* calls(count, spread = USUAL_SPREAD) {
  const customers = Array.from({ length: spread.customers }, (_, index) => customerName(index));
  const offices = Array.from({ length: spread.offices }, (_, index) => officeName(index));
  const random = seeded(SEED);
  const pick = (items) => items[random(items.length)];
  const phone = (areas) => String(pick(areas) * 1e7 + 2_000_000 + random(8_000_000));
  for (let made = 0; made < count; made++) {
    const [customer, office] = [random(customers.length), random(offices.length)];
    const originating = random(100) < 55;
    const near = phone(AREAS.VA);
    const kind = random(100);
    const far = kind < 5 ? "" : phone(kind < 25 && originating ? TOLL_FREE : kind < 65 ? AREAS.VA : ELSEWHERE);
    yield [
      random(DAYS * 86_400),
      customers[customer],
      offices[office],
      originating ? "Originating" : "Terminating",
      originating ? near : far,
      originating ? far : near,
      (1 + random(6000)) / 10,
      (customer + office) % 3 === 0 ? "Direct" : "Tandem",
      3 + (office % 50),
    ];
  }
}

/** The calls as a worksheet holds them. */
export function usageGrid(count, spread) {
  const grid = [HEADER];
  for (const row of calls(count, spread)) {
    row[0] = FIRST_SERIAL + row[0] / 86_400;
    grid.push(row);
  }
  return grid;
}

function timestamp(seconds) {
  const two = (value) => String(Math.floor(value)).padStart(2, "0");
  return `2023-09-${two(seconds / 86_400 + 1)} ${two((seconds / 3600) % 24)}:${two((seconds / 60) % 60)}:${two(seconds % 60)}`;
}

export function writeCsv(path, rows) {
  writeFileSync(path, rows.map((row) => `${row.join(",")}\n`).join(""));
}

/** The same calls as a switch exports them. `spread` gives other numbers of customers and offices. */
export function writeUsageCsv(path, count, spread) {
  const file = openSync(path, "w");
  let text = `${HEADER.join(",")}\n`;
  for (const row of calls(count, spread)) {
    row[0] = timestamp(row[0]);
    row[6] = row[6].toFixed(1);
    text += `${row.join(",")}\n`;
    if (text.length > 1 << 20) {
      writeFileSync(file, text);
      text = "";
    }
  }
  writeFileSync(file, text);
  closeSync(file);
}
