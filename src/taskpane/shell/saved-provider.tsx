import { Button } from "@fluentui/react-components";
import { useCallback, useMemo, useState, type ReactNode } from "react";
import { errorMessage } from "../../values/errors";
import { loadSettings, savePart, type SavedSettings } from "../../workbook/saved-settings";
import { Busy, Notice } from "../components/notice";
import { SavedContext } from "../state/saved";
import { useLoaded } from "../state/use-loaded";
import { useWorkbook } from "../state/workbook";

/** Loads the pane's settings from the workbook before it shows its children. The pane works on if they fail. */
export function SavedProvider({ children }: { children: ReactNode }) {
  const workbook = useWorkbook();
  const stored = useLoaded(useCallback(() => loadSettings(workbook), [workbook]));
  const [changed, setChanged] = useState<SavedSettings>({});
  const [saveError, setSaveError] = useState<string>();

  const save = useCallback(
    (part: string, value: unknown) => {
      setChanged((parts) => ({ ...parts, [part]: value }));
      savePart(workbook, part, value).then(
        () => setSaveError(undefined),
        (error: unknown) => setSaveError(errorMessage(error)),
      );
    },
    [workbook],
  );
  const context = useMemo(() => ({ settings: { ...stored.value, ...changed }, save }), [stored.value, changed, save]);
  const saveAgain = () => Object.entries(changed).forEach(([part, value]) => save(part, value));

  if (!stored.value && !stored.error) return <Busy label="Opening the workbook" />;
  return (
    <SavedContext.Provider value={context}>
      {(stored.error ?? saveError) && (
        <Notice
          intent="warning"
          title={stored.error ? "Your saved choices could not be read." : "Your choice was not saved in the workbook."}
          action={
            <Button size="small" onClick={stored.error ? stored.reload : saveAgain}>
              Try again
            </Button>
          }
        >
          {stored.error ?? saveError}
        </Notice>
      )}
      {children}
    </SavedContext.Provider>
  );
}
