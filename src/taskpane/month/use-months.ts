import { useCallback, useMemo, useState } from "react";
import { monthKey, monthsSchema, withMonth, type MonthRecord } from "../../actions/month/record";
import { sameName } from "../../workbook/names";
import type { Workbook } from "../../workbook/workbook";
import { useSaved } from "../state/saved";
import { useFound } from "../state/use-found";

export interface Months {
  /** Those whose sheets are in the workbook. */
  all: MonthRecord[];
  /** The one on show. Without one, the pane shows the form for a bill. */
  shown: MonthRecord | undefined;
  /** True once the user has moved between the form and the months, so that the keyboard should follow. */
  hasMoved: boolean;
  show(record: MonthRecord | undefined): void;
  save(record: MonthRecord): void;
}

const sheetsOf = (workbook: Workbook) => workbook.sheets();

/** The monthly workbooks that the pane has built here. It opens on the latest. */
export function useMonths(): Months {
  const [saved, setSaved] = useSaved("months", monthsSchema);
  const [picked, setPicked] = useState<{ key: string | undefined }>();
  const { value: sheets, reload } = useFound(sheetsOf);

  const all = useMemo(() => {
    const isThere = (record: MonthRecord) =>
      Object.values(record.sheets).some((sheet) => sheets?.some(({ name }) => sameName(name, sheet)) ?? true);
    return (saved ?? []).filter((record) => monthKey(record) === picked?.key || isThere(record));
  }, [saved, sheets, picked]);

  const show = useCallback((record: MonthRecord | undefined) => setPicked({ key: record && monthKey(record) }), []);
  const save = (record: MonthRecord) => {
    setSaved(withMonth(saved ?? [], record));
    reload();
  };
  const shown = picked ? all.find((record) => monthKey(record) === picked.key) : all.at(-1);
  return { all, shown, hasMoved: picked !== undefined, show, save };
}
