import { TARIFF } from "../../src/functions";
import { notesOf, refusal, settings, totals } from "./support";

// At Conversent's $0.055, a PIU of 40% leaves 600 of these minutes, or $33.
const usage = totals({ Jurisdiction: "unknown", Minutes: 1000 });
const total = (grid) => TARIFF.BILLTOTAL("conversent-ri", usage, grid);

test.each([[0.4], [40], ["40"], ["40%"], ["40 %"], ["0,4"], ["40,0%"]])("a PIU written as %j is 40%%", (value) => {
  expect(total(settings(["PIU originating", value]))).toBe(33);
});

test.each([[0.1], [1]])("a bare 40 beside a bare %d is refused as ambiguous", (other) => {
  expect(() => total(settings(["PIU originating", 40], ["PIU terminating", other]))).toThrow(
    refusal("#VALUE!", /ambiguous/),
  );
});

test("a factor of 0 is a value, and is listed in case it was a blank cell", () => {
  const bill = TARIFF.BILL("conversent-ri", usage, settings(["PIU originating", 0]));
  expect(notesOf(bill, "assumption").join()).toMatch(/PIU originating is 0%, which may be a blank/);
  expect(total(settings(["PIU originating", 0]))).toBe(55);
});

test("the table may have a title, empty rows, other wordings and blanks sent as 0", () => {
  const grid = [
    ["August factors", 0, 0],
    [0, 0, 0],
    ["VALUE", "cic", "setting"],
    ["40%", 0, "Originating PIU"],
    [0, 0, 0],
  ];
  expect(total(grid)).toBe(33);
});

test("dates are read day first when one of them can only be so", () => {
  const rows = [
    ["PIU originating", "10%", null, "13/01/2023"],
    ["PIU originating", "40%", null, "01/08/2023"],
    ["PIU originating", "90%", null, "02/08/2023"],
  ];
  expect(total(settings(...rows))).toBe(33);
});

test.each([
  [[["PIU", "40%"]], /row 2: Setting is "PIU"\. Write PIU originating/],
  [[["PIU originating", "140%"]], /row 2: PIU originating is "140%"/],
  [[["PIU originating", "lots"]], /row 2: PIU originating is "lots"/],
  [
    [
      ["PIU originating", "40%"],
      ["PIU originating", "41%"],
    ],
    /rows 2 and 3/,
  ],
  [[["Bill date", "2023-09-01", null, "2023-01-01"]], /takes no From/],
  [[["Bill date", "2023-02-29"]], /Give a date that exists/],
  [[["Route", "scenic"]], /Write tandem or direct/],
])("%j is refused with its row and the cure", (rows, message) => {
  expect(() => total(settings(...rows))).toThrow(refusal("#VALUE!", message));
});

test("a table without its header is refused", () => {
  expect(() => total([["PIU originating", "40%"]])).toThrow(
    refusal("#VALUE!", /header row that names Setting and Value/),
  );
});

test("rows for a customer that the usage lacks are pointed out", () => {
  const bill = TARIFF.BILL("conversent-ri", usage, settings(["PIU originating", "40%", "Acme"]));
  expect(notesOf(bill, "assumption").join()).toMatch(/rows for Acme, but the usage has no such customer/);
});
