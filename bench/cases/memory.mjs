import { inTurn, mustAgree, projectFile, runProcess } from "../measure.mjs";

const SIDE = projectFile("bench/cases/memory-side.mjs");

/** The loop rounds nothing, so it is held against quantity × rate over the bill's lines. */
function unroundedCharge([header, ...rows]) {
  const [quantity, rate, status] = ["Quantity", "Rate", "Status"].map((name) => header.indexOf(name));
  return rows.filter((row) => row[status] === "priced").reduce((total, row) => total + row[quantity] * row[rate], 0);
}

export function memoryCase({ calls, runs, library }) {
  const results = {};
  const side = (name, args) => () => {
    const { peakMb, stdout } = runProcess(SIDE, [String(calls), ...args]);
    const { ms, result } = JSON.parse(stdout);
    results[name] = result;
    return { ms, peakMb };
  };
  const { product, baseline } = inTurn(runs, side("bill", [library]), side("loop", []));
  mustAgree("the charge", unroundedCharge(results.bill), Number(results.loop), 0.0001);
  const ratio = baseline.ms / product.ms;
  return {
    work: `BILL on ${calls.toLocaleString("en-US")} rows in memory`,
    against: "a decimal.js loop that prices each row",
    product,
    baseline,
    ratio: `${ratio.toFixed(1)}× faster`,
    target: "at least 6×",
    met: ratio >= 6,
  };
}
