import { Body1, Button, makeStyles, Subtitle1, tokens, useRestoreFocusTarget } from "@fluentui/react-components";
import { useState } from "react";
import { downloadBackup } from "../files/backup";
import { ReplaceWork } from "./replace-work";

const useStyles = makeStyles({
  box: { display: "grid", rowGap: tokens.spacingVerticalM, maxWidth: "480px", padding: tokens.spacingHorizontalXL },
  buttons: { display: "flex", flexWrap: "wrap", gap: tokens.spacingHorizontalS },
});

/** Why the workbench did not open. `storedText` is given when the saved work may be the cause. */
export function Failure({ message, storedText }: { message: string; storedText?: unknown }) {
  const styles = useStyles();
  const [isAsking, setIsAsking] = useState(false);
  const returnsHere = useRestoreFocusTarget();
  const hasWork = storedText !== undefined;
  const downloadCopy = () => downloadBackup(typeof storedText === "string" ? storedText : JSON.stringify(storedText));
  return (
    <div className={styles.box} role="alert">
      <Subtitle1 as="h2" style={{ margin: 0 }}>
        {hasWork ? "The work saved in this browser cannot be opened" : "The workbench did not start"}
      </Subtitle1>
      <Body1>
        {message} {hasWork && "Nothing has been changed or deleted."}
      </Body1>
      <div className={styles.buttons}>
        <Button appearance="primary" onClick={() => location.reload()}>
          Try again
        </Button>
        {hasWork && (
          <>
            <Button onClick={downloadCopy}>Download a copy</Button>
            <Button {...returnsHere} onClick={() => setIsAsking(true)}>
              Start again
            </Button>
          </>
        )}
      </div>
      {isAsking && <ReplaceWork onClose={() => setIsAsking(false)} />}
    </div>
  );
}
