import { customerKey } from "../../tables/customer";
import { readSettings, type Settings } from "../../tables/settings";
import { cellText, type Cell, type Grid } from "../../values/cell";
import { TariffError } from "../../values/errors";
import { readAmount, readFactor } from "../../values/read";
import { isFactor, SETTINGS_COLUMNS } from "./input-sheets";
import { headerOf } from "./input-table";

/** A setting that the user has typed in the pane and that is not on a sheet yet. */
export interface Answer {
  setting: string;
  /** `""` for every customer. */
  customer: string;
  text: string;
}

type Slot = Pick<Answer, "setting" | "customer">;

const slotKey = ({ setting, customer }: Slot) => `${setting}\n${customerKey(customer)}`;

export const answerTo = (answers: readonly Answer[], slot: Slot) =>
  answers.find((answer) => slotKey(answer) === slotKey(slot))?.text;

export const withAnswer = (answers: readonly Answer[], answer: Answer): Answer[] => [
  ...answers.filter((other) => slotKey(other) !== slotKey(answer)),
  answer,
];

/** True for a row of the settings that fills the slot, on any date. */
export const fills = ([setting, , customer]: readonly Cell[], slot: Slot) =>
  slotKey({ setting: cellText(setting), customer: cellText(customer) }) === slotKey(slot);

/** True for a setting that says how a usage table is read, and so belongs to that table alone. */
export const isReadingSetting = (setting: Cell | undefined) =>
  /^(Duration unit|Date order|Decimal mark|.* column)$/.test(cellText(setting));

/** True for those, and for the direction that is given to rows without one. */
export const isAboutUsage = (setting: Cell | undefined) => isReadingSetting(setting) || setting === "Direction";

/** The result of `work`, or the message of an error that is meant for the user. */
export function attempt<Value>(work: () => Value): { value?: Value; error?: string } {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof TariffError) return { error: error.message };
    throw error;
  }
}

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

export interface MergedSettings {
  /** The sheet's rows that still hold, then the answers. */
  rows: Grid;
  added: Grid;
  /** True when an answer takes the place of a row, which the pane will only do in a copy. */
  replaces: boolean;
}

export function mergeSettings(rows: Grid, answers: readonly Answer[]): MergedSettings {
  // A factor on the sheet is changed there, so only an answer about the reading can stand against a row.
  const standing = answers.filter((one) => isAboutUsage(one.setting) || !rows.some((row) => fills(row, one)));
  const isReplaced = (row: readonly Cell[]) => standing.some((answer) => fills(row, answer));
  const added = standing
    .filter(({ text }) => text.trim() !== "")
    .map((answer) => [answer.setting, answerCell(answer, rows.length > 0), answer.customer]);
  return {
    rows: [...rows.map((row) => (isReplaced(row) ? [] : row)), ...added],
    added,
    replaces: rows.some(isReplaced),
  };
}

export const settingsOf = (rows: Grid): Settings => readSettings([headerOf(SETTINGS_COLUMNS), ...rows]);

/** The answers that can be read, so that one slip in a field does not blank the whole screen. */
export const soundAnswers = (answers: readonly Answer[]) =>
  answers.filter((answer) => answer.text.trim() === "" || !attempt(() => answerCell(answer)).error);
