// Usage: node ledger-side.mjs LIBRARY CUSTOMERS. Prints the milliseconds of one LEDGER, after one to warm up.
import { pathToFileURL } from "node:url";
import { totalsOf } from "./books.mjs";

const [library, count] = process.argv.slice(2);
const { TARIFF } = await import(pathToFileURL(library));

function ledgerTime(customers) {
  const usage = totalsOf(customers, 0, { days: 1 });
  const codes = [...new Set(usage.slice(1).map(([, customer]) => customer))];
  const table = (header, ...cells) => [["Customer", ...header], ...codes.map((customer) => [customer, ...cells])];
  const settings = [
    ["Setting", "Value"],
    ["Bill date", "2023-08-01"],
  ];
  const bill = TARIFF.BILL("spectrotel-va", usage, settings);
  const charges = table(["Item", "Quantity", "Rate"], "Dedicated access", 1, 240);
  const money = [table(["Received", "Amount"], "2023-07-26", 300), table(["Bill date", "Unpaid"], "2023-07-01", 400)];
  const start = performance.now();
  const ledger = TARIFF.LEDGER("spectrotel-va", "2023-07-01", bill, settings, charges, null, ...money);
  const ms = performance.now() - start;
  if (ledger.filter(([, kind]) => kind === "amount due").length !== customers)
    throw new Error("An account is missing.");
  return ms;
}

ledgerTime(200);
console.log(ledgerTime(Number(count)));
