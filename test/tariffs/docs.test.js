import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as clauses from "../../src/functions/clauses";
import { TARIFFS } from "../../src/tariffs/catalogue";

const page = (name) => readFileSync(join(__dirname, "../../docs", `${name}.md`), "utf8").replace(/ +/g, " ");

function readingsIn(part) {
  if (typeof part !== "object") return [];
  return "chosen" in part ? [part.chosen, part.other] : Object.values(part).flatMap(readingsIn);
}

test.each(TARIFFS.map((tariff) => [tariff.id, tariff]))(
  "the page for %s has each reading, charge and deadline",
  (id, tariff) => {
    const names = [...(tariff.charges ?? []), ...tariff.deadlines].map(({ name }) => name);
    const text = page(`tariffs/${id}`);
    expect([...readingsIn(tariff), ...names].filter((cell) => !text.includes(`| ${cell} |`))).toEqual([]);
  },
);

test("the list of clauses names each function that works one out", () => {
  const text = page("clauses");
  expect(Object.keys(clauses).filter((name) => !text.includes(`\`${name}\``))).toEqual(["DEFINITION", "LIST"]);
});
