// node memory-side.mjs CALLS [LIBRARY]: makes the rows, then times one call of the library's BILL, or else of the loop.
import { pathToFileURL } from "node:url";
import { priceEachRow } from "../baselines/decimal-loop.mjs";
import { RATES, SETTINGS, TARIFF_ID, usageGrid } from "../data.mjs";

const [calls, library] = process.argv.slice(2);
const usage = usageGrid(Number(calls));
const { TARIFF } = library ? await import(pathToFileURL(library).href) : {};

const start = performance.now();
const result = TARIFF ? TARIFF.BILL(TARIFF_ID, usage, SETTINGS, RATES) : priceEachRow(usage);
console.log(JSON.stringify({ ms: performance.now() - start, result }));
