import { deserialize, serialize } from "node:v8";
import fc from "fast-check";
import { openText } from "../../src/files/read/text/file";
import { readShared } from "../../src/files/read/threads/share";
import { blockReader } from "../../src/files/read/threads/task";
import { readSettings } from "../../src/tables/settings";
import { UsageReader } from "../../src/tables/usage/reader";
import { History } from "../../src/tables/usage/repeats/history";
import { pieces, RUNS, seeded, VIRGINIA } from "../tables/support";
import { emiFile, longFile, someSettings } from "./long-files";

const REVISED = {
  ...VIRGINIA,
  revisions: [{ from: "2023-07-06", piu: { ...VIRGINIA.piu, splitsAllTerminating: { section: "1" } } }],
};

/** Set THREAD_RUNS to try more files. */
const numRuns = Number(process.env.THREAD_RUNS ?? 120);

/** Stands in for a host's threads. What passes between them is copied, as a message is. */
function threadsOf(random, blockBytes, mostGroups = Infinity) {
  const posted = (value) => deserialize(serialize(value));
  const count = 1 + random(4);
  let readers;
  return {
    blockBytes,
    mostBlocks: 1 + random(6),
    mostGroups,
    areWorthIt: () => true,
    begin: (start) => (readers = Array.from({ length: count }, (_, at) => blockReader(posted(start), at))),
    read: async (block) => posted(readers[random(count)](block)),
    stop: () => (readers = undefined),
  };
}

/** All that reading some files comes to, and how many of their rows the main reader read itself. */
async function read(files, { tariff = VIRGINIA, settings, threads, sizes, isLarge = true }) {
  const { reading } = readSettings(settings);
  const history = new History();
  const results = [];
  let rowsAlone = 0;
  try {
    for (const [at, file] of files.entries()) {
      const text = await openText(pieces(file, sizes));
      const reader = new UsageReader(text.opening, tariff, reading, { name: `${at}.csv`, history, isLarge });
      const add = reader.rows.add.bind(reader.rows);
      reader.rows.add = (row) => (rowsAlone++, add(row));
      const doubts = await (threads ? readShared(text, reader, threads) : text.read(reader));
      results.push({ sample: reader.sample.rows, usage: reader.finish(text.separator === ";"), doubts });
    }
  } catch (error) {
    if (error.code !== "#VALUE!") throw error;
    results.push(error.message);
  }
  return { results, rowsAlone };
}

/** Returns how many rows there were, and how many of them the threads read. */
async function expectAlike(random, files, options, blockBytes = 200 + random(6000)) {
  const alone = await read(files, options);
  const sizes = [1 + random(5000), 1 + random(50_000)];
  const shared = await read(files, { ...options, sizes, threads: threadsOf(random, blockBytes, options.mostGroups) });
  expect(shared.results).toEqual(alone.results);
  return { ...shared, rows: alone.rowsAlone, rowsShared: alone.rowsAlone - shared.rowsAlone };
}

