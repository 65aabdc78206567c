import {
  Button,
  makeStyles,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  MessageBarTitle,
  Spinner,
  tokens,
  typographyStyles,
  type MessageBarIntent,
} from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Loaded } from "../state/use-loaded";
import { Hint } from "./layout";

const useStyles = makeStyles({
  bar: { minWidth: 0, flexShrink: 0 },
  body: { ...typographyStyles.caption1, overflowWrap: "anywhere", minWidth: 0, paddingTop: "2px" },
  title: typographyStyles.caption1Strong,
  empty: {
    display: "flex",
    flexDirection: "column",
    alignItems: "center",
    rowGap: tokens.spacingVerticalS,
    padding: tokens.spacingVerticalL,
    textAlign: "center",
    borderRadius: tokens.borderRadiusMedium,
    border: `1px dashed ${tokens.colorNeutralStroke1}`,
  },
  emptyTitle: typographyStyles.body1Strong,
  busy: { justifyContent: "flex-start" },
});

interface NoticeProps {
  intent: MessageBarIntent;
  title?: string;
  action?: ReactNode;
  children?: ReactNode;
}

/** A message in a coloured bar. A screen reader speaks it when it appears. */
export function Notice({ intent, title, action, children }: NoticeProps) {
  const styles = useStyles();
  return (
    <MessageBar
      intent={intent}
      layout="multiline"
      role={intent === "error" ? "alert" : "status"}
      className={styles.bar}
    >
      <MessageBarBody className={styles.body}>
        {title && <MessageBarTitle className={styles.title}>{title}</MessageBarTitle>}
        {children}
      </MessageBarBody>
      {action && <MessageBarActions>{action}</MessageBarActions>}
    </MessageBar>
  );
}

interface LoadFailureProps {
  title: string;
  loaded: Pick<Loaded<unknown>, "error" | "reload">;
  /** Takes the place of the error's plain text. */
  children?: ReactNode;
}

/** Why something could not be loaded, with Try again. */
export function LoadFailure({ title, loaded, children }: LoadFailureProps) {
  const retry = (
    <Button size="small" onClick={loaded.reload}>
      Try again
    </Button>
  );
  return (
    <Notice intent="error" title={title} action={retry}>
      {children ?? loaded.error}
    </Notice>
  );
}

/** What stands in for content that is not there yet: what is missing, and how to get it. */
export function Empty({ title, action, children }: { title: string; action?: ReactNode; children?: ReactNode }) {
  const styles = useStyles();
  return (
    <div className={styles.empty}>
      <span className={styles.emptyTitle}>{title}</span>
      {children && <Hint>{children}</Hint>}
      {action}
    </div>
  );
}

export function Busy({ label }: { label: string }) {
  return <Spinner size="extra-tiny" label={label} className={useStyles().busy} />;
}
