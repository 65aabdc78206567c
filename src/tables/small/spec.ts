import type { Wordings } from "../header";

export type Test = (text: string) => boolean;

/** What a small table holds. Usage, which can be large, has a reader of its own. */
export interface TableSpec<Column extends string> {
  /** As messages name it, in lower case: `settings`. */
  name: string;
  columns: Wordings<Column>;
  required: readonly NoInfer<Column>[];
  /** Columns in which day and month order is decided once for all their text. */
  dates?: readonly NoInfer<Column>[];
  /** Columns in which the decimal mark is decided once for all their text. */
  numbers?: readonly NoInfer<Column>[];
  /** Columns of dollars, which a header or a row of units may put in cents. */
  money?: readonly NoInfer<Column>[];
  /** Columns in which a blank means all, so that a blank under a merged cell changes a figure. */
  labels?: readonly NoInfer<Column>[];
  /** What a column that is not read might do, to follow "it may". Without this, such a column changes no figure. */
  unreadMay?: string;
  /** True for a table that people keep their own columns in. Once it has all of ours, only a telling one is doubted. */
  takesOwnColumns?: boolean;
}

/** What else is known when a table is read. */
export interface TableContext<Column extends string> {
  /** The values by which a column is known, whatever its header. */
  values?: Partial<Record<Column, Test>>;
  /** Headers that the settings say change no figure. Without this, the reader has no settings to point to. */
  ignored?: readonly string[];
}

export const titleOf = ({ name }: { name: string }) => name.charAt(0).toUpperCase() + name.slice(1);
