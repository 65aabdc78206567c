// Files as vendors write them and as people keep them. The calls are made up, and the figures were computed apart.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { billRecord } from "../../src/billing/bill-record";
import { readBill } from "../../src/cli/io/read-bill";
import { readTableFile } from "../../src/files/read";
import { TARIFF } from "../../src/functions";
import { linesOf, totalOf } from "../billing/support";

const CASES = join(__dirname, "../support/acceptance");

function caseIn(kind, folder) {
  const path = join(CASES, kind, folder);
  const file = (table) =>
    readdirSync(path)
      .filter((name) => name.startsWith(`${table}.`))
      .map((name) => join(path, name))[0];
  const expected = JSON.parse(readFileSync(file("expected"), "utf8"));
  return {
    expected,
    tariff: expected.tariff,
    usage: [file("usage")],
    settings: file("settings"),
    rates: file("rates"),
  };
}

/** Minutes by direction, traffic and jurisdiction, and queries. Every element of a kind has the same quantity. */
function quantities(lines) {
  const byKind = (unit) => {
    const own = [...lines].filter((line) => line.unit === unit && Number(line.quantity) > 0);
    return Object.fromEntries(
      own.map((line) => [`${line.direction} ${line.traffic} ${line.jurisdiction}`, String(Number(line.quantity))]),
    );
  };
  return {
    minutes: byKind("minute"),
    queries: Object.values(byKind("query")).reduce((sum, one) => sum + Number(one), 0),
  };
}

function expectRight({ total, lines }, expected) {
  if (expected.total) expect(total).toBe(expected.total);
  else expect(quantities(lines)).toEqual({ minutes: expected.minutes, queries: expected.queries });
}

/** The only cases with anything left in doubt or out. The first is billed as recorded, which its case allows. */
const FLAGGED = {
  "unanswered-calls": "unanswered calls",
  "merged-rates": "ceiling",
  "calls-between-extensions": "local calls",
  "voip-direction-reversed": "direction",
};

describe.each(readdirSync(join(CASES, "files")))("%s", (folder) => {
  const { expected, ...inputs } = caseIn("files", folder);
  const isRight = folder !== "unanswered-calls";

  test(`as files: ${expected.why}`, async () => {
    const bill = billRecord(await readBill(inputs));
    expect(bill.warnings.map(({ kind }) => kind)).toEqual(FLAGGED[folder] ? [FLAGGED[folder]] : []);
    expect(bill.rejectedCount).toBe(folder === "impossible-call-length" ? 1 : 0);
    if (isRight) expectRight(bill, expected);
  });

  // A range is one sheet.
  if (folder === "continuation-sheet") return;
  test("as ranges", async () => {
    const range = (path) => path && readTableFile({ name: path, bytes: [readFileSync(path)] });
    const cells = TARIFF.BILL(
      inputs.tariff,
      ...(await Promise.all([inputs.usage[0], inputs.settings, inputs.rates].map(range))),
    );
    const lines = linesOf(cells).map((line) =>
      Object.fromEntries(Object.entries(line).map(([key, value]) => [key.toLowerCase(), value])),
    );
    expect(cells.filter((row) => row[10] === "warning")).toHaveLength(FLAGGED[folder] ? 1 : 0);
    if (isRight) expectRight({ total: totalOf(cells).toFixed(2), lines }, expected);
  });
});

test.each(readdirSync(join(CASES, "bills")))("the clean bill %s has no warning", async (folder) => {
  const { expected, ...inputs } = caseIn("bills", folder);
  const { total, warnings } = billRecord(await readBill(inputs));
  expect({ total, warnings }).toEqual({ total: expected.total, warnings: [] });
});
