import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { replaceFileUnlessStopped } from "../../src/cli/io/replace-file";
import { jsonParts } from "../../src/cli/terminal/json";
import { inPieces, mapped } from "../../src/values/sequence";
import { BROADVIEW, commandFile, csv, folderWith } from "./support";

/** At $0.010318 a minute, each of these customers has one line of $10.32. */
const usageFor = (customers) =>
  csv("Date,Customer,Direction,Jurisdiction,Minutes") +
  Array.from({ length: customers }, (_, at) => `2023-07-03,C${at},originating,intrastate,1000\n`).join("");

test("JSON in parts is the text that JSON.stringify gives", () => {
  fc.assert(
    fc.property(fc.dictionary(fc.string(), fc.jsonValue()), (record) => {
      expect([...jsonParts(record)].join("")).toBe(`${JSON.stringify(record, null, 2)}\n`);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("A list's items are made only as the pieces are taken", () => {
  const make = jest.fn((at) => ({ at }));
  const pieces = inPieces(jsonParts({ lines: mapped([...Array(20_000).keys()], make) }));
  const first = pieces.next().value;
  expect(make.mock.calls.length).toBeLessThan(5000);
  expect(JSON.parse(first + [...pieces].join("")).lines).toEqual(Array.from({ length: 20_000 }, (_, at) => ({ at })));
});

test("Content that fails halfway leaves the file as it was, and no draft", async () => {
  const folder = folderWith({ "bill.csv": "good" });
  function* content() {
    yield "half";
    throw new Error("halfway");
  }
  await expect(replaceFileUnlessStopped(folder.path("bill.csv"), content())).rejects.toThrow("halfway");
  expect([folder.names(), folder.read("bill.csv")]).toEqual([["bill.csv"], "good"]);
});

test("A bill of many pieces has each line once, in a file and on standard output", () => {
  const folder = folderWith({ "usage.csv": usageFor(3000) });
  const args = ["bill", "usage.csv", ...BROADVIEW];
  const { stdout } = folder.run([...args, "--format", "csv"]);
  expect(stdout.match(/^C\d+(?=,.*,10\.32,)/gm)).toEqual(Array.from({ length: 3000 }, (_, at) => `C${at}`));
  expect(folder.run([...args, "--out", "bill.csv"]).stderr).toContain("$30,960.00");
  expect(folder.read("bill.csv")).toBe(stdout);
});

(process.platform === "win32" ? test.skip : test)(
  "Ctrl+C during the writing leaves no draft and no half file",
  async () => {
    const folder = folderWith({ "usage.csv": usageFor(40_000), "bill.json": "good" });
    const args = [commandFile(), "bill", "usage.csv", ...BROADVIEW, "--out", "bill.json"];
    const child = spawn(process.execPath, args, { cwd: folder.path("."), stdio: "ignore" });
    const ended = once(child, "exit");
    while (child.exitCode === null && folder.names().length === 2) await setTimeout(1);
    child.kill("SIGINT");
    await ended;
    expect(folder.names()).toEqual(["bill.json", "usage.csv"]);
    // On a busy machine the signal may come when the file is already whole.
    const text = folder.read("bill.json");
    expect(text === "good" || JSON.parse(text).lines.length === 40_000).toBe(true);
  },
);

test("The command's limit follows its heap, and says how to raise it", () => {
  const invoice = csv("Element,Quantity,Rate,Amount") + "Switched access,1000,0.010318,10.32\n".repeat(30_000);
  const folder = folderWith({ "usage.csv": usageFor(1), "invoice.csv": invoice });
  const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=100 --max-semi-space-size=16" };
  const { status, stdout, stderr } = folder.run(["audit", "invoice.csv", "--usage", "usage.csv", ...BROADVIEW], {
    env,
  });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/The invoice has more than 14,000 lines.*--max-old-space-size=2048/);
});
