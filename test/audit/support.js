import { TARIFF } from "../../src/functions";
import { records, sumOfCents } from "../billing/support";

const REASONS = ["rate", "quantity", "arithmetic", "duplicate", "not owed", "missing"];

/** AUDIT's rows by their kind. Its three sums are held to agree with its findings. */
export function audited(...args) {
  const all = records(TARIFF.AUDIT(...args));
  const of = (...kinds) => all.filter(({ Reason }) => kinds.includes(Reason));
  const [findings, [total]] = [of(...REASONS), of("total")];
  expect(sumOfCents(findings, "Difference")).toBe(Math.round(total.Difference * 100) + 0);
  expect(total.Billed - total.Expected).toBeCloseTo(total.Difference, 6);
  return {
    findings,
    total,
    of,
    found: findings.map(({ Reason, Difference }) => [Reason, Difference]),
    unverified: of("unverified").map((row) => row["Invoice row"]),
    why: of("unverified").map(({ Detail }) => Detail),
  };
}

export const rowsOf = (finding) => String(finding["Invoice row"]).split(", ").map(Number);
