import { Body1, Button, makeStyles, Subtitle1, tokens } from "@fluentui/react-components";
import { download } from "../files/download";
import { StartAgain } from "./start-again";

const useStyles = makeStyles({
  box: { display: "grid", rowGap: tokens.spacingVerticalM, maxWidth: "480px", padding: tokens.spacingHorizontalXL },
  buttons: { display: "flex", flexWrap: "wrap", gap: tokens.spacingHorizontalS },
});

/** Why the workbench did not open. `storedText` is given when the saved work may be the cause. */
export function Failure({ message, storedText }: { message: string; storedText?: unknown }) {
  const styles = useStyles();
  const hasWork = storedText !== undefined;
  const downloadCopy = () => {
    const text = typeof storedText === "string" ? storedText : JSON.stringify(storedText);
    download("Tariff workbench.json", new Blob([text], { type: "application/json" }));
  };
  return (
    <div className={styles.box} role="alert">
      <Subtitle1 as="h2">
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
            <StartAgain>
              <Button>Start again</Button>
            </StartAgain>
          </>
        )}
      </div>
    </div>
  );
}
