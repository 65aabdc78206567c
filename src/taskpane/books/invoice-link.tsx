import { Link } from "@fluentui/react-components";
import { showInvoice } from "../../actions/books/views";
import { customerLabel } from "../../books/entry";
import type { InvoiceRecord } from "../../books/issued/record";
import { useAction } from "../state/use-action";
import { useWorkbook } from "../state/workbook";

/** A customer's name, which shows the invoice on the Invoice sheet. */
export function InvoiceLink({ invoice }: { invoice: InvoiceRecord }) {
  const workbook = useWorkbook();
  const { run, state } = useAction((task) => showInvoice(workbook, invoice, task));
  return (
    <>
      <Link as="button" style={{ font: "inherit" }} onClick={() => void run()}>
        {[customerLabel(invoice.customer), invoice.name].filter(Boolean).join(" ")}
      </Link>
      {state.status === "failed" && <span role="alert"> {state.message}</span>}
    </>
  );
}
