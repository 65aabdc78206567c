import { Button } from "@fluentui/react-components";
import { ActionStatus } from "../components/action-status";
import { Empty } from "../components/notice";
import { useAction } from "../hooks/use-action";
import { SHEET_STYLE } from "../sheet-style";
import type { Source } from "../state/source";
import { useWorkbook } from "../state/workbook";
import { writeOnce, type ValuesSheet } from "../state/write-once";

const BLANK_INVOICE: ValuesSheet = {
  name: "Carrier invoice",
  rows: [["Element", "Quantity", "Rate", "Amount", "Direction", "Jurisdiction", "Traffic", "End office", "Customer"]],
  widths: [34, 14, 14, 14, 14, 16, 10, 16, 14],
  frozenRows: 1,
  styles: [
    { at: "A1:I1", ...SHEET_STYLE.header },
    { at: "B1:D1", align: "right" },
    { at: "D2:D1000", ...SHEET_STYLE.money },
    { at: "H2:I1000", numberFormat: "@" },
  ],
};

/** Says what an invoice looks like, and offers a sheet to put one on. */
export function NoInvoice({ onAdded }: { onAdded(source: Source): void }) {
  const workbook = useWorkbook();
  const add = useAction(async (task) => {
    const { sheet } = await writeOnce(workbook, BLANK_INVOICE, task);
    onAdded({ kind: "sheet", name: sheet });
  });
  const button = (
    <Button size="small" disabledFocusable={add.busy} onClick={() => void add.run()}>
      Add a sheet for it
    </Button>
  );
  return (
    <>
      <Empty title="No invoice was found" action={button}>
        Put the carrier&apos;s lines on a sheet, under the headers Element, Quantity, Rate and Amount.
      </Empty>
      <ActionStatus action={add} busy="Adding the sheet" failed="The sheet was not added." />
    </>
  );
}
