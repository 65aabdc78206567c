import { GoTo } from "../components/go-to";
import type { MonthState } from "./read-month";
import type { TableName } from "./record";

const ROW = /\b((?:Charges|Outages|Payments|Balances|Taxes|Customers|Settings|Rates) rows? \d+)/;

/** A message in which each `Charges row 2` leads to that row. It counts from the header, so it is not the sheet's row 2. */
export function RowLinks({ text, tables }: { text: string; tables: MonthState["tables"] }) {
  return text.split(ROW).map((part, index) => {
    if (index % 2 === 0) return part;
    const [title = "", , row] = part.split(" ");
    const { area } = tables[title.toLowerCase() as TableName];
    return (
      <GoTo key={index} area={{ ...area, row: area.row + Number(row) - 1, height: 1 }}>
        {part}
      </GoTo>
    );
  });
}
