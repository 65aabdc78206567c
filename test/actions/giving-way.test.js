// The clock is made up, so these show that long work lets other events in, and not how long it takes.
import { usageOrRefusal } from "../../src/actions/usage/usage-read";
import { gunzip } from "../../src/files/read/gzip";
import { readSettings } from "../../src/tables/settings";
import { makingTotals } from "../../src/tables/totals";
import { readingUsage, readUsage } from "../../src/tables/usage/read";
import { paced } from "../../src/values/work";
import { VIRGINIA } from "../tables/support";

const { reading } = readSettings(undefined);
const HEADER = ["Date", "Customer", "End office", "Direction", "Seconds"];
const calls = (count) => Array.from({ length: count }, (_, at) => ["2023-07-03", `C${at}`, "NORTH", "Originating", 60]);

let clock = 1e9;
beforeEach(() => jest.spyOn(performance, "now").mockImplementation(() => (clock += 1000)));
afterEach(() => jest.restoreAllMocks());

/** A click on Cancel, which waits its turn among the page's events. */
function cancelled() {
  const controller = new AbortController();
  setImmediate(() => controller.abort(new Error("Cancel was heard.")));
  return controller.signal;
}

test("Cancel is heard while a sheet's rows are read, before the last of them", async () => {
  const grid = [HEADER, ...calls(5000), "not a row"];
  const read = (signal) => usageOrRefusal(readingUsage(grid, VIRGINIA, reading), signal);
  expect((await read(new AbortController().signal)).refusal).toMatch(/^Row 5002 of usage is not a row/);
  await expect(read(cancelled())).rejects.toThrow("Cancel was heard.");
});

test("Cancel is heard while totals are made, and totals made with pauses are whole", async () => {
  const usage = readUsage([HEADER, ...calls(5000)], VIRGINIA, reading);
  await expect(paced(makingTotals([usage]), cancelled())).rejects.toThrow("Cancel was heard.");
  const [header, ...rows] = await paced(makingTotals([usage]));
  expect(new Set(rows.map((row) => row[header.indexOf("Customer")])).size).toBe(5000);
  expect(rows.reduce((sum, row) => sum + row[header.indexOf("Seconds")], 0)).toBe(300_000);
});

test("Cancel is heard between the chunks of an inflater that answers at once, as a browser's does", async () => {
  jest.spyOn(globalThis, "DecompressionStream").mockImplementation(() => new TransformStream());
  const signal = cancelled();
  const heard = [];
  for await (const chunk of gunzip(Array(20).fill(Uint8Array.of(1)))) heard.push([chunk[0], signal.aborted]);
  expect([heard.length, heard[0], heard.at(-1)]).toEqual([20, [1, false], [1, true]]);
});
