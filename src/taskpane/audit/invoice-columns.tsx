import { Button } from "@fluentui/react-components";
import { useCallback, useState } from "react";
import {
  columnAnswers,
  readInvoiceColumns,
  undoingAnswers,
  withRole,
  type Role,
} from "../../actions/audit/invoice-columns";
import type { Answer } from "../../actions/bill/answers";
import { INVOICE_COLUMNS } from "../../tables/invoice/columns";
import { listed } from "../../values/text";
import type { Source } from "../../workbook/source";
import type { Workbook } from "../../workbook/workbook";
import { SelectField } from "../components/fields";
import { Disclosure, Hint, Row } from "../components/layout";
import { Notice } from "../components/notice";
import { useFound } from "../state/use-found";

interface Props {
  invoice: Source;
  settings: Source | undefined;
  busy: boolean;
  onAnswers(answers: Answer[]): void;
}

/** How each column of the invoice is read, with a way to correct it that leaves the carrier's sheet alone. */
export function InvoiceColumns({ invoice, settings, busy, onAnswers }: Props) {
  const sources = JSON.stringify([invoice, settings]);
  const find = useCallback(
    (workbook: Workbook) => {
      const [ofInvoice, ofSettings] = JSON.parse(sources) as [Source, Source | null];
      return readInvoiceColumns(workbook, ofInvoice, ofSettings ?? undefined);
    },
    [sources],
  );
  const read = useFound(find).value;
  // Corrections are for the columns as they were read, and end when those change.
  const [edited, setEdited] = useState<{ of: string; roles: Role[] }>();
  if (!read || read.headers.length === 0) return null;
  const of = JSON.stringify(read);
  const roles = edited?.of === of ? edited.roles : read.roles;
  const answers = columnAnswers(read, roles);
  const shown = [...read.headers.keys()].filter((at) => read.headers[at] || roles[at]);
  return (
    <Disclosure
      title={`Invoice columns: ${read.roles.filter(Boolean).length} of ${shown.length} used`}
      open={read.lacking.length > 0}
    >
      {read.lacking.length > 0 && (
        <Notice intent="warning">Choose which column is the {listed(read.lacking, "and")}.</Notice>
      )}
      <Hint>
        Element is a line&apos;s description. Corrections are saved in the settings, and the invoice stays as it is.
      </Hint>
      {shown.map((at) => (
        <SelectField
          key={at}
          label={`Column ${at + 1}${read.headers[at] && `: ${read.headers[at]}`}`}
          value={roles[at] ?? ""}
          onChange={(text) =>
            setEdited({
              of,
              roles: withRole(
                roles,
                at,
                INVOICE_COLUMNS.find((role) => role === text),
              ),
            })
          }
        >
          <option value="">Not used</option>
          {INVOICE_COLUMNS.filter((role) => role !== "Status" || role === roles[at]).map((role) => (
            <option key={role}>{role}</option>
          ))}
        </SelectField>
      ))}
      <Row>
        <Button size="small" disabledFocusable={busy || answers.length === 0} onClick={() => onAnswers(answers)}>
          Use these columns
        </Button>
        {read.chosen.length > 0 && (
          <Button size="small" disabledFocusable={busy} onClick={() => onAnswers(undoingAnswers(read))}>
            Undo the corrections
          </Button>
        )}
      </Row>
    </Disclosure>
  );
}
