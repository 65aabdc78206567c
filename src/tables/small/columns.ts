// Accounts for the columns of a small table that no header gave a meaning.
import { cellText, isLeftOut, nameKey, quote, type Grid } from "../../values/cell";
import { counted, listed, someOf } from "../../values/text";
import { columnChoice, columnTitle, isNoteHeader, type HeaderMatch } from "../header";
import { remedy, warning, type Remarks } from "../warning";
import { titleOf, type TableContext, type TableSpec, type Test } from "./spec";

const valuesAt = (rows: Grid, index: number) =>
  rows.flatMap((cells) => (isLeftOut(cells[index]) || !cellText(cells[index]) ? [] : cellText(cells[index])));

/** Words that say a row does not count, or counts for another sum. */
const TELLING =
  /void|revers|cancel|bounc|return|refund|\bnsf\b|declin|fail|waive|exempt|active|discount|currency|status|state|exclu|ignore|delet/i;

/** A column of a table that is not read. */
export interface Unread {
  index: number;
  header: string;
  /** True when it may change a figure. */
  isInDoubt: boolean;
}

/** Gives a meaning to the columns that their values show, by changing `found`, and says what becomes of the others. */
export function accountForColumns<Column extends string>(
  headers: string[],
  rows: Grid,
  { found, passedOver }: HeaderMatch<Column>,
  spec: TableSpec<Column>,
  { values = {}, ignored }: TableContext<Column>,
  { assumptions, warnings }: Remarks,
): Unread[] {
  const table = titleOf(spec);
  const title = (index: number) => columnTitle(headers, index);
  const isIgnored = (index: number) => ignored?.some((one) => nameKey(one) === nameKey(columnChoice(headers, index)));
  const free = () =>
    [...headers.keys()].filter((index) => !Object.values(found).includes(index) && valuesAt(rows, index).length > 0);

  for (const [column, test] of Object.entries(values) as [Column, Test][]) {
    const held = valuesAt(rows, found[column] ?? -1);
    const isName = column === "Customer" || column === "End office";
    const fits = (index: number) => {
      const own = [...new Set(valuesAt(rows, index))].filter((text) => !/^(all|any|both)$/i.test(text));
      const isRival = passedOver[column]?.includes(index);
      // A note is no note when every word of it is a name, unless it only numbers the rows.
      const isNote = isNoteHeader(headers[index] ?? "") && !(isName && own.every(test) && own[0] !== "1");
      const isOpen = isRival || (held.length === 0 && !isNote);
      return isOpen && !isIgnored(index) && own.some(test) && own.filter(test).length * 2 >= own.length;
    };
    const [only, ...others] = held.some(test) ? [] : free().filter(fits);
    if (only === undefined || others.length > 0) continue;
    if (held.length > 0) passedOver[column] = [found[column] ?? 0];
    else assumptions.push(`${table}: ${title(only)} is read as ${column}, as its values show.`);
    found[column] = only;
  }

  const isWhole = Object.keys(spec.columns).every((column) => column in found);
  const quiet: string[] = [];
  const unread = free().map((index): Unread => {
    const header = headers[index] ?? "";
    const rivalOf = (Object.keys(passedOver) as Column[]).find((column) => passedOver[column]?.includes(index));
    const taken = (rivalOf && found[rivalOf]) ?? -1;
    const own = valuesAt(rows, index);
    const isFigure = [...(spec.dates ?? []), ...(spec.numbers ?? [])].some((column) => column === rivalOf);
    const adds = (cells: Grid[number]) =>
      cellText(cells[index]) !== "" &&
      (isFigure ? cellText(cells[index]) !== cellText(cells[taken]) : cellText(cells[taken]) === "");
    const isProse = !header && own.every((text) => text.split(" ").length > 2);
    const isOwn = spec.takesOwnColumns && isWhole && header && ![header, ...own].some((text) => TELLING.test(text));
    const matters = rivalOf
      ? rows.some(adds)
      : spec.unreadMay !== undefined && !isNoteHeader(header) && !isProse && !isOwn;
    const isInDoubt = matters && !isIgnored(index);
    if (isInDoubt) {
      const may = rivalOf ? `be the ${rivalOf} in place of ${title(taken)}` : spec.unreadMay;
      const cure = rivalOf
        ? "If it is, delete the other."
        : `If so, give it one of the headers ${listed(Object.keys(spec.columns).filter((column) => found[column as Column] === undefined)) || "that are read"}.`;
      const problem = `${table}: ${title(index)} is not read, and it may ${may}. It holds ${someOf([...new Set(own)].map(quote), 3)} in ${counted(own.length, "row")}. ${cure}`;
      const kind = spec.name === "settings" || spec.name === "rates" || spec.name === "invoice" ? spec.name : "column";
      warnings.push(
        ignored && header
          ? warning(kind, problem, remedy("leave it unread", { "Ignore column": columnChoice(headers, index) }))
          : warning(kind, `${problem} If not, start its header with Note.`),
      );
    } else if (rivalOf)
      assumptions.push(
        `${table}: ${rivalOf} is read from column ${taken + 1}, ${quote(headers[taken])}, and not from ${quote(header)}.`,
      );
    else quiet.push(header ? quote(header) : `column ${index + 1}`);
    return { index, header, isInDoubt };
  });
  if (quiet.length > 0) assumptions.push(`${table} columns that are not used: ${listed(quiet, "and")}.`);
  return unread;
}

/** Merged cells come from a range as one label and then blanks, and here a blank means all. */
export function doubtBlankLabels<Column extends string>(
  rows: Grid,
  found: HeaderMatch<Column>["found"],
  spec: TableSpec<Column>,
  { warnings }: Remarks,
): void {
  for (const column of spec.labels ?? []) {
    const texts = rows.map((cells) => cellText(cells[found[column] ?? -1]));
    const labels = texts.filter(Boolean);
    const isOutline =
      texts[0] && texts.every((text, at) => !text || texts[at + 1] === "") && new Set(labels).size === labels.length;
    if (!isOutline || labels.length < 2) continue;
    const problem = `${titleOf(spec)}: ${column} is blank in ${counted(texts.length - labels.length, "row")}, which is read as all. But each label has blanks under it, as merged cells do. Repeat the label in each of its rows, or write all.`;
    warnings.push(warning("blank labels", problem));
  }
}
