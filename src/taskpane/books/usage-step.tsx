import { Button } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import { linkUsage, saveBooksAnswers, settingsRows } from "../../actions/books/edits";
import type { BooksState } from "../../actions/books/read";
import { addUsage, clearClosedUsage, overlapping, rowsBefore } from "../../actions/books/usage";
import { NO_TABLE, type Answer } from "../../actions/bill/answers";
import type { PickedFiles } from "../../actions/usage/usage-read";
import { rowCounts } from "../../billing/bill-rows";
import type { Draft } from "../../books/month/draft";
import type { Usage } from "../../tables/usage";
import { minutesText, ticksOf } from "../../tables/usage/doubts/tally";
import type { Tariff } from "../../tariffs/schema";
import { startOfMonth } from "../../values/calendar";
import { attempt } from "../../values/errors";
import { monthText } from "../../values/format";
import { groupBy } from "../../values/group-by";
import { counted, listed } from "../../values/text";
import { sameName } from "../../workbook/names";
import type { Source } from "../../workbook/source";
import { ActionStatus } from "../components/action-status";
import { Hint, Paragraph, Row, Section } from "../components/layout";
import { UsageFields } from "../sections/usage-section";
import { useAnswers } from "../sections/use-answers";
import { useUsage } from "../sections/use-usage";
import { useAction } from "../state/use-action";
import { useWorkbook } from "../state/workbook";

/** `1,200 minutes in July 2023 and 3 minutes in August 2023`. */
function byMonth({ groups }: Usage): string {
  const months = [...groupBy(groups, ({ day }) => startOfMonth(day))].sort(([a], [b]) => a - b);
  return listed(
    months.map(([month, own]) => `${minutesText(ticksOf(own))} in ${monthText(month)}`),
    "and",
  );
}

interface ImportProps {
  state: BooksState;
  usage: Usage | undefined;
  isBusy: boolean;
  onAdd(usage: Usage, replaces: boolean): void;
  onDiscard(): void;
}

function ImportChoice({ state, usage, isBusy, onAdd, onDiscard }: ImportProps) {
  const twice = useMemo(() => (usage ? overlapping(state.tables.usage.grid, usage).length : 0), [state, usage]);
  const button = (label: string, replaces: boolean, isFirst = true) => (
    <Button
      appearance={isFirst ? "primary" : "secondary"}
      disabledFocusable={!usage || isBusy}
      onClick={() => usage && onAdd(usage, replaces)}
    >
      {label}
    </Button>
  );
  return (
    <>
      {usage && <Paragraph>It holds {byMonth(usage) || "no usage"}.</Paragraph>}
      {twice > 0 && (
        <Paragraph>
          The books have {counted(twice, "row")} already for the same days, customers and end offices. Replace them if
          these are the same calls.
        </Paragraph>
      )}
      {usage && usage.warnings.length > 0 && <Hint>Adding it accepts the warnings above.</Hint>}
      {state.places.linked && (
        <Hint>The books then read their own table, and no longer {state.places.linked.name}.</Hint>
      )}
      <Row>
        {twice > 0 ? button("Replace those rows", true) : button("Add to the books", false)}
        {twice > 0 && button("Add as more calls", false, false)}
        <Button disabledFocusable={isBusy} onClick={onDiscard}>
          Discard
        </Button>
      </Row>
    </>
  );
}

interface Props {
  state: BooksState;
  draft: Draft | undefined;
  onChange(): void;
}

export function UsageStep({ state, draft, onChange }: Props) {
  const workbook = useWorkbook();
  const { places, tables, books } = state;
  const [files, setFiles] = useState<PickedFiles>();
  const settingsText = JSON.stringify(tables.settings.grid);
  const typed = useAnswers(
    useMemo(() => attempt(() => settingsRows(JSON.parse(settingsText))).value ?? NO_TABLE, [settingsText]),
  );
  const { table, area } = places.tables.usage;
  const own: Source = table ? { kind: "table", name: table } : { kind: "sheet", name: area.sheet };
  const { kind, name } = places.linked ?? own;
  const input = useMemo(() => files ?? { source: { kind, name } }, [files, kind, name]);
  // The tariff is read with the books each time, and a new object would have the usage read again.
  const tariffText = JSON.stringify(books.tariff);
  const tariff = useMemo(() => JSON.parse(tariffText) as Tariff, [tariffText]);
  const usage = useUsage(files || places.linked ? input : undefined, tariff, typed.settings);

  const change = useAction(async (task, work: (given: typeof task) => Promise<unknown>) => {
    const message = await work(task);
    onChange();
    return message;
  });
  const add = (read: Usage, replaces: boolean) =>
    change.run(async (task) => {
      if (read.rejectedCount === 0) await saveBooksAnswers(workbook, typed.answers);
      const message = await addUsage(workbook, read, replaces, task);
      pick(undefined);
      return message;
    });
  function pick(picked: PickedFiles | undefined) {
    typed.clear();
    setFiles(picked && { ...picked, asTotals: true });
  }
  const answer = (answers: Answer[]) =>
    files ? typed.answer(answers) : void change.run(() => saveBooksAnswers(workbook, answers));
  const first = books.issued.months[0]?.month;
  const closed = useMemo(
    () => (draft && first && !places.linked ? rowsBefore(tables.usage.grid, draft.month, first).length : 0),
    [draft, first, places, tables],
  );

  return (
    <Section title="1. Usage">
      <UsageFields
        label="Calls or totals"
        {...{ tariff, input, usage }}
        hasTotal
        settings={typed.settings?.rows ?? []}
        onFiles={(picked) => (change.reset(), pick(picked))}
        onAnswers={answer}
        onSource={(source) =>
          void change.run((task) =>
            linkUsage(workbook, source && sameName(source.name, own.name) ? undefined : source, task),
          )
        }
        importStep={
          <ImportChoice
            state={state}
            usage={usage.action.busy ? undefined : usage.read?.usage}
            isBusy={change.busy}
            onAdd={(...args) => void add(...args)}
            onDiscard={() => pick(undefined)}
          />
        }
      >
        {closed > 0 && (
          <Button
            size="small"
            disabledFocusable={change.busy}
            onClick={() => void change.run((task) => clearClosedUsage(workbook, task))}
          >
            Clear closed months
          </Button>
        )}
      </UsageFields>
      {draft && !files && (
        <Hint>
          {draft.bill.usage.groups.length > 0
            ? `${byMonth(draft.bill.usage)}.`
            : `None is dated in ${monthText(draft.month)} yet. Import the switch's files, or pick a table.`}
          {draft.bill.usage.rejectedCount > 0 && ` ${rowCounts(draft.bill)}`}
        </Hint>
      )}
      <ActionStatus
        action={change}
        busy="Changing the usage"
        failed="The usage was not changed."
        done={typeof change.result === "string" ? String : undefined}
      />
    </Section>
  );
}
