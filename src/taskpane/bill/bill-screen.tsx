import { Unless1904 } from "../sections/unless-1904";
import { BillFormView } from "./bill-form";

export function BillScreen() {
  return (
    <Unless1904>
      <BillFormView />
    </Unless1904>
  );
}
