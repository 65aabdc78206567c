import type { PlaceName } from "../../actions/books/places";
import type { BooksState } from "../../actions/books/read";
import type { Area } from "../../values/address";
import { GoTo } from "../components/go-to";

const TITLES = "Books|Charges|Outages|Payments|Balances|Taxes|Customers|Settings|Rates|Disputes|Deposits";
const MENTION = new RegExp(
  `\\b((?:${TITLES}) rows? \\d+|row \\d+ of your rates|Row \\d+(?=:)|(?:customers|books) table)`,
);

/** A bare `Row 5` is a row of the usage. */
function areaNamed(mention: string, { tables, usage }: BooksState): Area {
  if (mention.startsWith("Row")) return usage.area;
  return tables[mention.endsWith("rates") ? "rates" : (mention.split(" ")[0]?.toLowerCase() as PlaceName)].area;
}

/** A message in which each `Charges row 2` leads to that row. It counts from the header, so it is not the sheet's row 2. */
export function RowLinks({ text, state }: { text: string; state: BooksState }) {
  return text.split(MENTION).map((part, index) => {
    if (index % 2 === 0) return part;
    const area = areaNamed(part, state);
    return (
      <GoTo key={index} area={{ ...area, row: area.row + (Number(part.replace(/\D/g, "")) || 2) - 1, height: 1 }}>
        {part}
      </GoTo>
    );
  });
}
