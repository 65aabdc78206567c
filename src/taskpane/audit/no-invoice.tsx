import { Button } from "@fluentui/react-components";
import { BLANK_INVOICE } from "../../reports/input-sheets";
import type { Source } from "../../workbook/source";
import { writeOnce } from "../../workbook/write-once";
import { ActionStatus } from "../components/action-status";
import { Empty } from "../components/notice";
import { useAction } from "../state/use-action";
import { useWorkbook } from "../state/workbook";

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
        Put the carrier&apos;s invoice on a sheet as it is, and choose that sheet above. Or type its lines on a new one.
      </Empty>
      <ActionStatus action={add} busy="Adding the sheet" failed="The sheet was not added." />
    </>
  );
}
