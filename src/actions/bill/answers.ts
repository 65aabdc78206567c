import { isFactor, SETTINGS_COLUMNS } from "../../reports/input-sheets";
import { customerKey } from "../../tables/customer";
import { READING_SETTINGS, readSettings, type Settings } from "../../tables/settings";
import { INVOICE_COLUMN_SETTINGS, RATE_RULINGS } from "../../tables/settings/names";
import type { Remedy } from "../../tables/warning";
import { cellText, type Cell, type Grid } from "../../values/cell";
import { attempt } from "../../values/errors";
import { readAmount, readFactor } from "../../values/read";
import { withZeros } from "../../values/zeros";
import { headerOf, type InputTable } from "./input-table";

/** A setting that the user has typed in the pane and that is not on a sheet yet. */
export interface Answer {
  setting: string;
  /** `""` for every customer. */
  customer: string;
  endOffice?: string | undefined;
  text: string;
}

type Slot = Omit<Answer, "text"> & { text?: string };

/** Any number of columns may be ignored, so each has a slot of its own. */
const slotKey = ({ setting, customer, endOffice = "", text = "" }: Slot) =>
  [setting, customerKey(customer), customerKey(endOffice), setting === "Ignore column" ? text : ""].join("\n");

export const answersFor = ({ settings }: Remedy): Answer[] =>
  Object.entries(settings).map(([setting, text]) => ({ setting, customer: "", text }));

export const answerTo = (answers: readonly Answer[], slot: Slot) =>
  answers.find((answer) => slotKey(answer) === slotKey(slot))?.text;

const clearsAll = ({ setting, text }: Answer, other: Cell | undefined) =>
  setting === "Ignore column" && !text && other === setting;

export const withAnswer = (answers: readonly Answer[], answer: Answer): Answer[] => [
  ...answers.filter((other) => slotKey(other) !== slotKey(answer) && !clearsAll(answer, other.setting)),
  answer,
];

/** True for a row of the settings that fills the slot, on any date. */
export const fills = ([setting, value, customer, , endOffice]: readonly Cell[], slot: Slot) =>
  slotKey({
    setting: cellText(setting),
    text: cellText(value),
    customer: cellText(customer),
    endOffice: cellText(endOffice),
  }) === slotKey(slot);

/** True for a setting that says how a usage table is read, and so belongs to that table alone. */
export const isReadingSetting = (setting: Cell | undefined) => READING_SETTINGS.includes(cellText(setting));

/** True for those, and for the direction that is given to rows without one. */
export const isAboutUsage = (setting: Cell | undefined) => isReadingSetting(setting) || setting === "Direction";

/** True for a choice that the pane may change on a sheet. A factor that is there is changed there. */
export const isChoice = (setting: string) =>
  isAboutUsage(setting) || Object.hasOwn(RATE_RULINGS, setting) || INVOICE_COLUMN_SETTINGS.includes(setting);

/** In a field that asks for a percentage, a bare 1 is 1%. */
const asPercent = (text: string) => `${text.trim().replace(/\s*%$/, "")}%`;

/** An answer as its cell. A factor stays text where numbers beside it might make it ambiguous. */
export function answerCell({ setting, text }: Answer, asText = false): Cell {
  if (isFactor(setting)) {
    const factor = readFactor(setting, asPercent(text)).toNumber();
    return asText ? asPercent(text) : factor;
  }
  if (setting !== "Miles") return text.trim();
  const miles = readAmount(setting, text);
  return asText ? miles.toFixed() : miles.toNumber();
}

export const NO_TABLE: Pick<InputTable, "rows" | "extras"> = { rows: [], extras: [] };

export interface MergedSettings {
  /** The sheet's rows that still hold, then the answers. */
  rows: Grid;
  added: Grid;
  /** True when an answer takes the place of a row, which the pane will only do in a copy. */
  replaces: boolean;
  extras: readonly string[];
}

export function mergeSettings(
  { rows, extras }: Pick<InputTable, "rows" | "extras">,
  answers: readonly Answer[],
): MergedSettings {
  const standing = answers.filter((one) => isChoice(one.setting) || !rows.some((row) => fills(row, one)));
  const isReplaced = (row: readonly Cell[]) =>
    standing.some((answer) => fills(row, answer) || clearsAll(answer, row[0]));
  const added = standing
    .filter(({ text }) => text.trim() !== "")
    .map((answer) => [
      answer.setting,
      answerCell(answer, rows.length > 0),
      answer.customer,
      ...(answer.endOffice ? ["", answer.endOffice] : []),
    ]);
  return {
    rows: [...rows.map((row) => (isReplaced(row) ? [] : row)), ...added],
    added,
    extras,
    replaces: rows.some(isReplaced),
  };
}

export const settingsOf = (rows: Grid, extras: readonly string[] = []): Settings =>
  readSettings(withZeros("typed", [[...headerOf(SETTINGS_COLUMNS), ...extras], ...rows]));

/** The answers that can be read, so that one slip in a field does not blank the whole screen. */
export const soundAnswers = (answers: readonly Answer[]) =>
  answers.filter((answer) => answer.text.trim() === "" || !attempt(() => answerCell(answer)).error);
