import { Button, makeStyles, ProgressBar, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Action } from "../state/use-action";
import { Notice } from "./notice";

const useStyles = makeStyles({
  busy: { display: "flex", alignItems: "center", columnGap: tokens.spacingHorizontalM },
  progress: {
    ...typographyStyles.caption1,
    display: "flex",
    flexDirection: "column",
    flexGrow: 1,
    minWidth: 0,
    rowGap: tokens.spacingVerticalXS,
    overflowWrap: "anywhere",
  },
  cancel: { flexShrink: 0 },
});

interface Props<Result> {
  action: Pick<Action<never, Result>, "state" | "cancel">;
  /** Shown until the work reports its own progress. */
  busy: string;
  /** Heads the error's message, as in "The sheet was not written." */
  failed: string;
  /** The message of success. Without it, success shows nothing. */
  done?: (result: Result) => ReactNode;
}

/** The progress bar with Cancel, and then the outcome. Put it under the button that starts the action. */
export function ActionStatus<Result>({ action: { state, cancel }, busy, failed, done }: Props<Result>) {
  const styles = useStyles();
  switch (state.status) {
    case "idle":
      return null;
    case "cancelled":
      return <Notice intent="info">{state.message}</Notice>;
    case "failed":
      return (
        <Notice intent="error" title={failed}>
          {state.message}
        </Notice>
      );
    case "done":
      return done ? <Notice intent="success">{done(state.result)}</Notice> : null;
    case "busy": {
      const label = state.label ?? busy;
      return (
        <div className={styles.busy}>
          <div className={styles.progress}>
            <span role="status">{label}</span>
            <ProgressBar aria-label={label} value={state.fraction && Math.min(state.fraction, 1)} />
          </div>
          <Button size="small" className={styles.cancel} disabledFocusable={state.cancelling} onClick={cancel}>
            {state.cancelling ? "Cancelling" : "Cancel"}
          </Button>
        </div>
      );
    }
  }
}
