// Made-up usage for July 2023, with the lines that the filings give for it.
import { audited } from "./support";

export const HEADER = ["Description", "Quantity", "Rate", "Amount"];
const USAGE_HEADER = ["Date", "Customer", "End office", "Direction", "Traffic", "Jurisdiction", "Minutes", "Queries"];

export const usageRow = (
  minutes,
  { date = "2023-07-15", office = "RCMDVA01", customer = "0288", kind = "", queries = 0 } = {},
) => [
  date,
  customer,
  office,
  kind.includes("terminating") ? "terminating" : "originating",
  kind.includes("8YY") ? "8YY" : "non-8YY",
  kind.includes("interstate") ? "interstate" : "intrastate",
  minutes,
  queries,
];

const auditor =
  (tariff, rows, terms) =>
  (
    lines,
    {
      header = HEADER,
      above = [],
      usage = rows,
      more = [],
      billDate = "2023-08-01",
      settings = [],
      rates,
      circuits,
      payments,
    } = {},
  ) => {
    const given = [["Setting", "Value"], ...terms, ...settings];
    return audited(
      tariff,
      [...above, header, ...lines],
      [USAGE_HEADER, ...usage, ...more],
      given.length > 1 ? given : null,
      rates,
      billDate,
      circuits,
      payments,
    );
  };

/** Conversent §3.1.6.F: 100,000 minutes at $0.055. */
export const conversent = auditor("conversent-ri", [usageRow(100_000)], []);
export const CONVERSENT_USAGE = ["Switched access usage", 100_000, 0.055, 5500];

/** Spectrotel §3.9.3 and §3.9.4, by tandem in Verizon's territory. The interstate minutes have no price. */
export const spectrotel = auditor(
  "spectrotel-va",
  [
    usageRow(100_000),
    usageRow(200_000, { office: "NRFLVA02" }),
    usageRow(450_000, { kind: "interstate" }),
    usageRow(240_000, { kind: "terminating" }),
    usageRow(60_000, { kind: "8YY", queries: 15_000 }),
  ],
  [
    ["Territory", "Verizon"],
    ["Route", "tandem"],
    ["Miles", 10],
  ],
);
export const ACCESS = "Intrastate Orig Switched Access";
export const TOLL_FREE = [
  ["Intrastate 8YY Tandem Transport", 60_000, 0.001, 60],
  ["Intrastate 8YY DB Query", 15_000, 0.0002, 3],
];
export const SPECTROTEL_USAGE = [[ACCESS, 300_000, 0.013228, 3968.4], ...TOLL_FREE];
