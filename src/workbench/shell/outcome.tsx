import {
  Button,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  MessageBarTitle,
  type MessageBarIntent,
} from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { ActionStatus } from "../../taskpane/components/action-status";
import type { Action } from "../../taskpane/state/use-action";
import type { Report } from "../files/report";

interface BannerProps {
  intent: MessageBarIntent;
  title?: string;
  actions?: ReactNode;
  onDismiss?(): void;
  children?: ReactNode;
}

/** A message across the page. It keeps to one line where it fits, because it takes its room from the grid. */
export function Banner({ intent, title, actions, onDismiss, children }: BannerProps) {
  const dismiss = onDismiss && (
    <Button
      appearance="transparent"
      size="small"
      aria-label="Dismiss"
      icon={<Dismiss16Regular />}
      onClick={onDismiss}
    />
  );
  return (
    <MessageBar intent={intent} role={intent === "error" ? "alert" : "status"} style={{ minWidth: 0 }}>
      <MessageBarBody style={{ overflowWrap: "anywhere" }}>
        {title && <MessageBarTitle>{title}</MessageBarTitle>}
        {children}
      </MessageBarBody>
      <MessageBarActions containerAction={dismiss}>{actions}</MessageBarActions>
    </MessageBar>
  );
}

interface Props {
  action: Omit<Action<never, Report | undefined>, "run">;
  busy: string;
  failed: string;
}

/** The progress of opening or saving a file, and then how it ended. */
export function Outcome({ action, busy, failed }: Props) {
  const { state, reset } = action;
  if (state.status === "failed")
    return (
      <Banner intent="error" title={failed} onDismiss={reset}>
        {state.message}
      </Banner>
    );
  if (state.status === "cancelled")
    return (
      <Banner intent="info" onDismiss={reset}>
        {state.message}
      </Banner>
    );
  if (!action.result) return <ActionStatus action={action} busy={busy} failed={failed} />;
  const { done, notes } = action.result;
  return (
    <Banner intent="success" title={done} onDismiss={reset}>
      {notes.join(" ")}
    </Banner>
  );
}
