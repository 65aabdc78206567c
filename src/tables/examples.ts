import { EXAMPLE_INPUTS, EXAMPLE_KINDS, type ExampleInput, type ExampleKind } from "../tariffs/schema/review";
import type { Cell, Grid } from "../values/cell";
import { badInput } from "../values/errors";
import { oneOf } from "../values/read";
import { readTable, type TableSpec } from "./table";

/** A worked example to recompute. */
export interface Example {
  kind: ExampleKind;
  /** Its name in the filing, or its row. */
  name: string;
  /** As it is to be shown. */
  section: string;
  cells: Partial<Record<ExampleInput | "printed", Cell | undefined>>;
}

type Column = ExampleInput | "Printed" | "Clause" | "Section" | "Name";

const WORDINGS: Partial<Record<ExampleInput, string[]>> = {
  customer: ["PVU customer", "Customer factor", "Customer PVU", "PVU-C", "PVU-A"],
  company: ["PVU company", "Company factor", "Company PVU", "PVU-B", "PVU-M", "PVU-X"],
  stateDefault: ["PVU state default"],
  quantity: ["Minutes"],
};

export const EXAMPLES_TABLE: TableSpec<Column> = {
  name: "examples",
  columns: {
    ...(Object.fromEntries(EXAMPLE_INPUTS.map((name) => [name, WORDINGS[name] ?? []])) as Record<
      ExampleInput,
      string[]
    >),
    Printed: ["Expected", "Result", "Printed result", "Printed PVU", "PVU"],
    Clause: ["Kind", "Function"],
    Section: [],
    Name: ["Example"],
  },
  required: ["Printed"],
  dates: ["billDate", "paidDate", "date"],
};

/** Reads a table of another filing's examples. Without a Clause, an example is of the PVU. */
export function readExamples(grid: Grid): Example[] {
  const { rows } = readTable(grid, EXAMPLES_TABLE);
  if (rows.length === 0) throw badInput("The examples table has no rows. Put each example on a row under the header.");
  return rows.map((row) => ({
    kind: row.word("Clause", oneOf(EXAMPLE_KINDS)) ?? "PVU",
    name: [`Row ${row.number}`, row.text("Name")].filter(Boolean).join(", "),
    section: row.text("Section"),
    cells: {
      ...Object.fromEntries(EXAMPLE_INPUTS.map((name) => [name, row.cell(name)])),
      printed: row.cell("Printed"),
    },
  }));
}
