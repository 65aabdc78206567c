import { answerOf } from "../../src/functions";
import { spill } from "../../src/functions/spill";
import { readCount } from "../../src/values/read";

test("A range's steps are worded only for the cell that is asked about", () => {
  const worded = [];
  const { cells, spilled } = spill("Double", { count: [[1], [2], [3]] }, (inputs) => {
    const count = inputs.required("count", readCount);
    return { value: 2 * count, steps: () => [{ label: `Twice ${count}`, value: worded.push(count) }] };
  });
  expect([cells, worded]).toEqual([[[2], [4], [6]], []]);
  expect(spilled.at(1, 0).steps()).toEqual([{ label: "Twice 2", value: 1 }]);
  expect(worded).toEqual([2]);
});

// 1.5% of the unpaid sum, once (Spectrotel §2.10.5), and the customer's factor plus the company's on the rest (§2.9.3.C).
test.each([
  ["LATEFEE", ["spectrotel-va", [[1000], [200]], "2023-07-01", "2023-09-01"], ["15", "3"]],
  ["PVU", [[[0.4], [0.2]], 0.1, "spectrotel-va"], ["0.46", "0.28"]],
])("Each row of %s has its own steps, in whatever order they are asked for", (name, args, expected) => {
  const { spilled } = answerOf(name, args);
  const [first, second] = [spilled.at(0, 0), spilled.at(1, 0)];
  expect([second, first].map(({ steps }) => String(steps().at(-1).value)).reverse()).toEqual(expected);
});
