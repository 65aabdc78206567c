import { typedColumn } from "../../src/workbench/files/typed-column";

test.each([
  ["plain numbers", ["Seconds", "61.5", "", "7"], ["Seconds", 61.5, "", 7], undefined],
  ["amounts", ["$1,234.50", "($2.00)"], [1234.5, -2], "$#,##0.00"],
  ["decimal commas", ["1.234,50", "2,25"], [1234.5, 2.25], "0.00"],
  ["small rates", ["3.66e-04", "0.001"], [0.000366, 0.001], undefined],
  ["rates among words", ["0.005", "needed"], [0.005, "needed"], "0.000"],
  ["day-first dates", ["1/7/2023", "31/7/2023"], [45108, 45138], "yyyy-mm-dd"],
  ["times", ["Date", "2023-07-01 12:00:00"], ["Date", 45108.5], "yyyy-mm-dd hh:mm:ss"],
])("%s become numbers", (_, fields, cells, format) => {
  expect(typedColumn(fields)).toEqual({ cells, format });
});

test.each([
  ["codes, one with a leading zero", ["5102", "0288"]],
  ["phone numbers with a plus", ["+18045550100", "8045550100"]],
  ["phone numbers that a spreadsheet has cut", ["8.05E+09"]],
  ["long ids", ["1234567890123456789"]],
  ["numbers finer than a cell holds", ["1690000000.1234567"]],
  ["digits that may be a date", ["20230701"]],
  ["times with an offset", ["2023-07-01T02:00:00Z"]],
  ["durations, percentages and formulas", ["0:01:30", "40%", "=1+1"]],
])("%s stay text", (_, fields) => {
  expect(typedColumn(fields)).toEqual({ cells: fields });
});

test.each([[["7/1/2023", "7/2/2023"]], [["7/31/2023", "31/7/2023"]], [["1,234", "12"]], [["1.5", "2,5"]]])(
  "%j can be read in two ways, so it stays text and is reported",
  (fields) => {
    expect(typedColumn(fields)).toEqual({ cells: fields, isAmbiguous: true });
  },
);
