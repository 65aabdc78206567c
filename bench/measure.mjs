import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const PEAK_MEMORY = new URL("peak-memory.mjs", import.meta.url).href;

/** A path from the project's root. */
export const projectFile = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Runs a script in a process of its own, and gives its time from start to exit, its peak memory and its output. */
export function runProcess(script, args) {
  const start = performance.now();
  const { status, error, output } = spawnSync(process.execPath, ["--import", PEAK_MEMORY, script, ...args], {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  const ms = performance.now() - start;
  if (status !== 0) throw new Error(`${script} ${args.join(" ")} failed: ${error?.message ?? output[2]}`);
  return { ms, peakMb: (Number(output[3]) * 1024) / 1e6, stdout: output[1] };
}

/** The median time and the highest peak of several runs. */
function typical(runs) {
  const times = runs.map(({ ms }) => ms).sort((a, b) => a - b);
  const middle = (times.length - 1) / 2;
  return {
    ms: (times[Math.floor(middle)] + times[Math.ceil(middle)]) / 2,
    peakMb: Math.max(...runs.map(({ peakMb }) => peakMb)),
  };
}

/** Runs the two in turn, so that a change in the machine's load falls on both. */
export function inTurn(count, product, baseline) {
  const pairs = Array.from({ length: count }, () => [product(), baseline()]);
  return { product: typical(pairs.map(([run]) => run)), baseline: typical(pairs.map(([, run]) => run)) };
}

export function mustAgree(what, product, baseline, tolerance) {
  if (!(Math.abs(product - baseline) <= tolerance)) {
    throw new Error(`The product and the baseline disagree on ${what}: ${product} against ${baseline}.`);
  }
}

export function compared({ runs }, larger, smaller, most, words) {
  const { product, baseline } = inTurn(runs, larger, smaller);
  const ratio = product.ms / baseline.ms;
  return {
    ...words,
    product,
    baseline,
    ratio: `${ratio.toFixed(1)}× the time`,
    target: `at most ${most}×`,
    met: ratio <= most,
  };
}
