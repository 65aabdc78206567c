// Describes what the package offers its users, in the layout of surface.json.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as library from "../../src";
import { buildProgram } from "../../src/cli/program";
import { TARIFF } from "../../src/functions";
import { BOOKS_SHEETS } from "../../src/reports/books-tables";
import { CARRIER_INVOICE_TABLE } from "../../src/tables/carrier-invoice";
import { INVOICES_PAID_TABLE } from "../../src/tables/invoices-paid";
import { RATES_TABLE } from "../../src/tables/rates";
import { SETTING_NAMES, SETTINGS_TABLE } from "../../src/tables/settings";
import { USAGE_COLUMNS } from "../../src/tables/usage";
import { settings, table, totals } from "../billing/support";
import { csv, folderWith } from "../cli/support";
import { ROOT } from "../support/build";

const byName = (items, describe) => Object.fromEntries(items.map(describe));

export function functions() {
  const metadata = JSON.parse(readFileSync(join(ROOT, "generated/functions.json"), "utf8"));
  const argument = ({ name, optional }) => (optional ? `[${name}]` : name);
  return byName(metadata.functions, ({ id, name, parameters }) => [
    id,
    `${name}(${parameters.map(argument).join(", ")})`,
  ]);
}

export function results() {
  const usage = totals({ Minutes: 100 });
  const bill = TARIFF.BILL("conversent", usage);
  const month = ["conversent", "2023-08-01", bill, settings(["Bill date", "2023-09-01"])];
  const ledger = TARIFF.LEDGER(...month);
  const calls = {
    AUDIT: ["conversent", bill, usage],
    BILL: ["conversent", usage],
    BOOKS: [
      "conversent",
      usage,
      [
        ["Field", "Value"],
        ["Format", 1],
        ["First month", "2023-08"],
      ],
    ],
    CHARGES: ["conversent"],
    CHECK: ["conversent"],
    COMPARE: ["conversent", usage],
    DEADLINES: ["conversent"],
    EXPLAIN: ["PVU", 0.4, 0.1],
    INVOICES: [ledger],
    LEDGER: month,
    LIST: [],
    OUTAGELOG: ["conversent", table({ Start: "2023-08-01", Hours: 1, "Monthly charge": 100 })],
    RATES: ["conversent"],
  };
  return byName(Object.entries(calls), ([name, args]) => [name, TARIFF[name](...args)[0].join(" | ")]);
}

export function tables() {
  const columns = (spec) => Object.keys(spec.columns);
  return {
    usage: [...USAGE_COLUMNS],
    settings: columns(SETTINGS_TABLE),
    settingNames: SETTING_NAMES,
    rates: columns(RATES_TABLE),
    invoice: columns(CARRIER_INVOICE_TABLE),
    "payments audited": columns(INVOICES_PAID_TABLE),
    books: byName(Object.entries(BOOKS_SHEETS), ([name, sheet]) => [
      name,
      sheet.columns.map(([header]) => header).join(" | "),
    ]),
  };
}

export const exportNames = () => Object.keys(library).sort();

export function commands() {
  const flag = ({ long, argChoices }) => (argChoices ? `${long} ${argChoices.join("|")}` : long);
  const all = buildProgram().commands.flatMap((command) => [command, ...command.commands]);
  return byName(all, (command) => [
    command.parent.parent ? `${command.parent.name()} ${command.name()}` : command.name(),
    [...command.registeredArguments.map((one) => `<${one.name()}>`), ...command.options.map(flag)],
  ]);
}

/** Every path to a field, such as `lines[].rate`. */
function fieldsOf(value, path = "") {
  if (Array.isArray(value)) return value.length > 0 ? fieldsOf(value[0], `${path}[]`) : [`${path}[]`];
  if (typeof value !== "object" || value === null) return [path];
  return Object.entries(value).flatMap(([key, inner]) => fieldsOf(inner, path ? `${path}.${key}` : key));
}

export function outputs() {
  const folder = folderWith({
    "usage.csv": csv(
      "August",
      "Date,Direction,Jurisdiction,Minutes",
      "2023-08-01,o,intrastate,100",
      "soon,o,intrastate,1",
    ),
    "short.csv": csv("Element,Quantity,Rate,Amount", "Switched access usage,100,0.06,6", "Sales tax,,,1", "Total,,,9"),
    "filing.txt": "2.1 Payment\nBills are due 30 days after the bill date. The credit is 2 x $5 = $10.",
    "doubted.csv": csv("Date,Direction,Jurisdiction,Minutes", "2023-08-01,o,local,5"),
    "invoice.csv": csv("Element,Quantity,Rate,Amount", "Switched access usage,100,0.06,6", "Sales tax,,,1"),
  });
  const tariff = ["--tariff", "conversent"];
  const header = (args) => folder.run(args).stdout.split(/\r?\n/)[0];
  folder.run(["books", "new", "b", ...tariff, "--billed-by", "A", "--pay-to", "B"]);
  folder.write("b/customers.csv", csv("Customer,Name,Address", "1,C,D"));
  const close = (month, billDate) =>
    folder.json([
      "books",
      "close",
      "b",
      "--month",
      month,
      "--bill-date",
      billDate,
      "--usage",
      "doubted.csv",
      "--accept-warnings",
    ]);
  const reports = { aging: ["--on", "2023-10-01"], journal: ["--month", "2023-09"], changes: ["--month", "2023-09"] };
  folder.write("b/charges.csv", csv("Customer,Item,Quantity", "1,Power and space,1"));
  const [closed] = [close("2023-08", "2023-09-01"), close("2023-09", "2023-10-01")];
  return {
    "books close json": fieldsOf(closed),
    ...byName(Object.entries(reports), ([name, when]) => [
      `books ${name} json`,
      fieldsOf(folder.json(["books", name, "b", ...when])),
    ]),
    ...byName(Object.entries(reports), ([name, when]) => [
      `books ${name} csv`,
      header(["books", name, "b", ...when, "--format", "csv"]),
    ]),
    "bill json": fieldsOf(folder.json(["bill", "usage.csv", "doubted.csv", ...tariff])),
    "bill csv": header(["bill", "usage.csv", ...tariff, "--format", "csv"]),
    "audit json": fieldsOf(folder.json(["audit", "short.csv", "--usage", "usage.csv", ...tariff])),
    "audit csv": header(["audit", "invoice.csv", "--usage", "usage.csv", ...tariff, "--format", "csv"]),
    "check json": fieldsOf(folder.json(["check", "conversent"])),
    "read json": fieldsOf(folder.json(["read", "filing.txt"])),
    "list json": fieldsOf(folder.json(["list"])),
    "summarize csv": header(["summarize", "usage.csv", ...tariff]),
  };
}