describe("a file that is read on several threads", () => {
  test("gives all that one thread gives, wherever it is cut", async () => {
    let [all, shared] = [0, 0];
    const property = fc.asyncProperty(fc.noShrink(fc.noBias(fc.integer())), async (seed) => {
      const random = seeded(seed);
      const first = longFile(random, 50 + random(700), [5, 20, 100][random(3)]);
      const files = [[first], [first], [first], [first, first], [first, longFile(random, 200, 20)]][random(5)];
      const options = {
        tariff: random(4) ? VIRGINIA : REVISED,
        settings: someSettings(random),
        isLarge: random(9) > 0,
        mostGroups: random(9) ? Infinity : random(200),
      };
      const { rows, rowsShared } = await expectAlike(random, files, options);
      if (options.mostGroups < Infinity) return;
      all += rows;
      shared += rowsShared;
    });
    await fc.assert(property, { ...RUNS, numRuns });
    // These files are so odd that the threads read about a quarter. With none, the property would prove nothing.
    expect(shared / all).toBeGreaterThan(0.15);
  });

  test.each([
    ["calls", ["Date", "Customer", "End office", "Direction", "Calling", "Called", "Seconds", "Miles"]],
    ["calls with ids", ["Call id", "Date", "Direction", "Calling", "Called", "Seconds", "Status"]],
    ["rows with no phone number", ["Date", "Customer", "Direction", "Seconds", "Calls"]],
    ["notes of several lines", ["Date", "Direction", "Calling", "Called", "Notes", "Seconds"]],
  ])("is nearly all read by the threads when it holds %s", async (_, header) => {
    const random = seeded(7);
    const { rows, rowsShared } = await expectAlike(random, [longFile(random, 4000, 2 ** 30, header)], {}, 4000);
    expect(rowsShared / rows).toBeGreaterThan(0.9);
  });

  test("goes back to one thread once its groups are many, and the next file starts the threads again", async () => {
    const file = (stem) =>
      Buffer.from(
        `Date,Direction,Calling,Called,Seconds,Customer\n${Array.from({ length: 1000 }, (_, at) => `2023-07-03,O,8045550101,7035550102,60,${stem}${at}\n`).join("")}`,
      );
    const { rowsShared } = await expectAlike(seeded(5), [file("A"), file("B")], { mostGroups: 400 }, 1000);
    expect(rowsShared).toBeGreaterThan(500);
    expect(rowsShared).toBeLessThan(850);
  });

  test("may hold EMI records", async () => {
    const random = seeded(11);
    const { rows, rowsShared, results } = await expectAlike(random, [emiFile(random, 900)], {}, 4000);
    expect(results[0].usage).toMatchObject({ rowsRead: 900, rejectedCount: 0 });
    expect(rowsShared / rows).toBeGreaterThan(0.9);
  });

  test("takes the order of its dates from a late row, and numbers rows past quoted line ends", async () => {
    const call = (date, id) => `${date},O,8045550101,7035550102,60,"call\n${id}",${id}\n`;
    const calls = Array.from({ length: 1000 }, (_, at) => call(at === 900 ? "25/07/2023" : "03/07/2023", `a${at}`));
    calls[700] = call("03/07/2023", "a300");
    calls[800] = call("never", "b");
    const file = Buffer.from(`Date,Direction,Calling,Called,Seconds,Notes,Call id\n${calls.join("")}`);
    const { results, rowsShared } = await expectAlike(seeded(3), [file], {}, 2000);
    const [{ usage }] = results;
    expect(rowsShared).toBeGreaterThan(700);
    // Each call takes two lines, under one of header.
    expect(usage.assumptions.join()).toMatch(/day first, as "25\/07\/2023" in row 1802/);
    expect(usage.rejected.map(({ row }) => row)).toEqual([1602]);
    expect(usage.warnings.map(({ text }) => text).join()).toMatch(/row 1402: "a300"\) repeats a call id.* row 602/);
  });
});

describe("what a thread cannot tell by itself", () => {
  const HEADER = "Customer,Date,Direction,Seconds,Notes\n";
  const calls = (count, end = "") => `288,03/07/2023,Terminating,600,${end}\n`.repeat(count);

  test.each([
    ["a long run of titles", `${"Usage report\n".repeat(60)}${HEADER}${calls(200)}`, /"row":60,"reason":"a title"/],
    [
      "a title that comes again",
      `Usage report\n${HEADER}${calls(150)}Usage report\n${calls(150)}`,
      /"row":153,"reason":"a title"/,
    ],
    ["remarks among calls", HEADER + calls(100) + `Carried over\n${calls(2)}`.repeat(50), /"rejectedCount":50\b/],
    [
      "a sum of all the rows above, 50 seconds off",
      `${HEADER}${calls(1000)}288,03/07/2023,Terminating,600050,\n`,
      /subtotals.*row 1002/,
    ],
    [
      "a date that a late row puts on the other side of a revision",
      `${HEADER}${calls(150)}${calls(1).replace("03/07", "10/06")}${calls(150)}${calls(1).replace("03/07", "25/06")}`,
      /rule for terminating calls depends on the date/,
    ],
    [
      "a count of skipped rows whose decimal mark an earlier one shows",
      `${HEADER.trim()},Rejected,Skipped,Reason\n${["0", '"1,000.0"', '"2,000"'].map((count) => calls(90, ",0,0,") + calls(1, `,0,${count},`)).join("")}`,
      /2,000 rows skipped/,
    ],
    [
      "a late name in Windows-1252",
      `${HEADER}${calls(1001)}${calls(1).replace("288", "Café")}${calls(150)}`,
      /"guessedText":"Café"/,
    ],
    [
      "quoted lines that look like rows, once the rows are narrower",
      HEADER + calls(150, ",,,,,") + calls(20) + calls(1, '"a\nb,c,d,e,f"').concat(calls(1)).repeat(30),
      /"rejectedCount":60\b/,
    ],
  ])("is settled as on one thread: %s", async (_, text, expected) => {
    for (let blockBytes = 200; blockBytes < 900; blockBytes += 97) {
      const files = [Buffer.from(text, "latin1")];
      const { results, rowsShared } = await expectAlike(seeded(blockBytes), files, { tariff: REVISED }, blockBytes);
      expect(JSON.stringify(results, (_key, value) => (typeof value === "bigint" ? "" : value))).toMatch(expected);
      expect(rowsShared).toBeGreaterThan(0);
    }
  });
});
