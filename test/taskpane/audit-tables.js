// Made-up usage and a made-up invoice under Spectrotel's filed rates for July 2023:
// §3.9.3.A gives $0.013228 a minute by tandem in Verizon's territory, and §3.9.4 gives $0.0002 a query.

export const USAGE = [
  ["Date", "Customer", "Direction", "Traffic", "Jurisdiction", "Minutes", "Queries"],
  ["2023-07-03", "0288", "originating", "non-8YY", "intrastate", 100_000, 0],
  ["2023-07-03", "=1+1", "originating", "non-8YY", "intrastate", 50_000, 0],
  ["2023-07-04", "<b>", "originating", "non-8YY", "intrastate", 10_000, 0],
  ["2023-07-05", "0288", "originating", "8YY", "intrastate", 0, 20_000],
];

export const SETTINGS = [
  ["Setting", "Value"],
  ["Territory", "Verizon"],
  ["Route", "tandem"],
];

const HEADER = ["Customer", "Element", "Quantity", "Rate", "Amount"];
const ACCESS = "Composite switched access";

/** It adds up to $2,120.48. */
export const RIGHT_INVOICE = [
  HEADER,
  ["0288", ACCESS, 100_000, 0.013228, 1322.8],
  ["=1+1", ACCESS, 50_000, 0.013228, 661.4],
  ["<b>", ACCESS, 10_000, 0.013228, 132.28],
  ["0288", "8YY database query", 20_000, 0.0002, 4],
];

/** 10,000 minutes too many ($132.28), $10.00 short in a product, and last year's query rate ($28.89): $151.17 in all. */
export const WRONG_INVOICE = [
  HEADER,
  ["0288", ACCESS, 100_000, 0.013228, 1322.8],
  ["=1+1", ACCESS, 60_000, 0.013228, 793.68],
  ["<b>", ACCESS, 10_000, 0.013228, 122.28],
  ["0288", "8YY database query", 20_000, 0.0016445, 32.89],
  ["0288", "State tax", null, null, 45],
];
