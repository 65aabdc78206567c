import { Button, Caption1, makeStyles, tokens } from "@fluentui/react-components";
import { useEffect, useSyncExternalStore } from "react";
import type { Autosave, SaveState } from "../store/autosave";
import { Banner } from "./outcome";

const useStyles = makeStyles({
  label: { color: tokens.colorNeutralForeground3, whiteSpace: "nowrap", paddingRight: tokens.spacingHorizontalM },
});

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
      void autosave.save();
      event.preventDefault();
    };
    addEventListener("beforeunload", leaving);
    return () => removeEventListener("beforeunload", leaving);
  }, [autosave]);

  if (state.status === "failed") {
    const retry = (
      <Button size="small" onClick={() => void autosave.save()}>
        Try again
      </Button>
    );
    return (
      <Banner intent="error" title="Your work is not being saved in this browser." actions={retry}>
        {state.reason} Press Back up to keep it in a file.
      </Banner>
    );
  }
  if (state.status !== "conflict") return null;
  const choices = (
    <>
      <Button size="small" onClick={() => void autosave.save({ overOtherTab: true })}>
        Keep this tab's work
      </Button>
      <Button size="small" onClick={() => void autosave.stopAfter().then(() => location.reload())}>
        Load the other tab's work
      </Button>
    </>
  );
  return (
    <Banner intent="warning" title="Another tab has changed the saved work." actions={choices}>
      Changes here are not being saved. Only one can be kept, so press Back up first if you need both.
    </Banner>
  );
}
