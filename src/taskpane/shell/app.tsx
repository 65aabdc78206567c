import { FluentProvider, makeStyles, tokens } from "@fluentui/react-components";
import { useCallback } from "react";
import { createRoot } from "react-dom/client";
import type { Workbook } from "../../workbook/workbook";
import { ErrorBoundary } from "../components/error-boundary";
import { Notice } from "../components/notice";
import { ChosenTariffProvider } from "../state/chosen-tariff";
import { useLoaded } from "../state/use-loaded";
import { useWorkbook, WorkbookContext } from "../state/workbook";
import { SavedProvider } from "./saved-provider";
import { Screens } from "./screens";
import { THEMES, type PaneTheme } from "./theme";

const useStyles = makeStyles({
  pane: { display: "flex", flexDirection: "column", height: "100%", backgroundColor: tokens.colorNeutralBackground1 },
});

/** A function is handed a date's serial alone, so only the pane can notice that the workbook counts from 1904. */
function DateSystemWarning() {
  const workbook = useWorkbook();
  const { value } = useLoaded(useCallback(() => workbook.uses1904Dates(), [workbook]));
  if (!value) return null;
  return (
    <Notice intent="warning" title="This workbook counts dates from 1904.">
      TARIFF functions would read its date cells four years early. Use a new workbook, which counts from 1900.
    </Notice>
  );
}

/** The task pane. It fills its parent, which must have a height. */
export function App({ workbook, theme }: { workbook: Workbook; theme: PaneTheme }) {
  const styles = useStyles();
  return (
    <FluentProvider theme={THEMES[theme]} style={{ height: "100%" }}>
      <div className={styles.pane} style={{ colorScheme: theme === "light" ? "light" : "dark" }}>
        <ErrorBoundary subject="The pane">
          <WorkbookContext.Provider value={workbook}>
            <SavedProvider>
              <ChosenTariffProvider>
                <DateSystemWarning />
                <Screens />
              </ChosenTariffProvider>
            </SavedProvider>
          </WorkbookContext.Provider>
        </ErrorBoundary>
      </div>
    </FluentProvider>
  );
}

interface MountedPane {
  setTheme(theme: PaneTheme): void;
  unmount(): void;
}

/** Shows the pane in `element`, which must have a height. */
export function mountPane(element: Element, options: { workbook: Workbook; theme: PaneTheme }): MountedPane {
  const root = createRoot(element);
  const setTheme = (theme: PaneTheme) => root.render(<App workbook={options.workbook} theme={theme} />);
  setTheme(options.theme);
  return { setTheme, unmount: () => root.unmount() };
}
