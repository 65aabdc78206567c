import { Button, type MessageBarIntent } from "@fluentui/react-components";
import { editedText, type Standing } from "../../workbook/results/standing";
import type { Task } from "../../workbook/task";
import { ActionStatus } from "../components/action-status";
import { GoTo } from "../components/go-to";
import { Notice } from "../components/notice";
import { useAction } from "../state/use-action";
import { useRecentReads } from "../state/workbook";

type Words = [intent: MessageBarIntent, title: string, text: string];

function wordsFor(standing: Standing): Words | undefined {
  switch (standing.kind) {
    case "deleted":
      return ["warning", "has lost its Draft or its Invoice sheet.", "Refresh puts it back."];
    case "edited":
      return ["warning", "was changed by hand.", editedText(standing)];
    case "blocked":
      return [
        "warning",
        "shows #SPILL!.",
        "Other cells are in the way of its result, or are merged with it. Move or empty them.",
      ];
    case "too large":
      return [
        "warning",
        "is too large for formulas here.",
        "This Excel gives #CALC! when a function is handed this much. Refresh writes the figures as values.",
      ];
    case "out of date":
      return ["warning", "is out of date.", "The usage or a table has changed since it was written."];
    case "not calculated":
      return ["warning", "is out of date.", "Calculation is set to manual, and a table has changed."];
    case "resized":
      return [
        "warning",
        "is out of date.",
        "The usage or a table has changed size or place, and the formula covers other rows.",
      ];
    case "old formulas":
      return [
        "warning",
        "has an earlier release's formulas.",
        "With those, desktop Excel reads a blank cell as 0. Refresh rewrites them.",
      ];
    case "values":
      return [
        "info",
        "holds values.",
        "It is up to date. The tables are too large for a formula here, so press Refresh after a change.",
      ];
    case "live":
      return undefined;
  }
}

interface Props {
  standing: Standing | undefined;
  /** True when Refresh puts back a sheet that is gone. */
  canRestore?: boolean;
  onRefresh(task: Task): Promise<void>;
}

/** Says when the sheets do not show the figures that the pane does, and brings them into line with one press. */
export function StandingNotice({ standing, canRestore, onRefresh }: Props) {
  const recent = useRecentReads();
  const refresh = useAction((task) => {
    recent.forget();
    return onRefresh(task);
  });
  const [intent, title, text] = (standing && wordsFor(standing)) ?? [];
  const button = (
    <Button size="small" disabledFocusable={refresh.busy} onClick={() => void refresh.run()}>
      Refresh
    </Button>
  );
  return (
    <>
      {standing && intent && (
        <Notice intent={intent} action={button}>
          <GoTo area={standing.at}>{standing.at.sheet}</GoTo> {title} {text}
          {canRestore && standing.kind === "edited" && " If all of it has become values, delete the sheet instead."}
        </Notice>
      )}
      <ActionStatus action={refresh} busy="Refreshing" failed="The sheets were not refreshed." />
    </>
  );
}
