import { nameKey, type Cell, type Grid } from "../../../values/cell";
import { badInput, type TariffError } from "../../../values/errors";
import { counted } from "../../../values/text";
import { columnChosen } from "../../header";
import type { ReadingOptions } from "../../reading-options";
import { USAGE_COLUMNS } from "../../usage";
import { noRemarks } from "../../warning";
import { MOST_COLUMNS } from "../limits";
import { filledCells, hasFigures, rowKey } from "../other-rows";
import { checkChoices, forOwnTotals, isOwnTotals, reasonColumns, withChoices } from "./choices";
import { findCalls } from "./counts";
import { findTiming, guessTiming, type Timing } from "./durations";
import { isWordsRow, scaleIn } from "./header-rows";
import { claimsOf, isWorded } from "./headers";
import { explainLayout } from "./notes";
import { findNumbers } from "./numbers";
import type { Plan } from "./plan";
import { profiles } from "./profile";
import { giveRoles, Roles } from "./roles";
import { headerAt, joinedAt, recordStart, startByValues, type Start } from "./starts";

/** A plan that may lack a date or a time. */
type Attempt = Omit<Plan, "timing"> & { timing: Timing | undefined };

function attempt(start: Start, opening: Grid, given: ReadingOptions): Attempt {
  const { headers, layout, vendor } = start;
  const isOwn = isOwnTotals(headers, opening.slice(start.rowsAbove));
  const own = isOwn ? forOwnTotals(given, opening) : given;
  const options = { ...own, durationUnit: own.durationUnit ?? vendor?.unit };
  const [header = []] = start.headerRows;
  const isRepeat = (cells: Cell[]) => cells[0] === header[0] && rowKey(cells) === rowKey(header);
  const rows = opening.slice(start.rowsAbove).filter((cells) => hasFigures(cells) && !isRepeat(cells));
  const { found, decided } = withChoices({ ...reasonColumns(headers), ...start.fixed }, headers, options.columns);
  const ignored = options.ignored.flatMap((choice) => columnChosen(choice, headers) ?? []);
  const isFixed = layout === "switch" || layout === "EMI";
  if (isFixed) for (const column of USAGE_COLUMNS) decided.add(column);
  const roles = new Roles(headers, profiles(rows), found, decided, ignored);
  const remarks = noRemarks();
  giveRoles(roles, options.names);
  findNumbers(roles, remarks);
  let timing = findTiming(roles, rows, options, remarks);
  if (layout === "no header") timing ??= guessTiming(roles, options, remarks);
  if (timing && vendor?.gross && found.Seconds === start.fixed.Seconds) timing.gross = vendor.gross - 1;
  if (timing) findCalls(roles, rows, timing, isOwn);
  return { ...start, ...remarks, found, roles, timing, options, rows, isOwnTotals: isOwn };
}

export const fits = (tried: Attempt): tried is Plan => tried.found.Date !== undefined && tried.timing !== undefined;

/** How many columns a header names. */
const score = ({ found, headers, roles }: Attempt) =>
  USAGE_COLUMNS.filter((role) => {
    const index = found[role] ?? -1;
    return roles.claims(index, role) || (roles.decided.has(role) && Boolean(headers[index]));
  }).length;

/** The best header in the rows of words from `first` on. Two rows count as one if together they say more. */
function bestHeader(opening: Grid, first: number, options: ReadingOptions): Plan | undefined {
  let best: Plan | undefined;
  const firstRow = ({ rowsAbove, headerRows }: Start) => rowsAbove - headerRows.length;
  const scales = ({ headers }: Start) => headers.filter(scaleIn).length;
  for (let index = first; isWordsRow(opening[index]); index++) {
    for (const start of [headerAt(opening, index), joinedAt(opening, index)]) {
      if (!start?.headers.some((header) => claimsOf(header).length > 0 || isChosen(header, options))) continue;
      const tried = attempt(start, opening, options);
      if (!fits(tried)) continue;
      const lead = best ? score(tried) - score(best) || scales(tried) - scales(best) : 1;
      // On a tie, the row under a header belongs to it, and the row over one is a title.
      const isLonger = best && tried.rowsAbove > best.rowsAbove && firstRow(tried) === firstRow(best);
      const isShorter = best && tried.rowsAbove === best.rowsAbove && tried.headerRows.length < best.headerRows.length;
      if (lead > 0 || (lead === 0 && (isLonger || isShorter))) best = tried;
    }
  }
  return best;
}

const isChosen = (header: string, { columns }: ReadingOptions) =>
  header !== "" && Object.values(columns).some((choice) => nameKey(choice) === nameKey(header));

/** The first start that gives a date and a time. Failing that, the nearest miss. */
export function bestAttempt(opening: Grid, options: ReadingOptions): Attempt | undefined {
  for (let index = 0; index < opening.length; index++) {
    const record = recordStart(opening, index);
    if (record) return attempt(record, opening, options);
    const header = isWordsRow(opening[index - 1]) ? undefined : bestHeader(opening, index, options);
    if (header) return header;
  }
  const known = (cells: Cell[]) => filledCells(cells).filter(isWorded).length * 1000 + filledCells(cells).length;
  const [nearest] = [...opening.keys()].sort((a, b) => known(opening[b] ?? []) - known(opening[a] ?? []));
  const start = startByValues(opening) ?? (nearest === undefined ? undefined : headerAt(opening, nearest));
  return start && (start.layout !== "header" || start.headers.some(Boolean))
    ? attempt(start, opening, options)
    : undefined;
}

function noHeader({ found, timing, headers, layout, rows }: Attempt): TariffError {
  const missing = [...(found.Date === undefined ? ["Date"] : []), ...(timing ? [] : ["Seconds or Minutes"])];
  const example = missing[0] === "Date" ? "Date" : "Seconds";
  const whole = (cells: readonly Cell[]) => `"${filledCells(cells).join(", ").slice(0, 2000)}"`;
  const seen =
    layout === "header"
      ? `Its header seems to be ${whole(headers)}`
      : `It has no header, and starts ${whole(rows[0] ?? [])}`;
  return badInput(
    `The usage table has no ${missing.join(" column and no ")} column. ${seen}. Give it a header row with these names, or name the column in a setting such as ${example} column.`,
  );
}

/** Finds the header, or the switch's layout, among a table's opening rows. */
export function planUsage(opening: Grid, options: ReadingOptions): Plan {
  if (opening.some((row) => row.length > MOST_COLUMNS)) {
    throw badInput(
      `The usage table has more than ${counted(MOST_COLUMNS, "column")}. Give only the columns that are in use.`,
    );
  }
  const plan = bestAttempt(opening, options);
  if (!plan) throw badInput("The usage table is empty. Give a header row, and a row for each call or total.");
  checkChoices(plan.headers, plan.options.columns);
  if (!fits(plan)) throw noHeader(plan);
  const { vendor, found, timing } = plan;
  if (vendor?.isUnsure && !options.columns[timing.column]) {
    throw badInput(
      `These look like ${vendor.name} records, whose fields differ from release to release. Check in the switch's manual which field of a STOP record holds the duration, in ticks of 10 ms. Then add the setting Duration column, which is likely ${(found.Duration ?? 0) + 1}.`,
    );
  }
  if (found.Direction === undefined && found["Call type"] === undefined && !options.hasDirection) {
    throw badInput(
      "The usage table has no Direction column. Add one, or add the setting Direction, as originating or terminating.",
    );
  }
  explainLayout(plan, opening);
  return plan;
}
