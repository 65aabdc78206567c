import { customerLabel } from "../../books/entry";
import { CHANGE_FIGURES, CHANGE_NAMES, type Changes } from "../../books/month/changes";
import { differenceText, moneyText } from "../../values/format";
import { counted } from "../../values/text";
import { Bars, type Bar } from "../components/bars";
import { DataTable } from "../components/data-table";
import { Disclosure, Hint } from "../components/layout";
import { Causes } from "../sections/warnings";

const isEnd = (name: string) => name === "last" || name === "now";

/** From last month's usage charges to this month's, as a waterfall, with what jumped or vanished. */
export function ChangesChart({ changes: { total, customers, flags } }: { changes: Changes }) {
  const names = CHANGE_NAMES.filter((name) => name !== "unsplit" || customers.some(({ unsplit }) => !unsplit.isZero()));
  const text = (name: (typeof names)[number], of = total) => (isEnd(name) ? moneyText : differenceText)(of[name]);
  let level = 0;
  const bars = names.map((name): Bar => {
    const size = total[name].toNumber();
    const bar = { label: CHANGE_FIGURES[name], size, from: isEnd(name) ? undefined : level, text: text(name) };
    level += size;
    return bar;
  });
  return (
    <>
      <Hint>The usage charges, and what moved them since last month.</Hint>
      <Bars label="Change in usage charges" bars={bars} />
      <Causes title={`${counted(flags.length, "change")} to look at.`} causes={flags} noun="change" />
      <Disclosure title="By customer">
        <DataTable
          label="Change by customer"
          columns={[{ title: "Customer" }, ...names.map((name) => ({ title: CHANGE_FIGURES[name], numeric: true }))]}
          rows={customers.map((one) => [customerLabel(one.customer), ...names.map((name) => text(name, one))])}
        />
      </Disclosure>
    </>
  );
}
