// Made-up books for the sample month: a new circuit, an outage, a late payment and a tax.
import { fromIsoDate as day } from "../../values/calendar";
import type { Task } from "../../workbook/task";
import type { Workbook } from "../../workbook/workbook";
import { billRowsFor, startBooks } from "../books/start";
import { addSampleMonth } from ".";

const ROWS = {
  customers: [
    ["0222", "Sample Long Distance", "200 Example Street; Anytown, VA", "804 S00-0222"],
    ["0288", "Sample Interexchange", "300 Example Avenue; Suite 4; Anytown, VA", "804 S00-0288"],
    ["0432", "Sample Networks", "400 Example Road; Anytown, VA", "804 S00-0432"],
  ],
  charges: [
    ["0222", "Direct-trunked transport", "DS1-0201", "", 1, "", 180, 0.35, day("2023-07-11")],
    ["0222", "Trunk installation", "DS1-0201", "", 24, "", 5, 0.35, day("2023-07-11")],
    ["0288", "Dedicated access", "DS1-0101", "", 1, "", 240, "", day("2022-03-01")],
  ],
  outages: [["0288", "DS1-0101", "dedicated", "", day("2023-07-18") + 9 / 24, day("2023-07-18") + 21 / 24]],
  balances: [
    ["0222", "202306-001", day("2023-07-01"), 96.4],
    ["0288", "202306-002", day("2023-07-01"), 412.75],
  ],
  payments: [
    ["0222", day("2023-07-14"), 96.4, "Check 1042", "202306-001"],
    ["0288", day("2023-07-19"), 300, "Check 7718"],
  ],
  taxes: [["", "Sample local tax (made up)", 0.02, "", "yes"]],
};

export async function addSampleBooks(workbook: Workbook, task: Task = {}): Promise<void> {
  const bill = await addSampleMonth(workbook, task);
  const { rows } = await billRowsFor(workbook, bill);
  const company = {
    billedBy: "Sample Carrier (made up); 100 Example Way; Anytown, VA",
    payTo: "Sample Carrier (made up); PO Box 100; Anytown, VA",
  };
  await startBooks(
    workbook,
    {
      ...company,
      tariff: bill.tariff,
      usage: bill.usage,
      firstMonth: day("2023-07-01"),
      rows: { ...rows, ...ROWS },
      isSample: true,
    },
    task,
  );
}
