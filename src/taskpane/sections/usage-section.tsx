import { Button, Checkbox } from "@fluentui/react-components";
import { ArrowUpload16Regular } from "@fluentui/react-icons";
import { useMemo, useRef, type ReactNode } from "react";
import type { Answer } from "../../actions/bill/answers";
import { writeImport } from "../../actions/usage/import-sheet";
import type { UsageInput } from "../../actions/usage/usage-input";
import type { PickedFiles, UsageRead } from "../../actions/usage/usage-read";
import type { Tariff } from "../../tariffs/schema";
import type { Grid } from "../../values/cell";
import { counted, listed } from "../../values/text";
import { fitsCall } from "../../workbook/results/report";
import type { Source } from "../../workbook/source";
import { ActionStatus } from "../components/action-status";
import { Hint, Paragraph, Row, Stack } from "../components/layout";
import { Notice } from "../components/notice";
import { SourcePicker } from "../components/source-picker";
import { useAction } from "../state/use-action";
import { useWorkbook } from "../state/workbook";
import { ColumnsView } from "./columns-view";
import { RowsView } from "./rows-view";
import type { UsageState } from "./use-usage";
import { Warnings } from "./warnings";

/** Reading more rows than this again takes long enough to be shown. */
const MOST_QUIET_ROWS = 20_000;

interface Props {
  label: string;
  tariff: Tariff | undefined;
  input: UsageInput | undefined;
  usage: UsageState;
  /** The settings as they stand, answers included. */
  settings: Grid;
  /** `imported` is true for rows that the last reading was of, so that corrections to it still hold. */
  onSource(source: Source | undefined, imported: boolean): void;
  onFiles(files: PickedFiles | undefined): void;
  onAnswers(answers: Answer[]): void;
  /** True when a total is on show, with the warnings beside it. */
  hasTotal?: boolean;
  /** Takes the place of the step that puts imported files on a new sheet. */
  importStep?: ReactNode;
  /** More buttons beside Import. */
  children?: ReactNode;
}

function ImportButton({ onFiles }: Pick<Props, "onFiles">) {
  const field = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button size="small" icon={<ArrowUpload16Regular />} onClick={() => field.current?.click()}>
        Import files
      </Button>
      <input
        ref={field}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          if (target.files?.length) onFiles({ files: [...target.files], asTotals: false });
          // Picking the same file again, once it is fixed, must count as a change.
          target.value = "";
        }}
      />
    </>
  );
}

function importText({ rows, asTotals }: NonNullable<UsageRead["imported"]>, wanted: boolean, fits: boolean): string {
  const asValues = fits
    ? ""
    : " They are too many for a formula in this Excel, so the bill will be values that you refresh.";
  if (!asTotals) return `A new sheet gets the file's rows as they are.${asValues}`;
  const why = wanted ? "" : "These calls do not fit a sheet as they are. ";
  return `${why}A new sheet gets ${counted(rows.length - 1, "daily total")}, which bill to the same cent.${asValues}`;
}

function ImportStep({ picked, ...props }: Props & { picked: PickedFiles }) {
  const { tariff, usage, onSource, onFiles } = props;
  const workbook = useWorkbook();
  const imported = usage.action.busy ? undefined : usage.read?.imported;
  const fits = useMemo(() => fitsCall(workbook, [imported?.rows ?? []]), [workbook, imported]);
  const write = useAction(async (task) => {
    if (!imported || !tariff) return;
    const source = await writeImport(workbook, picked, imported, tariff, task);
    onFiles(undefined);
    onSource(source, true);
  });
  return (
    <>
      {imported && (picked.asTotals || !imported.asTotals) && (
        <Checkbox
          label="Sum the calls by day"
          checked={picked.asTotals}
          onChange={(_, { checked }) => onFiles({ ...picked, asTotals: checked === true })}
        />
      )}
      {imported && <Hint>{importText(imported, picked.asTotals, fits)}</Hint>}
      <Row>
        <Button appearance="primary" disabledFocusable={!imported || write.busy} onClick={() => void write.run()}>
          Add to the workbook
        </Button>
        <Button disabledFocusable={write.busy} onClick={() => onFiles(undefined)}>
          Discard
        </Button>
      </Row>
      <ActionStatus action={write} busy="Writing the usage" failed="The usage was not added." />
    </>
  );
}

/** Picks or imports the usage, and shows how it was read. */
export function UsageFields(props: Props) {
  const { label, tariff, input, usage, settings, onSource, onFiles, onAnswers, children } = props;
  const { read, action } = usage;
  const picked = input && "files" in input ? input : undefined;
  const isLarge = (read?.area?.height ?? 0) > MOST_QUIET_ROWS;
  const isQuiet = action.busy && (!input || (read?.area !== undefined && !isLarge));
  const canRetry = !action.busy && ["failed", "cancelled"].includes(action.state.status);
  return (
    <Stack>
      {picked ? (
        <Paragraph>
          Importing{" "}
          {listed(
            picked.files.map(({ name }) => name),
            "and",
          )}
          .
        </Paragraph>
      ) : (
        <>
          <SourcePicker
            label={label}
            value={input && "source" in input ? input.source : undefined}
            onChange={(source) => onSource(source, false)}
          />
          <Row>
            <ImportButton onFiles={onFiles} />
            {children}
          </Row>
        </>
      )}
      {input && !tariff && <Hint>Choose a tariff, and the usage is read.</Hint>}
      {!isQuiet && <ActionStatus action={action} busy="Reading the usage" failed="The usage was not read." />}
      {canRetry && (
        <Row>
          <Button size="small" onClick={() => void action.run()}>
            Read the usage again
          </Button>
        </Row>
      )}
      {read?.refusal && (
        <Notice intent="error" title="The usage cannot be read as it is.">
          {read.refusal}
          {read.columns.length > 0 && " You can also say below what each column holds."}
        </Notice>
      )}
      {read?.usage && <RowsView usage={read.usage} read={read} />}
      {read?.usage && (picked || !props.hasTotal) && <Warnings warnings={read.usage.warnings} onAnswers={onAnswers} />}
      {read && read.columns.length > 0 && (
        <ColumnsView columns={read.columns} settings={settings} refused={!read.usage} onAnswers={onAnswers} />
      )}
      {picked && (props.importStep ?? <ImportStep {...props} picked={picked} />)}
    </Stack>
  );
}
