import type { UsageRead } from "../../actions/usage/usage-read";
import type { RowNote, Usage } from "../../tables/usage";
import type { Area } from "../../values/address";
import { dateText, numberText } from "../../values/format";
import { counted } from "../../values/text";
import { Item, List } from "../components/figures";
import { GoTo } from "../components/go-to";
import { Disclosure, Hint, Paragraph } from "../components/layout";

interface NotesProps {
  label: string;
  notes: readonly (RowNote & { file?: string })[];
  count: number;
  area: Area | undefined;
}

/** In the workbook a row goes by the sheet's own number, and a click selects it. */
function RowNotes({ label, notes, count, area }: NotesProps) {
  const place = ({ row, file }: NotesProps["notes"][number]) =>
    area ? (
      <GoTo area={{ ...area, row: area.row + row - 1, height: 1 }}>Row {area.row + row}</GoTo>
    ) : (
      `${file ? `${file}, row` : "Row"} ${row}`
    );
  return (
    <>
      <List label={label}>
        {notes.map((note, index) => (
          <Item key={index} label={place(note)} detail={note.reason} />
        ))}
      </List>
      {count > notes.length && <Hint>The other {numberText(count - notes.length)} are not listed.</Hint>}
    </>
  );
}

function summary({ groups, rowsRead, rowsBilled }: Usage): string {
  const days = groups.map(({ day }) => day).sort((a, b) => a - b);
  const [first, last] = [days[0], days.at(-1)];
  const read = `${counted(rowsRead, "row")} read, ${rowsBilled === rowsRead && rowsRead > 0 ? "all" : numberText(rowsBilled)} accepted`;
  if (first === undefined || last === undefined) return `${read}.`;
  const customers = new Set(groups.map(({ customer }) => customer)).size;
  return `${read}: ${counted(customers, "customer")}, ${dateText(first)}${last > first ? ` to ${dateText(last)}` : ""}.`;
}

/** What became of the usage's rows. */
export function RowsView({ usage, read: { area, imported } }: { usage: Usage; read: UsageRead }) {
  const { rejectedCount, skippedCount, assumptions } = usage;
  return (
    <>
      <Paragraph>{summary(usage)}</Paragraph>
      {rejectedCount > 0 && (
        <Disclosure title={`${counted(rejectedCount, "row")} rejected`} open>
          <Hint>The bill is incomplete until each is fixed or deleted.</Hint>
          <RowNotes
            label="Rejected rows"
            notes={imported?.rejected ?? usage.rejected}
            count={rejectedCount}
            area={area}
          />
        </Disclosure>
      )}
      {skippedCount > 0 && (
        <Disclosure title={`${counted(skippedCount, "row")} skipped`}>
          <RowNotes label="Skipped rows" notes={usage.skipped} count={skippedCount} area={area} />
        </Disclosure>
      )}
      {assumptions.length > 0 && (
        <Disclosure title={counted(assumptions.length, "note on the reading", "notes on the reading")}>
          {assumptions.map((text) => (
            <Paragraph key={text}>{text}</Paragraph>
          ))}
        </Disclosure>
      )}
    </>
  );
}
