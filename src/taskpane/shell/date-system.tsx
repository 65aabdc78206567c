import { useCallback } from "react";
import { Notice } from "../components/notice";
import { useLoaded } from "../hooks/use-loaded";
import { useWorkbook } from "../state/workbook";

/** A function is handed a date's serial alone, so only the pane can notice that the workbook counts from 1904. */
export function DateSystemWarning() {
  const workbook = useWorkbook();
  const { value } = useLoaded(useCallback(() => workbook.uses1904Dates(), [workbook]));
  if (!value) return null;
  return (
    <Notice intent="warning" title="This workbook counts dates from 1904.">
      TARIFF functions would read its date cells four years early. Use a new workbook, which counts from 1900.
    </Notice>
  );
}
