import { spawn } from "node:child_process";
import { once } from "node:events";
import { BROADVIEW, commandFile, sample, tariff, TWO_CUSTOMERS } from "./support";

/** Makes the command's output streams answer as a terminal's do. */
function onTerminal(columns, colours = false) {
  const code = `for (const stream of [process.stdout, process.stderr])
    Object.assign(stream, { isTTY: true, columns: ${columns}, hasColors: () => ${colours} });`;
  const preload = `--import=data:text/javascript,${encodeURIComponent(code)}`;
  return { env: { ...process.env, TERM: "xterm", NODE_OPTIONS: preload } };
}

const widest = (text) => Math.max(...text.split("\n").map((line) => line.length));
const COMMANDS = ["bill", "audit", "dispute", "check", "summarize", "sql", "list", "export", "schema"];

describe.each([80, 100, 120])("at %i columns", (columns) => {
  test.each(["spectrotel-va", "spectrotel-va-totals", "conversent-ri-defaults"])("the bill %s fits", (name) => {
    const { usage, options } = sample(name);
    const { stdout } = tariff(["bill", usage, ...options], onTerminal(columns));
    expect(stdout).toContain("Quantity");
    expect(widest(stdout)).toBeLessThanOrEqual(columns);
  });

  test.each([[["list"]], [["check", "conversent"]]])("%j fills the width and fits", (args) => {
    const width = widest(tariff(args, onTerminal(columns)).stdout);
    expect(width).toBeLessThanOrEqual(columns);
    expect(width).toBeGreaterThan(columns - 15);
  });
});

test("colour is for a terminal, not a pipe", () => {
  const run = (options) => tariff(["bill", "-", ...BROADVIEW], { input: TWO_CUSTOMERS, ...options }).stdout;
  expect(run(onTerminal(80, true))).toContain("\x1b[1mTotal $15.48\x1b[0m");
  expect(run()).not.toContain("\x1b");
});

test("an xlsx is not poured into a terminal", () => {
  const run = tariff(["export", "xo", "--format", "xlsx"], onTerminal(80));
  expect(run).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining("Add --out") });
});

test("a long read shows its progress on a terminal, and then clears it", async () => {
  const child = spawn(process.execPath, [commandFile(), "bill", "-", ...BROADVIEW], onTerminal(80));
  let stderr = "";
  child.stderr.on("data", (text) => (stderr += text));
  child.stdout.resume();
  child.stdin.write(TWO_CUSTOMERS);
  while (stderr === "") {
    await new Promise((resolve) => child.stdin.write("2023-07-03,0288,O,intrastate,1\n".repeat(1000), resolve));
    await new Promise(setImmediate);
  }
  child.stdin.end();
  expect(await once(child, "close")).toEqual([0, null]);
  expect(stderr).toMatch(/\d+ MB read from standard input/);
  expect(stderr.endsWith("\r\x1b[K")).toBe(true);
});

test("--help names every command and the exit codes", () => {
  const { status, stdout } = tariff(["--help"]);
  for (const command of [...COMMANDS, "serve", "deploy"]) expect(stdout).toMatch(new RegExp(`^  ${command} `, "m"));
  expect(stdout).toContain("2  could not run");
  expect(status).toBe(0);
});

test.each(COMMANDS)("%s --help has an example, within 80 columns", (command) => {
  const { stdout } = tariff([command, "--help"]);
  expect(stdout).toMatch(new RegExp(`Examples?:\n  tariff ${command}`));
  expect(widest(stdout)).toBeLessThanOrEqual(80);
});
