import { monthKey, monthOf, type MonthRecord } from "../../actions/month/record";
import { monthText } from "../../books/invoice-parts";
import type { Workbook } from "../../workbook/workbook";
import { BillFormView } from "../bill/bill-form";
import { SelectField } from "../components/fields";
import { Screen } from "../components/layout";
import { Notice } from "../components/notice";
import { MonthView } from "../month/month-view";
import { StartSection } from "../month/start-section";
import { useMonths } from "../month/use-months";
import { ShownContext, useIsShown } from "../state/navigation";
import { useFound } from "../state/use-found";

const uses1904Dates = (workbook: Workbook) => workbook.uses1904Dates();

/** Two months of one name differ by their usage. */
const monthLabel = (record: MonthRecord) => `${monthText(monthOf(record))}, from ${record.usage.name}`;

/** The form for a bill, and the monthly workbooks that have been built from it. */
export function BillScreen() {
  const months = useMonths();
  const { all, shown, show } = months;
  const isShown = useIsShown();
  if (useFound(uses1904Dates).value) {
    return (
      <Notice intent="error" title="This workbook counts dates from 1904.">
        Its usage would be priced four years early. Bill in a new workbook, and import the usage file there.
      </Notice>
    );
  }
  return (
    <Screen>
      {all.length > 0 && (
        <SelectField
          label="Working on"
          value={shown ? monthKey(shown) : ""}
          onChange={(key) => show(all.find((record) => monthKey(record) === key))}
        >
          <option value="">A new bill</option>
          {all.map((record) => (
            <option key={monthKey(record)} value={monthKey(record)}>
              {monthLabel(record)}
            </option>
          ))}
        </SelectField>
      )}
      {/* The form stays, with what was typed in it, but reads nothing while a month is on show. */}
      <div hidden={shown !== undefined}>
        <ShownContext.Provider value={isShown && !shown}>
          <BillFormView>{(bill) => <StartSection {...bill} months={months} />}</BillFormView>
        </ShownContext.Provider>
      </div>
      {shown && <MonthView key={monthKey(shown)} record={shown} months={months} />}
    </Screen>
  );
}
