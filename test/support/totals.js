export const csv = (rows) => rows.map((row) => row.join(",")).join("\n");

export const TOTALS_HEADER = ["Date", "Customer", "Direction", "Jurisdiction", "Territory", "Route", "Minutes"];

/** Minutes that Spectrotel prices at $0.012328 each (§3.9.3.A). */
export const directMinutes = (date, customer, minutes) => [
  date,
  customer,
  "originating",
  "intrastate",
  "Verizon",
  "direct",
  minutes,
];
