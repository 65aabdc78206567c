import fc from "fast-check";
import { TARIFF } from "../../src/functions";
import * as clauses from "../../src/functions/clauses";
import { FUNCTION_HELP } from "../../src/functions/metadata";
import { holds, IDS } from "./support";

const ODD = [
  null,
  "",
  "none",
  0,
  -1,
  0.5,
  61,
  45108,
  2958465,
  1e308,
  1e-300,
  NaN,
  true,
  "abc",
  "40%",
  "2023-06-31",
  ...IDS,
];

function outcome(name, args) {
  try {
    return (
      [TARIFF[name](...args)].flat(2).every((cell) => typeof cell !== "number" || Number.isFinite(cell)) && "a result"
    );
  } catch (error) {
    return /undefined|\[object/.test(error.message) ? error.message : (error.code ?? error.stack);
  }
}

test.each(
  FUNCTION_HELP.filter(({ name, parameters }) => name in clauses && parameters.length > 0).map((help) => [
    help.name,
    help,
  ]),
)("%s answers an odd argument with a result or a worded error", (name, { parameters, examples }) => {
  const calls = examples.length > 0 ? examples : [{ args: [] }];
  holds(fc.constantFrom(...calls), fc.nat(parameters.length - 1), fc.constantFrom(...ODD), ({ args }, at, odd) => {
    const changed = parameters.map((_, index) => (index === at ? odd : args[index]));
    expect(["a result", "#VALUE!", "#N/A"]).toContain(outcome(name, changed));
  });
});
