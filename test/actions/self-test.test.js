import { selfTestChecks } from "../../src/actions/self-test/checks";
import { runSelfTest } from "../../src/actions/self-test/run-self-test";
import { FUNCTION_HELP } from "../../src/functions/metadata";
import { freshBook } from "../support/book";

const book = freshBook();

test("every check of the self-test passes on a sound spreadsheet", async () => {
  const { verdicts } = await runSelfTest(book.workbook, selfTestChecks());
  expect(verdicts.filter(({ passed }) => !passed)).toEqual([]);
  expect(verdicts.length).toBeGreaterThan(FUNCTION_HELP.length);
}, 60_000);

test("the self-test calls every function", () => {
  const formulas = selfTestChecks().map(({ formula }) => formula(() => "A1"));
  const uncalled = FUNCTION_HELP.filter(({ name }) => !formulas.some((text) => text.includes(`TARIFF.${name}(`)));
  expect(uncalled.map(({ name }) => name)).toEqual([]);
});

test.each([
  ["a wrong figure", "=TARIFF.PVU(40%,10%)", [[0.5]], "C5 shows 0.46, and should show 0.5."],
  ["a result that is too wide", "=TARIFF.PIUSPLIT(10,40%)", [[4]], "D5 shows 6, and should show nothing."],
  ["a result that does not spill", "=TARIFF.PVU(40%,10%)", [[0.46], [0.28]], "C6 shows nothing, and should show 0.28."],
  ["an unknown function", "=TARIFF.ABSENT(1)", [[1]], "does not know the function"],
])("%s fails its check and is named", async (title, text, rows, note) => {
  const { verdicts } = await runSelfTest(book.workbook, [{ title, formula: () => text, expected: [{ rows }] }]);
  expect(verdicts).toMatchObject([{ passed: false, note: expect.stringContaining(note) }]);
});
