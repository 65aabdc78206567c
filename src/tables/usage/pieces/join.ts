// The main thread's side: a piece is added to the reader, which ends up just as if it had read those rows itself.
import { Decimal } from "../../../values/decimal";
import type { Columns } from "../columns";
import type { RowTallies } from "../doubts/rows";
import { emiCells } from "../emi";
import type { Recoding } from "../groups";
import { MOST_GROUPS } from "../limits";
import type { UsageReader } from "../reader";
import { Row } from "../row";
import { nameColumns, type Piece } from "./piece";
import { Billed, Compared } from "./stand-ins";
import { amountColumns } from "./start";

/** Where a piece stands in its file. */
interface PiecePlace {
  linesAbove: number;
  /** Our number for each group that the piece's reader has told of, in its earlier pieces too. */
  groups: number[];
  /** Splits the line at an offset in the piece again. The row lasts until the next call. */
  lineAt(offset: number): Row;
}

/** False when the rows above would have changed how the piece is read. */
function fits({ rows: { calls, leftOut, columns } }: UsageReader, piece: Piece): boolean {
  return (
    !leftOut.hasOpenRemarks(calls.billed) &&
    calls.subtotals.isWellPast(piece.largestWithoutNumbers) &&
    nameColumns(columns).every((names, at) => {
      const { shown = [], doubtful = [] } = piece.names[at] ?? {};
      return names.count + shown.length <= MOST_GROUPS && ![...doubtful].some((name) => names.isTotal(name));
    })
  );
}

function recoding(columns: Columns, piece: Piece): Recoding {
  const by =
    (codes: readonly number[] = []) =>
    (code: number) =>
      code < 0 ? code : (codes[code] as number);
  const [customers, endOffices, territories] = nameColumns(columns).map((names, at) =>
    piece.names[at]?.shown.map((name) => names.codeOf(name)),
  );
  const mileages = piece.mileages.map(([point, comma]) =>
    columns.mileages.codeOf({ ".": new Decimal(point), ",": new Decimal(comma) }),
  );
  return {
    date: columns.date.open.join(piece.openDates),
    customer: by(customers),
    endOffice: by(endOffices),
    territory: by(territories),
    miles: by(mileages),
  };
}

function takeSample({ sample }: UsageReader, log: Float64Array, rowAt: (offset: number) => Row): void {
  const count = log.length / Billed.Size;
  let due = sample.due - 1;
  for (; due < count; due += sample.due) {
    const entry = (field: Billed) => log[due * Billed.Size + field] as number;
    sample.take(rowAt(entry(Billed.Offset)), entry(Billed.Ticks), entry(Billed.Kind));
  }
  sample.due = due - count + 1;
}

function compare({ repeats }: UsageReader, log: Float64Array, linesAbove: number, rowAt: (offset: number) => Row) {
  let at = 0;
  const entry = (field: Compared) => log[at + field] as number;
  const row = { number: 0, cell: (index: number) => rowAt(entry(Compared.Offset)).cell(index) };
  for (; at < log.length; at += Compared.Size) {
    row.number = entry(Compared.Number) + linesAbove;
    repeats.compare(row, entry(Compared.Ticks), entry(Compared.By), entry(Compared.High) | 0, entry(Compared.Low) | 0);
  }
}

/** Returns false, and adds nothing, when the reader has to read those rows itself. */
export function joinPiece(reader: UsageReader, piece: Piece, { linesAbove, groups, lineAt }: PiecePlace): boolean {
  if (!fits(reader, piece)) return false;
  const { calls, columns, leftOut, plan } = reader.rows;
  const recode = recoding(columns, piece);
  calls.groups.join(piece.groups, recode, groups);
  calls.counts.join(piece.counts, groups, linesAbove);
  amountColumns(columns).forEach((column, at) => piece.amounts[at] && column.join(piece.amounts[at], groups));
  for (const code of piece.splitDays) columns.splitDays.has(recode.date(code));
  for (const name of Object.keys(calls.tallies) as (keyof RowTallies)[]) {
    calls.tallies[name].join(piece.tallies[name], linesAbove);
  }
  leftOut.rejected.join(piece.rejected, linesAbove);
  leftOut.skipped.join(piece.skipped, linesAbove);
  calls.billed += piece.billed;
  calls.subtotals.rows += piece.billed;
  calls.subtotals.ticks += piece.ticks;

  const rowAt = (offset: number) => {
    const line = lineAt(offset);
    const cells = plan.layout === "EMI" && emiCells(line.cell(0));
    return Array.isArray(cells) ? new Row().hold(cells, 0) : line;
  };
  takeSample(reader, piece.billedLog, rowAt);
  compare(reader, piece.comparedLog, linesAbove, rowAt);
  return true;
}
