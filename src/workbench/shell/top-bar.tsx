import {
  makeStyles,
  tokens,
  Toolbar,
  ToolbarButton,
  ToolbarToggleButton,
  typographyStyles,
  useRestoreFocusTarget,
} from "@fluentui/react-components";
import {
  ArrowDownload20Regular,
  ArrowReset20Regular,
  FolderOpen20Regular,
  PanelRight20Regular,
  Save20Regular,
} from "@fluentui/react-icons";
import { useEffect, useRef, useState, type ChangeEvent, type ReactNode } from "react";
import { useAction } from "../../taskpane/state/use-action";
import { downloadBackup, isBackup, readBackup, type Backup } from "../files/backup";
import type { Session } from "../session";
import { Outcome } from "./outcome";
import { ReplaceWork } from "./replace-work";
import { SaveLabel, SaveTrouble } from "./save-status";

/** Opens a file that is dropped on the page, which the browser would otherwise leave the page for. */
function useDroppedFile(open: (file: File) => unknown): void {
  useEffect(() => {
    const onDrag = (event: DragEvent) => {
      const isForField =
        event.defaultPrevented || (event.target instanceof HTMLInputElement && event.target.type === "file");
      if (isForField || !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      const file = event.dataTransfer.files[0];
      if (event.type === "drop" && file) open(file);
    };
    const stop = new AbortController();
    for (const type of ["dragover", "drop"] as const) addEventListener(type, onDrag, { signal: stop.signal });
    return () => stop.abort();
  }, [open]);
}

const useStyles = makeStyles({
  bar: {
    display: "flex",
    alignItems: "center",
    columnGap: tokens.spacingHorizontalS,
    height: "40px",
    paddingLeft: tokens.spacingHorizontalM,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  title: { ...typographyStyles.body1Strong, margin: 0, whiteSpace: "nowrap", color: tokens.colorBrandForeground1 },
  tools: { flexGrow: 1, minWidth: 0 },
  button: { whiteSpace: "nowrap", fontWeight: tokens.fontWeightRegular, flexShrink: 0 },
  end: { marginLeft: "auto" },
  notices: {
    display: "grid",
    gap: tokens.spacingVerticalXS,
    padding: tokens.spacingVerticalS,
    ":empty": { display: "none" },
  },
});

interface Props {
  session: Session;
  /** Leaves room by showing the buttons without their words. */
  isNarrow: boolean;
  showsPane: boolean;
  onTogglePane(): void;
}

export function Bar({ children }: { children?: ReactNode }) {
  const styles = useStyles();
  return (
    <div className={styles.bar}>
      <h1 className={styles.title}>Tariff workbench</h1>
      {children}
    </div>
  );
}

/** The bar with its commands, and under it whatever they have to say. */
export function TopBar({ session, isNarrow, showsPane, onTogglePane }: Props) {
  const styles = useStyles();
  const picker = useRef<HTMLInputElement>(null);
  const returnsHere = useRestoreFocusTarget();
  const [replacing, setReplacing] = useState<{ backup?: Backup }>();
  const save = useAction(async (task) => (await import("../files/save")).saveXlsx(session.book, task));
  const open = useAction(async (task, file: File) => {
    save.reset();
    if (isBackup(file)) return void setReplacing({ backup: await readBackup(file) });
    return (await import("../files/open")).openFile(session.workbook, file, task);
  });
  const isBusy = open.busy || save.busy;
  useDroppedFile(open.run);

  function picked({ target }: ChangeEvent<HTMLInputElement>) {
    const file = target.files?.[0];
    // Otherwise picking the same file again would go unnoticed.
    target.value = "";
    if (file) void open.run(file);
  }
  const named = (name: string, hint: string) => ({
    ...returnsHere,
    className: styles.button,
    title: hint,
    ...(isNarrow ? { "aria-label": name } : { children: name }),
  });

  return (
    <>
      <Bar>
        <Toolbar
          aria-label="Workbench"
          size="small"
          className={styles.tools}
          checkedValues={{ show: showsPane ? ["pane"] : [] }}
        >
          <ToolbarButton
            {...named("Open a file", "Add the sheets of an xlsx or CSV file to this workbook, or restore a backup")}
            icon={<FolderOpen20Regular />}
            disabledFocusable={isBusy}
            onClick={() => picker.current?.click()}
          />
          <ToolbarButton
            {...named("Save as xlsx", "Download every sheet as values with their formats")}
            icon={<ArrowDownload20Regular />}
            disabledFocusable={isBusy}
            onClick={() => {
              open.reset();
              void save.run();
            }}
          />
          <ToolbarButton
            {...named("Back up", "Download the whole work with its formulas, to open in the workbench again")}
            icon={<Save20Regular />}
            disabledFocusable={isBusy}
            onClick={() => downloadBackup(session.text())}
          />
          <ToolbarButton
            {...named("Start again", "Delete your work and open the sample month")}
            icon={<ArrowReset20Regular />}
            onClick={() => setReplacing({})}
          />
          <span className={styles.end}>{!isNarrow && <SaveLabel autosave={session.autosave} />}</span>
          <ToolbarToggleButton
            {...named("Task pane", "Show or hide the task pane")}
            name="show"
            value="pane"
            appearance="subtle"
            icon={<PanelRight20Regular />}
            onClick={onTogglePane}
          />
        </Toolbar>
        <input
          ref={picker}
          type="file"
          hidden
          aria-label="File to open"
          accept=".xlsx,.xlsm,.csv,.tsv,.txt,.gz,.json"
          onChange={picked}
        />
      </Bar>
      <div className={styles.notices}>
        <SaveTrouble autosave={session.autosave} />
        <Outcome action={open} busy="Opening the file" failed="The file was not opened." />
        <Outcome action={save} busy="Writing the xlsx" failed="The xlsx was not saved." />
      </div>
      {replacing && <ReplaceWork {...replacing} autosave={session.autosave} onClose={() => setReplacing(undefined)} />}
    </>
  );
}
