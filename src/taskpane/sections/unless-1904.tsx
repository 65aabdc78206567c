import type { ReactNode } from "react";
import type { Workbook } from "../../workbook/workbook";
import { Notice } from "../components/notice";
import { useFound } from "../state/use-found";

const uses1904Dates = (workbook: Workbook) => workbook.uses1904Dates();

/** Keeps a screen that bills out of a workbook whose dates it would misread. */
export function Unless1904({ children }: { children: ReactNode }) {
  if (!useFound(uses1904Dates).value) return children;
  return (
    <Notice intent="error" title="This workbook counts dates from 1904.">
      Its usage would be priced four years early. Bill in a new workbook, and import the usage file there.
    </Notice>
  );
}
