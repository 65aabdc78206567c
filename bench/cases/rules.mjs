// The cases that time one rule over many rows: spilled over ranges, or called once for each row.
import { inTurn, projectFile, runProcess } from "../measure.mjs";

const SIDE = projectFile("bench/cases/rules-side.mjs");

/** Working in decimals and wording every row's steps takes 4.7 times as long as the loop, or more. This is a fifth of that. */
const MOST = 0.9;

export const ruleCase =
  (name, shape) =>
  ({ calls, runs, library }) => {
    const rows = Math.ceil(calls / 10);
    const digests = new Set();
    const side = (args) => () => {
      const { peakMb, stdout } = runProcess(SIDE, [name, shape, rows, ...args]);
      const { ms, digest } = JSON.parse(stdout);
      digests.add(digest);
      return { ms, peakMb };
    };
    const { product, baseline } = inTurn(runs, side([library]), side([]));
    if (digests.size > 1) throw new Error(`${name} and the loop disagree on some row.`);
    const ratio = product.ms / baseline.ms;
    return {
      work: `${name} ${shape === "range" ? "over a range of" : "called for each of"} ${rows.toLocaleString("en-US")} rows`,
      against: "a decimal.js loop of the bare formula",
      product,
      baseline,
      ratio: `${ratio.toFixed(2)}× its time`,
      target: `at most ${MOST}×`,
      met: ratio <= MOST,
    };
  };
