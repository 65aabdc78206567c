import { Button, Caption1, makeStyles, tokens } from "@fluentui/react-components";
import { useEffect, useSyncExternalStore } from "react";
import { Notice } from "../../taskpane/components/notice";
import type { Autosave, SaveState } from "../store/autosave";

const useStyles = makeStyles({ label: { color: tokens.colorNeutralForeground3, whiteSpace: "nowrap" } });

const LABELS: Record<SaveState["status"], string> = {
  unchanged: "Your work stays in this browser",
  saving: "Saving…",
  saved: "Saved in this browser",
  conflict: "Not saved",
  failed: "Not saved",
};

const useSaveState = (autosave: Autosave) => useSyncExternalStore(autosave.subscribe, autosave.getState);

export function SaveLabel({ autosave }: { autosave: Autosave }) {
  return <Caption1 className={useStyles().label}>{LABELS[useSaveState(autosave).status]}</Caption1>;
}

/** Says when the work is not being kept, and has the browser ask before such a tab closes. */
export function SaveTrouble({ autosave }: { autosave: Autosave }) {
  const state = useSaveState(autosave);
  useEffect(() => {
    const leaving = (event: BeforeUnloadEvent) => {
      if (!autosave.hasUnsavedWork) return;
      autosave.save();
      event.preventDefault();
    };
    addEventListener("beforeunload", leaving);
    return () => removeEventListener("beforeunload", leaving);
  }, [autosave]);

  if (state.status === "failed") {
    const retry = (
      <Button size="small" onClick={() => autosave.save()}>
        Try again
      </Button>
    );
    return (
      <Notice intent="error" title="Your work is not being saved in this browser." action={retry}>
        {state.reason} Save an xlsx to keep your figures.
      </Notice>
    );
  }
  if (state.status !== "conflict") return null;
  const choices = (
    <>
      <Button size="small" onClick={() => autosave.save({ overOtherTab: true })}>
        Keep this tab's work
      </Button>
      <Button size="small" onClick={() => void autosave.stopAfter().then(() => location.reload())}>
        Load the other tab's work
      </Button>
    </>
  );
  return (
    <Notice intent="warning" title="Another tab has changed the saved work." action={choices}>
      Changes here are not being saved. Only one can be kept, so save an xlsx first if you need both.
    </Notice>
  );
}
