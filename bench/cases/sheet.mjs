import { RATES, SETTINGS, TARIFF_ID, usageGrid } from "../data.mjs";
import { mustAgree } from "../measure.mjs";

export async function sheetCase({ calls }) {
  const { measureWorkbench } = await import("../workbench.mjs");
  const rows = Math.ceil(calls / 20);
  const { productMs, baselineMs, productSums, baselineSums } = await measureWorkbench({
    usage: usageGrid(rows),
    tariff: TARIFF_ID,
    settings: SETTINGS,
    rates: RATES,
  });
  const names = Object.keys({ ...productSums, ...baselineSums });
  if (names.length === 0) throw new Error("The workbench gave no sums to compare.");
  for (const name of names)
    mustAgree(name, productSums[name], baselineSums[name], Math.max(baselineSums[name], 1) * 1e-6);
  const ratio = baselineMs / productMs;
  return {
    work: `BILL on ${rows.toLocaleString("en-US")} rows in the workbench`,
    against: "helper columns and SUMIFS there",
    product: { ms: productMs },
    baseline: { ms: baselineMs },
    ratio: `${ratio.toFixed(1)}× faster`,
    target: "at least 20×",
    met: ratio >= 20,
  };
}
