import cases from "../support/acceptance/audits.json";
import { audited } from "./support";

test.each(cases)("$why", ({ args, of, expect: expected }) => {
  const { total, findings } = audited(...args);
  expect(of === "findings" ? findings.length : total.Difference).toBe(expected);
});
