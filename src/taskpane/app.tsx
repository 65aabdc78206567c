import { FluentProvider, makeStyles, tokens } from "@fluentui/react-components";
import type { Workbook } from "../workbook/workbook";
import { DateSystemWarning } from "./shell/date-system";
import { ErrorBoundary } from "./shell/error-boundary";
import { Screens } from "./shell/screens";
import { THEMES, type PaneTheme } from "./shell/theme";
import { ChosenTariffProvider } from "./state/chosen-tariff";
import { SavedProvider } from "./state/saved";
import { WorkbookContext } from "./state/workbook";

const useStyles = makeStyles({
  pane: { display: "flex", flexDirection: "column", height: "100%", backgroundColor: tokens.colorNeutralBackground1 },
});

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
