// BILL in the workbench's engine, against the sheet that an analyst would build there without it.
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { buildSync } from "esbuild";
import { AREAS, TOLL_FREE } from "./data.mjs";
import { projectFile } from "./measure.mjs";

const WARM_UP_ROWS = 500;

/** Univer's packages mix module formats in a way that only a bundler resolves. */
function loadEngine() {
  const { outputFiles } = buildSync({
    stdin: {
      contents: 'export * from "./headless"; export { writeEntries } from "./adapter/write";',
      resolveDir: projectFile("src/workbench"),
    },
    bundle: true,
    platform: "node",
    mainFields: ["module", "main"],
    write: false,
  });
  const bundle = { exports: {} };
  compileFunction(outputFiles[0].text, ["module", "require"])(bundle, createRequire(import.meta.url));
  return bundle.exports;
}

const formulas = (...texts) => texts.map((text) => ({ formula: `=${text}` }));
const corner = (sheet, column = 0, row = 0) => ({ sheet, row, column });
const sumName = (...parts) => parts.join(", ");
const key = (...parts) => parts.join('&"/"&');
const distinct = (usage, column) => [...new Set(usage.slice(1).map((row) => row[column]))];

function withBill({ usage, tariff, settings, rates }) {
  const tables = `Usage!A1:I${usage.length},Settings!A1:B${settings.length},Rates!A1:C${rates.length}`;
  return {
    inputs: { Usage: usage, Settings: settings, Rates: rates },
    blocks: [[corner("Result"), [formulas(`TARIFF.BILL("${tariff}",${tables})`)]]],
    // Each element that prices a share repeats that share's quantity.
    sums: ([, ...lines]) =>
      lines
        .filter(([, , , , , , , unit]) => unit === "minute" || unit === "query")
        .map(([customer, office, direction, traffic, jurisdiction, , quantity, unit]) => [
          sumName(customer, office, direction, traffic, jurisdiction, unit),
          quantity,
        ]),
  };
}

/** Columns J to M beside each call: the two states, the group's key, and the minutes. One key makes SUMIFS far faster than four criteria. */
function helperColumns(row, areaCount) {
  const state = (cell) => `IFERROR(VLOOKUP(VALUE(LEFT(${cell},3)),Areas!$A$1:$B$${areaCount},2,FALSE),"")`;
  const [from, to] = [`J${row}`, `K${row}`];
  const kind = `IF(${to}="8YY","8YY",IF(OR(${from}="",${to}=""),"unknown",IF(${from}=${to},"intrastate","interstate")))`;
  return formulas(state(`E${row}`), state(`F${row}`), key(`B${row}`, `C${row}`, `D${row}`, kind), `G${row}/60`);
}

/** Each share, with its formula over a row's five sums (D to H) and the factors in Settings. */
function shares(row, factors, direction) {
  const [piu, piu8yy] = [factors(`PIU ${direction}`), factors("PIU 8YY")];
  const pvu = `(${factors("PVU customer")}+${factors("PVU company")}*(1-${factors("PVU customer")}))`;
  const intrastate = `(E${row}+F${row}*(1-${piu}))`;
  return {
    "non-8YY, interstate, minute": `D${row}+F${row}*${piu}`,
    "non-8YY, intrastate, minute": `${intrastate}*(1-${pvu})`,
    "non-8YY, intrastate VoIP, minute": `${intrastate}*${pvu}`,
    "8YY, interstate, minute": `G${row}*${piu8yy}`,
    "8YY, intrastate, minute": `G${row}*(1-${piu8yy})*(1-${pvu})`,
    "8YY, intrastate VoIP, minute": `G${row}*(1-${piu8yy})*${pvu}`,
    "8YY, interstate, query": `H${row}*${piu8yy}`,
    "8YY, intrastate, query": `H${row}*(1-${piu8yy})`,
  };
}

/** It stops at the quantities that BILL goes on to price, which favours it. */
function byHand({ usage, settings }) {
  const areas = Object.entries({ ...AREAS, "8YY": TOLL_FREE }).flatMap(([state, codes]) =>
    codes.map((code) => [code, state]),
  );
  const factors = (name) => `VALUE(Settings!$B$${settings.findIndex(([setting]) => setting === name) + 1})`;
  const column = (letter) => `Usage!$${letter}$2:$${letter}$${usage.length}`;
  const groups = distinct(usage, 1).flatMap((customer) =>
    distinct(usage, 2).flatMap((office) =>
      ["originating", "terminating"].map((direction) => [customer, office, direction]),
    ),
  );
  const summary = groups.map((group, index) => {
    const row = index + 1;
    const where = (kind) => `${column("L")},${key(`A${row}`, `B${row}`, `C${row}`, `"${kind}"`)}`;
    const minutes = ["interstate", "intrastate", "unknown", "8YY"].map(
      (kind) => `SUMIFS(${column("M")},${where(kind)})`,
    );
    return [
      ...group,
      ...formulas(...minutes, `COUNTIFS(${where("8YY")})`, ...Object.values(shares(row, factors, group[2]))),
    ];
  });
  const names = Object.keys(shares(1, factors, "originating"));
  return {
    inputs: { Usage: usage, Settings: settings, Areas: areas },
    blocks: [
      [corner("Usage", 9, 1), usage.slice(1).map((_, index) => helperColumns(index + 2, areas.length))],
      [corner("Result"), summary],
    ],
    sums: (rows) =>
      rows
        .flatMap((row) => names.map((name, index) => [sumName(...row.slice(0, 3), name), row[8 + index]]))
        .filter(([, quantity]) => quantity !== 0),
  };
}

/** Times the calculation alone, in a fresh workbook that already holds the inputs and the formulas. */
async function calculate({ openHeadless, writeEntries }, { inputs, blocks, sums }) {
  const { book, workbook, close } = openHeadless();
  try {
    for (const sheet of [...Object.keys(inputs), "Result"]) await workbook.addSheet(sheet);
    for (const [sheet, rows] of Object.entries(inputs)) await workbook.write(corner(sheet), rows);
    await workbook.calculate();
    for (const [at, rows] of blocks) writeEntries(book, at, rows);
    const start = performance.now();
    await workbook.calculate();
    const ms = performance.now() - start;
    const { used } = (await workbook.sheets()).at(-1);
    return { ms, sums: Object.fromEntries(sums(await workbook.readValues(used))) };
  } finally {
    close();
  }
}

/** `usage` has the columns of `usageGrid`. The sums are each share's minutes or queries, by name. */
export async function measureWorkbench(data) {
  const engine = loadEngine();
  const measure = async (side) => {
    await calculate(engine, side({ ...data, usage: data.usage.slice(0, WARM_UP_ROWS + 1) }));
    return calculate(engine, side(data));
  };
  const [product, baseline] = [await measure(withBill), await measure(byHand)];
  return { productMs: product.ms, baselineMs: baseline.ms, productSums: product.sums, baselineSums: baseline.sums };
}
