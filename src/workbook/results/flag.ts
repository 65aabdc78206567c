// The cell in which a sheet of values says that it is out of date. It uses Excel's own functions, which take a range
// of any size and need no pane. It compares a checksum of the inputs with the one that they had.
import { formula, isFormula, literal, type Entry, type Formula } from "../../values/formula";
import type { Input, Report } from "./report";

export const OUT_OF_DATE = "OUT OF DATE: press Refresh on the Tariff pane's";

type Watched = Omit<Report, "sheets">;

const flagText = ({ tab = "Bill" }: Watched) => `${OUT_OF_DATE} ${tab} tab.`;

/** Past this, a look at every cell would be felt after each edit. */
const MOST_WATCHED_CELLS = 100_000;

function checksumOf({ reference: r, cellCount, keyColumns = [] }: Input): string {
  if (cellCount > MOST_WATCHED_CELLS) {
    const sums = keyColumns.map((column) => `IFERROR(ROUND(1000*SUM(INDEX(${r},0,${column})),0),0)`);
    return [`COUNTA(${r})`, ...sums].join('&" "&');
  }
  // Whole numbers only, which read the same in every region. A square root is exact on every machine.
  const ofNumber = `MOD(INT(SQRT(ABS(${r}+1))*100000000),997)`;
  const ofText = `LEN(${r})*UNICODE(RIGHT(" "&${r}))`;
  return `MOD(SUM(IFERROR(IF(ISNUMBER(${r}),${ofNumber},${ofText}),1)*ROW(${r})),1000000000)`;
}

const checksums = (inputs: readonly Input[]) => inputs.map(checksumOf).join('&" "&');

/** The flag while values are being written. What follows its words is the inputs' checksum. */
export const raisedFlag = (report: Watched) =>
  formula(`${literal(`${flagText(report)} `)}&${checksums(report.inputs)}`);

/** The flag once they are written. `raised` is what the raised flag showed. */
export function loweredFlag(report: Watched, raised: string): Formula {
  const stamp = literal(raised.slice(flagText(report).length + 1));
  return formula(`IF(${checksums(report.inputs)}=${stamp},"",${literal(flagText(report))})`);
}

export const isFlag = (entry: Entry | undefined) => isFormula(entry) && entry.formula.includes(OUT_OF_DATE);
