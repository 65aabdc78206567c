import { addMonths, dayOf, FIRST_DAY, isoDate, LAST_DAY, weekday } from "../../src/values/calendar";

const dateOf = (day) => new Date(Date.UTC(1899, 11, 30 + day));

function* days() {
  for (let day = FIRST_DAY; day <= LAST_DAY; day += day < 75_000 ? 1 : 97) yield day;
  yield LAST_DAY;
}

test("Days have the dates and weekdays that Date gives them", () => {
  const wrong = [...days()].filter((day) => {
    const date = dateOf(day);
    const back = dayOf(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
    return isoDate(day) !== date.toISOString().slice(0, 10) || weekday(day) !== date.getUTCDay() || back !== day;
  });
  expect(wrong).toEqual([]);
});

test.each([
  [2100, 2, 29],
  [2023, 6, 31],
  [2023, 13, 1],
  [1900, 2, 28],
])("%d-%d-%d is no day", (...date) => {
  expect(dayOf(...date)).toBeUndefined();
});

test.each([
  [[2024, 1, 31], 1, "2024-02-29"],
  [[2023, 12, 31], 14, "2025-02-28"],
  [[2024, 3, 31], -13, "2023-02-28"],
])("%j and %d months is %s", (date, months, expected) => {
  expect(isoDate(addMonths(dayOf(...date), months))).toBe(expected);
});
