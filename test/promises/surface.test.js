// What a release offers keeps working in every later one. Add to surface.json what you add to the product: a function,
// an optional last argument, a last column, a flag, a field. Never change or remove what is there.
import * as offered from "./surface";
import promised from "./surface.json";

test.each([
  ["function names and argument order", "functions"],
  ["columns of spilled results", "results"],
  ["columns and settings that users write", "tables"],
  ["library's exports", "exportNames"],
  ["commands and their flags", "commands"],
  ["fields and columns that the command prints", "outputs"],
])("the %s are as promised", (_, part) => {
  expect(offered[part]()).toEqual(promised[part]);
});
