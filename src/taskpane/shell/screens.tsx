import { makeStyles, Tab, TabList, tokens } from "@fluentui/react-components";
import { useCallback, useEffect, useId, useState, type ComponentType } from "react";
import { onDemand } from "../components/on-demand";
import {
  GoToContext,
  RequestContext,
  SCREEN_NAMES,
  ShownContext,
  THE_SELECTED_CELL,
  type ScreenName,
  type ScreenRequest,
} from "../state/navigation";

const screen = (load: () => Promise<ComponentType>) => onDemand("This screen", load);

const SCREENS: Partial<Record<ScreenName, ComponentType>> = {
  Tariffs: screen(async () => (await import("../tariffs/tariffs-screen")).TariffsScreen),
  Calculate: screen(async () => (await import("../calculate/calculate-screen")).CalculateScreen),
  Bill: screen(async () => (await import("../bill/bill-screen")).BillScreen),
  Books: screen(async () => (await import("../books/books-screen")).BooksScreen),
  Audit: screen(async () => (await import("../audit/audit-screen")).AuditScreen),
  Help: screen(async () => (await import("../help/help-screen")).HelpScreen),
};

const useStyles = makeStyles({
  tabs: {
    flexShrink: 0,
    // Excel lays its own menu button over the pane's top right corner, 34 px wide on a Mac.
    padding: "0 34px 0 4px",
    overflowX: "auto",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  // The six names take about 262 px, and share what a narrow pane has left.
  tab: { padding: `${tokens.spacingVerticalMNudge} clamp(0px, (100% - 264px) / 12, 6px)` },
  panel: {
    flexGrow: 1,
    minHeight: 0,
    overflowY: "auto",
    position: "relative",
    // Fluent's focus manager takes the SVG of a hidden chart for visible, and Tab would stick on the way to it.
    "&[hidden] svg *": { visibility: "hidden" },
    padding: `${tokens.spacingVerticalM} ${tokens.spacingHorizontalM} ${tokens.spacingVerticalXXL}`,
  },
});

/** The tabs and their screens. A screen is loaded when it is first opened, and is then kept with its state. */
export function Screens({ explainRequests }: { explainRequests: number }) {
  const styles = useStyles();
  const id = useId();
  const [current, setCurrent] = useState<ScreenName>("Tariffs");
  const [opened, setOpened] = useState<ReadonlySet<ScreenName>>(new Set([current]));
  const [request, setRequest] = useState<ScreenRequest>();

  const open = useCallback((name: ScreenName) => {
    setCurrent(name);
    setOpened((names) => new Set(names).add(name));
  }, []);
  const goTo = useCallback(
    (name: ScreenName, subject?: string) => {
      open(name);
      setRequest({ screen: name, subject });
      // The control that was pressed is about to be hidden, and the keyboard's place would be lost with it.
      document.getElementById(`${id}${name}`)?.focus();
    },
    [open, id],
  );
  useEffect(() => {
    if (explainRequests > 0) goTo("Calculate", THE_SELECTED_CELL);
  }, [explainRequests, goTo]);

  return (
    <GoToContext.Provider value={goTo}>
      <TabList
        aria-label="Tariff"
        size="small"
        className={styles.tabs}
        selectedValue={current}
        onTabSelect={(_, { value }) => open(value as ScreenName)}
      >
        {SCREEN_NAMES.map((name) => (
          <Tab key={name} id={`${id}${name}`} value={name} aria-label={name} className={styles.tab}>
            {name}
          </Tab>
        ))}
      </TabList>
      {SCREEN_NAMES.filter((name) => opened.has(name)).map((name) => {
        const Content = SCREENS[name];
        return (
          <div key={name} role="tabpanel" aria-label={name} hidden={name !== current} className={styles.panel}>
            <ShownContext.Provider value={name === current}>
              <RequestContext.Provider value={request}>{Content && <Content />}</RequestContext.Provider>
            </ShownContext.Provider>
          </div>
        );
      })}
    </GoToContext.Provider>
  );
}
