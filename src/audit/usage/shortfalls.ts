// Nothing is called missing or underbilled while a line that was not matched could be it.
import type { Bill, BillLine } from "../../billing/types";
import { sum, type Decimal } from "../../values/decimal";
import { dollars } from "../../values/text";
import type { Item } from "../kinds";
import type { Finding } from "../types";
import { namedRows } from "../words";
import type { Board } from "./board";
import { whatUsageTells } from "./leftovers";
import { reachOf, type Claim, type Sides } from "./sides";

const FIGURES = ["quantity", "amount"] as const;
const figureKey = (figure: (typeof FIGURES)[number], value: Decimal | undefined) =>
  value?.gt(0) ? `${figure} ${value.toDecimalPlaces(figure === "amount" ? 2 : 0)}` : "";

/** The row of an unmatched line that each of our lines could be on, by what that line says it is for. */
function coveredLines(suspects: readonly Claim[], board: Board, bill: Bill): Map<BillLine, number> {
  const tells = whatUsageTells(bill);
  const covered = new Map<BillLine, number>();
  const seen = new Set<string>();
  for (const claim of suspects) {
    // Toll-free or VoIP minutes that the usage does not tell apart are among its others.
    const scope = { ...claim.scope };
    if (scope.traffic === "8YY" && !tells.tollFree) scope.traffic = undefined;
    if (scope.jurisdiction === "intrastate VoIP" && !tells.voip) scope.jurisdiction = "intrastate";
    const reach = reachOf(scope, claim.measure);
    if (seen.has(reach)) continue;
    seen.add(reach);
    for (const { line } of board.priced.of({ ...claim, scope, reach })) covered.set(line, claim.line.row);
  }
  return covered;
}

/**
 * A line could be it if it has the very quantity or amount that is lacking, or if it may be for usage and its scope
 * takes that usage in. An extra line that could be it is no finding either.
 */
export function withoutExplained(
  findings: readonly Finding[],
  board: Board,
  sides: Sides,
  others: readonly Item[],
  bill: Bill,
) {
  const isShort = ({ difference, reason }: Finding) => difference.lt(0) && reason !== "arithmetic";
  if (!findings.some(isShort)) return { findings: [...findings], assumptions: [] };
  const byRow = new Map(sides.claims.map((claim) => [claim.line.row, claim]));
  const extras = findings.filter(({ lines, expected }) => lines.length === 0 && expected.amount?.isZero());
  const besides = others.filter(({ line }) => line.amount?.gt(0)).map(sides.claimOf);
  const byFigure = new Map<string, Claim>();
  for (const claim of [
    ...extras.flatMap(({ rows }) => byRow.get(rows[0] ?? 0) ?? []),
    ...besides,
    ...board.doubts.keys(),
  ])
    for (const figure of FIGURES) byFigure.set(figureKey(figure, claim[figure]), claim);
  byFigure.delete("");
  const isLoose = ({ item }: Claim) => item.kind === "usage" && !item.period;
  const suspects = [...board.doubts.keys(), ...besides.filter(isLoose)];
  const covered = coveredLines(suspects, board, bill);

  // A line for access as a whole, at a rate that is not ours, may have in it another element of the same minutes.
  const dearer = findings.filter(
    ({ reason, difference, rows }) =>
      reason === "rate" && difference.gt(0) && byRow.get(rows[0] ?? 0)?.element === "access",
  );
  const byMinutes = new Map(
    dearer.map(({ billed, rows }) => [figureKey("quantity", billed.quantity), byRow.get(rows[0] ?? 0)]),
  );
  const composite = (quantity: Decimal | undefined, ours: readonly BillLine[], rows: readonly number[]) => {
    const claim = quantity?.gt(0) ? byMinutes.get(figureKey("quantity", quantity)) : undefined;
    return claim && !rows.includes(claim.line.row) && board.priced.of(claim).some(({ line }) => line === ours[0])
      ? claim
      : undefined;
  };

  const dropped = new Map<Finding, number>();
  for (const finding of findings.filter(isShort)) {
    const { expected, billed, difference, lines, rows } = finding;
    const lacking = { quantity: expected.quantity?.minus(billed.quantity ?? 0), amount: difference.negated() };
    const ours =
      lines.length > 0
        ? lines
        : rows.flatMap((row) =>
            board.priced
              .of(byRow.get(row) as Claim)
              .slice(0, 1)
              .map(({ line }) => line),
          );
    const twin = FIGURES.map((figure) => byFigure.get(figureKey(figure, lacking[figure]))).find(Boolean);
    const row =
      (twin ?? composite(lacking.quantity, ours, rows))?.line.row ??
      ours.map((line) => covered.get(line)).find(Boolean);
    if (row !== undefined) dropped.set(finding, row);
  }
  const blamed = new Set(dropped.values());
  const excused = new Set([...extras, ...dearer].filter(({ rows }) => blamed.has(rows[0] ?? 0)));
  const kept = findings.filter((finding) => !dropped.has(finding) && !excused.has(finding));
  const accused = new Set(kept.flatMap(({ rows }) => rows));
  const doubt = (rows: readonly number[], why: string) =>
    board.doubt(
      rows.flatMap((row) => (accused.has(row) ? [] : (byRow.get(row) ?? []))),
      { why },
    );
  for (const { rows } of excused)
    doubt(
      rows,
      "As it is labelled the line bills too much, but its figures are those of usage that is billed nowhere else. Ask the carrier what it covers.",
    );
  for (const [{ rows }, row] of dropped)
    doubt(rows, `The line bills less than the usage comes to, but row ${row} may hold the rest.`);
  const total = sum([...dropped.keys()].map(({ difference }) => difference.negated()));
  const note = `${dollars(total)} of the recomputed bill is not called missing, since it may be on invoice ${namedRows([...blamed])}.`;
  return { findings: kept, assumptions: dropped.size > 0 ? [note] : [] };
}
