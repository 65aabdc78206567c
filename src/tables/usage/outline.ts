// Labels that a pivot table, or merged cells in a range, left blank because they are the same as the one above.
import { cellText, isBlankOrZero, type Cell } from "../../values/cell";
import { listed } from "../../values/text";
import { columnTitle } from "../header";
import type { UsageColumn } from "../usage";
import { warning, type Remarks } from "../warning";
import { rule } from "./doubts/rows";
import { Tally } from "./doubts/tally";
import type { Plan } from "./layout/plan";
import { filledCells, isTotalLabel } from "./other-rows";
import { Row } from "./row";

/** A blank in these is seldom meant. In the others it leaves the matter to the settings or the phone numbers. */
const NEEDED: readonly UsageColumn[] = ["Date", "Customer", "End office", "Direction"];
const OTHERS: readonly UsageColumn[] = ["Territory", "Route", "Miles", "Traffic", "Jurisdiction"];

const isTotal = (cells: readonly Cell[]) =>
  filledCells(cells).some(
    (text) => isTotalLabel(text, () => true) && /total:?$|^total/i.test(text) && !/^total \p{L}/iu.test(text),
  );

/** The columns with an outline's shape: a label stands again only where a column to its left starts a new group. */
function outlined({ found, rows, timing }: Plan) {
  const body = rows.filter((cells) => !isBlankOrZero(cells[found[timing.column] ?? -1]) && !isTotal(cells));
  const columns = [...NEEDED, ...OTHERS].flatMap((role) =>
    found[role] === undefined ? [] : { role, index: found[role] },
  );
  const shaped: { role: UsageColumn; index: number; labels: number; blanks: number }[] = [];
  for (const { role, index } of columns.sort((a, b) => a.index - b.index)) {
    const labelled = body.filter((cells) => !isBlankOrZero(cells[index]));
    const startsGroup = (cells: Cell[]) => shaped.some((outer) => !isBlankOrZero(cells[outer.index]));
    const repeats = labelled.some(
      (cells, at) => cellText(cells[index]) === cellText(labelled[at - 1]?.[index]) && !startsGroup(cells),
    );
    const blanks = body.length - labelled.length;
    if (blanks > 0 && labelled[0] === body[0] && !repeats)
      shaped.push({ role, index, labels: labelled.length, blanks });
  }
  return shaped;
}

/** Fills blank labels from the row above, where the settings say so or the table's shape leaves no doubt. */
export class Outline {
  readonly columns: number[];
  private readonly doubted: number[];
  private readonly above: Cell[] = [];
  private readonly row = new Row();
  private readonly filled = new Tally();
  private isBroken = false;

  constructor(private readonly plan: Plan) {
    const { found, options, layout } = plan;
    const ruling = options.rulings["Blank labels"];
    const shaped = layout === "header" && ruling !== "keep" ? outlined(plan) : [];
    const isNeeded = (role: UsageColumn) => NEEDED.includes(role) && !(role === "Direction" && options.hasDirection);
    const leastLabels = (found.Calling ?? found.Called) === undefined ? 2 : 3;
    const isSure = shaped.some(
      ({ role, labels, blanks }) =>
        isNeeded(role) && blanks >= Math.max(3, labels) && (labels >= leastLabels || (labels === 2 && blanks >= 8)),
    );
    const asked = ruling === "fill" ? NEEDED.flatMap((role) => (isNeeded(role) ? (found[role] ?? []) : [])) : [];
    const taken = shaped.filter(({ role, labels }) => ruling === "fill" || (isSure && (isNeeded(role) || labels > 1)));
    this.columns = [...new Set([...asked, ...taken.map(({ index }) => index)])].sort((a, b) => a - b);
    this.doubted = shaped
      .filter(
        (column) =>
          !taken.includes(column) && !isNeeded(column.role) && column.blanks >= 3 && (isSure || column.labels > 1),
      )
      .map(({ index }) => index);
  }

  /** The row with its blank labels filled. */
  fill(row: Row): Row {
    const { found, timing } = this.plan;
    const cells = row.allCells();
    const isUsage = [timing.column, "Minutes", "Queries"].some((role) =>
      /\d/.test(String(cells[found[role as UsageColumn] ?? -1] ?? "")),
    );
    if (!isUsage || filledCells(cells).length === 0 || isTotal(cells)) return row;
    let isFilled = false;
    this.columns.forEach((index, depth) => {
      if (!isBlankOrZero(cells[index])) {
        if (depth === 0 && cells[index] === this.above[index]) this.isBroken = true;
        this.above[index] = cells[index] ?? null;
      } else if (this.above[index] !== undefined) {
        cells[index] = this.above[index];
        isFilled = true;
      }
    });
    if (isFilled) this.filled.add(row, 0);
    return this.row.hold(cells, row.number);
  }

  explain({ assumptions, warnings }: Remarks): void {
    const { headers, options } = this.plan;
    const names = (columns: number[]) =>
      listed(
        columns.map((index) => columnTitle(headers, index)),
        "and",
      );
    const remedies = [
      rule("take the label above", "Blank labels", "fill"),
      rule("keep them blank", "Blank labels", "keep"),
    ];
    const done = `Blank labels in ${names(this.columns)} are taken from the row above, as in a pivot table`;
    if (this.isBroken && !options.rulings["Blank labels"]) {
      warnings.push(
        warning(
          "blank labels",
          `${done}. But further down a label appears twice in a row, so the blanks in ${this.filled.rows} rows may be intentional.`,
          ...remedies,
        ),
      );
    } else if (this.filled.rows > 0)
      assumptions.push(`${done}. If they are intentional, add the setting Blank labels = keep.`);
    if (this.doubted.length === 0) return;
    const problem = `The blanks in ${names(this.doubted)} are read as not given, but they may mean the same as the label above, as in a pivot table.`;
    warnings.push(warning("blank labels", problem, ...remedies));
  }
}
