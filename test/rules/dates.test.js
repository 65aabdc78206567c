import { TARIFF } from "../../src/functions";
import { altered, error, IDS, records, serial } from "./support";

test.each([
  ["broadview-de", "PIU report", "2023-04-21", "2023-04-21"],
  ["broadview-de", "PIU report", "2023-04-22", "2023-07-21"],
  ["broadview-de", "PVU report", "2023-10-17", "2024-01-16"],
  ["mettel-ny", "PIU report", "2023-01-16", "2023-01-16"],
  ["mettel-ny", "PIU report", "2023-01-17", "2023-04-16"],
  ["mettel-ny", "BNA PIU report", "2023-01-17", "2023-01-21"],
  ["conversent-ri", "PIU report", "2023-07-20", "2023-07-20"],
  ["conversent-ri", "PIU report", "2023-07-21", "2023-12-20"],
  ["conversent-ri", "PVU report", "2023-12-17", "2024-01-16"],
  ["xo-ma", "PVU report", "2023-07-17", "2023-10-16"],
  ["spectrotel-va", "PIU report", "2024-02-29", "2025-02-28"],
  ["spectrotel-va", "back-billing", "2026-03-15", "2023-03-15"],
  ["spectrotel-va", "audit back-billing", "2026-03-15", "2024-03-15"],
  ["spectrotel-va", "audit payment", "2023-07-01", "2023-08-01"],
  ["spectrotel-va", "installation", "2023-07-03", "2023-09-25"],
  ["spectrotel-va", "delivery", "2023-07-05", "2023-07-07"],
  ["spectrotel-va", "delivery", "2023-07-06", "2023-07-10"],
  ["spectrotel-va", "billing starts", "2023-07-06", "2023-07-07"],
  ["conversent-ri", "billing starts", "2023-07-06", "2023-07-06"],
  ["broadview-de", "dispute review", "2023-01-01", "2023-04-06"],
  ["broadview-de", "nonpayment notice", "2023-07-03", "2023-07-08"],
  ["xo-ma", "renewal notice", "2023-12-31", "2023-12-01"],
  ["xo-ma", "billing lawsuit", "2023-01-01", "2023-04-01"],
  // Conversent suspends from Monday to Thursday and not around the new year; MetTel on any weekday.
  ["conversent-ri", "nonpayment notice", "2023-07-03", "2023-07-13"],
  ["conversent-ri", "nonpayment notice", "2023-07-04", "2023-07-17"],
  ["conversent-ri", "mailed nonpayment notice", "2024-12-03", "2025-01-02"],
  ["mettel-ny", "nonpayment notice", "2023-07-04", "2023-07-14"],
  ["mettel-ny", "nonpayment notice", "2023-07-05", "2023-07-17"],
])("under %s, %s from %s gives %s", (tariff, name, from, day) => {
  expect(TARIFF.DEADLINE(tariff, name, from)).toBe(serial(day));
});

test("holidays put off a business day and a suspension, but not a calendar day", () => {
  const holidays = [["Holiday"], ["2023-07-04"], [serial("2023-07-14")], [0]];
  expect(TARIFF.DEADLINE("xo-ma", "delivery", "2023-07-03", holidays)).toBe(serial("2023-07-07"));
  expect(TARIFF.DEADLINE("mettel-ny", "nonpayment notice", "2023-07-04", holidays)).toBe(serial("2023-07-17"));
  expect(TARIFF.DEADLINE("xo-ma", "nonpayment notice", "2023-07-04", holidays)).toBe(serial("2023-07-14"));
  expect(() => TARIFF.DEADLINE("xo-ma", "delivery", 45000, [["2023-06-31"]])).toThrow(error("#VALUE!", "holiday"));
});

test.each(IDS)("DEADLINE takes each name that DEADLINES lists for %s, and no name stands twice", (tariff) => {
  const names = records(TARIFF.DEADLINES(tariff)).map(({ Name }) => Name);
  expect(new Set(names).size).toBe(names.length);
  expect(TARIFF.DEADLINE(tariff, [names], "2023-07-01")).toEqual([names.map(() => expect.any(Number))]);
});

test("a deadline that a tariff lacks is #N/A, and a date past the calendar is refused", () => {
  expect(() => TARIFF.DEADLINE("xo-ma", "back-billing", 45000)).toThrow(error("#N/A", "DEADLINES"));
  expect(() => TARIFF.DEADLINE("xo-ma", "PIU report", "9999-12-01")).toThrow(error("#VALUE!", "9999"));
});

test.each([
  ["2023-07-03 07:59:59", "night"],
  ["2023-07-03 08:00", "day"],
  ["2023-07-03 16:59:59", "day"],
  ["2023-07-03 17:00", "evening"],
  ["2023-07-07 22:59:59", "evening"],
  ["2023-07-07 23:00", "night"],
  ["2023-07-08 12:00", "night"],
  ["2023-07-09 18:00", "night"],
  [serial("2023-07-03") + 17 / 24, "evening"],
])("under MetTel §3.5.2, a call at %s is in the %s period", (began, period) => {
  expect(TARIFF.RATEPERIOD("mettel-ny", began)).toBe(period);
});

test("a period that runs past midnight belongs to the day on which it starts", () => {
  const late = altered("mettel-ny", (tariff) => Object.assign(tariff.ratePeriods.periods[1], { until: "02:00" }));
  expect(TARIFF.RATEPERIOD(late, [["2023-07-08 01:59", "2023-07-08 02:00", "2023-07-03 01:00"]])).toEqual([
    ["evening", "night", "night"],
  ]);
  expect(() => TARIFF.RATEPERIOD("xo-ma", 45000)).toThrow(error("#N/A", "rate periods"));
});
