import { fromIsoDate, isoDate } from "../../src/values/calendar";
import { periodIn, periodName } from "../../src/values/period-text";

const NEAR = fromIsoDate("2023-08-01");
const days = (text) => {
  const { period } = periodIn(text, NEAR);
  return period && `${isoDate(period.first)} ${isoDate(period.last)}`;
};

test.each([
  "prior period (May 2023)",
  "Backbill MAY-23",
  "usage May '23",
  "MAY23 usage",
  "May 23 usage",
  "credit for May",
  "adj 05/2023",
  "adj 5-2023",
  "2023-05 true-up",
  "usage 202305",
  "LS 05/23",
  "5/1/23 - 5/31/23",
  "05/01/2023-05/31/2023",
  "from 2023-05-01 thru 2023-05-31",
  "May 1-31, 2023",
  "May 1 - May 31, 2023",
  "May 1, 2023 to May 31, 2023",
  "01-May-23 through 31-May-23",
  "5/1-5/31",
  "5/1 - 5/31/2023",
])("%s is May 2023", (text) => expect(days(text)).toBe("2023-05-01 2023-05-31"));

test.each([
  ["Apr-Jun 2023", "2023-04-01 2023-06-30"],
  ["Q2 2023", "2023-04-01 2023-06-30"],
  ["2Q23", "2023-04-01 2023-06-30"],
  ["November to February 2022", "2021-11-01 2022-02-28"],
  ["December usage", "2022-12-01 2022-12-31"],
  ["unbilled 2019 traffic", "2019-01-01 2019-12-31"],
  ["Jun 16 - Jul 15", "2023-06-16 2023-07-15"],
])("%s", (text, expected) => expect(days(text)).toBe(expected));

test.each([
  "Multiplexing DS-3/1",
  "MUX 3/1",
  "8YY query, rate effective 7/1/2023",
  "Marketing, decibel and Mayfield switching",
  "Section 3.1.6 at $0.2023",
  "Circuit 101/T1ZF/2023/A",
  "2,023 minutes",
])("%s names no period", (text) => expect(days(text)).toBeUndefined());

test("a period is named by its month where it is one", () => {
  expect(["May 2023", "5/16/23-6/15/23"].map((text) => periodName(periodIn(text).period))).toEqual([
    "May 2023",
    "2023-05-16 to 2023-06-15",
  ]);
});
