import { pathToFileURL } from "node:url";
import { BROADVIEW, folderWith } from "./support";

const CALLS = 200_000;
const BAD_ROW = 190_000;

/** Made-up calls of a minute each, in 21 MB. */
function calls() {
  const lines = ["Date,Customer,Direction,Jurisdiction,Seconds,Notes"];
  for (let row = 2; row <= CALLS + 2; row++) {
    const date = row === BAD_ROW ? "never" : `2023-07-${10 + (row % 7)}`;
    lines.push(`${date},0288,originating,intrastate,60,${String(row).padEnd(64, "x")}`);
  }
  return `${lines.join("\n")}\n`;
}

/** Node preloads a script into each thread too. */
const inEachThread = (code) => `
  import { appendFileSync } from "node:fs";
  import { isMainThread, parentPort } from "node:worker_threads";
  if (!isMainThread) { ${code} }`;

let folder;
let alone;
const bill = (threads, preload) =>
  folder.run(["bill", "calls.csv", ...BROADVIEW, "--format", "json", "--threads", threads], {
    env: { ...process.env, NODE_OPTIONS: preload ? `--import=${pathToFileURL(folder.path(preload))}` : "" },
  });

beforeAll(() => {
  folder = folderWith({
    "calls.csv": calls(),
    "count.mjs": inEachThread(`
      const post = parentPort.postMessage.bind(parentPort);
      parentPort.postMessage = (read) => (appendFileSync("billed", (read?.piece.billed ?? 0) + "\\n"), post(read));`),
    "stop.mjs": inEachThread(`throw new Error("No room.");`),
  });
  alone = bill("1");
});

describe("tariff bill --threads", () => {
  test("prints what one thread prints, though other threads read the rows", () => {
    expect(bill("3", "count.mjs")).toEqual(alone);
    // 200,000 minutes at $0.010318.
    expect(JSON.parse(alone.stdout)).toMatchObject({ total: "2063.60", rejected: [{ row: BAD_ROW }] });
    const byThreads = folder.read("billed").trim().split("\n").map(Number);
    expect(byThreads.reduce((sum, count) => sum + count)).toBeGreaterThan(CALLS / 3);
  });

  test("reads on alone when the threads stop, and says so once", () => {
    const { stdout, stderr, status } = bill("3", "stop.mjs");
    expect({ stdout, status }).toEqual({ stdout: alone.stdout, status: alone.status });
    expect(stderr.match(/A thread stopped.*No room\./g)).toHaveLength(1);
  });

  test.each(["0", "two", "1000"])("refuses %s", (count) => {
    expect(bill(count)).toMatchObject({ status: 2, stderr: expect.stringContaining("a whole number from 1 to 64") });
  });
});
