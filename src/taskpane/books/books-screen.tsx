import { Button } from "@fluentui/react-components";
import { useCallback, useRef, useState } from "react";
import { takeOver } from "../../actions/books/close";
import { findBooks } from "../../actions/books/places";
import { readState, type BooksState } from "../../actions/books/read";
import { refreshViews, viewsStanding } from "../../actions/books/views";
import { isBuilding } from "../../workbook/build";
import type { RecentReads } from "../../workbook/recent-reads";
import type { Standing } from "../../workbook/results/standing";
import type { Workbook } from "../../workbook/workbook";
import { ActionStatus } from "../components/action-status";
import { Screen } from "../components/layout";
import { Busy, LoadFailure, Notice } from "../components/notice";
import { Views } from "../components/views";
import { StandingNotice } from "../sections/standing-notice";
import { Unless1904 } from "../sections/unless-1904";
import { useAction } from "../state/use-action";
import { useFound } from "../state/use-found";
import { useRecentReads, useWorkbook } from "../state/workbook";
import { MonthView } from "./month-view";
import { OwedView } from "./owed-view";
import { SendView } from "./send-view";
import { StartView } from "./start-view";
import { TablesView } from "./tables-view";

type View = "Month" | "Send" | "Owed" | "Tables";

interface KeptProps {
  state: BooksState;
  sheets: Standing;
  /** What the last action that changed the books has to say. */
  news: string;
  onChange(news?: string): void;
}

function KeptBooks({ state, sheets, news, onChange }: KeptProps) {
  const workbook = useWorkbook();
  const [view, setView] = useState<string>("Month");
  const tidy = useAction(async (task) => onChange(await takeOver(workbook, task)));
  const leadingTo = (next: View) => (message: string) => {
    setView(next);
    onChange(message);
  };
  const button = (
    <Button size="small" disabledFocusable={tidy.busy} onClick={() => void tidy.run()}>
      Take over
    </Button>
  );
  const views: Record<View, JSX.Element> = {
    Month: <MonthView state={state} onChange={() => onChange()} onClosed={leadingTo("Send")} />,
    Send: <SendView key={state.books.issued.nextEntry} state={state} onVoided={leadingTo("Month")} />,
    Owed: <OwedView state={state} />,
    Tables: <TablesView state={state} onChange={() => onChange()} />,
  };
  return (
    <>
      {news && <News key={news} text={news} />}
      {state.places.lock && (
        <Notice intent="warning" title="A close is under way, or was interrupted." action={button}>
          No month is half closed. If nobody else is closing this workbook, take over, which removes what it left.
        </Notice>
      )}
      <ActionStatus action={tidy} busy="Taking over" failed="The books were not taken over." />
      <StandingNotice
        standing={sheets}
        canRestore
        onRefresh={(task) => refreshViews(workbook, task).then(() => onChange())}
      />
      <Views label="Books" views={views} state={[view, (name) => (setView(name), onChange(""))]} />
    </>
  );
}

/** The button that was pressed is gone, so the message takes the top of the pane and the keyboard's place. */
function News({ text }: { text: string }) {
  const reveal = useCallback((element: HTMLDivElement | null) => {
    element?.focus({ preventScroll: true });
    element?.scrollIntoView({ block: "end" });
  }, []);
  return (
    <div ref={reveal} tabIndex={-1} style={{ outline: "none" }}>
      <Notice intent="success">{text}</Notice>
    </div>
  );
}

async function look(workbook: Workbook, recent: RecentReads) {
  const places = await findBooks(workbook);
  const state = places && (await readState(workbook, places, { recent }));
  return { kept: state && { state, sheets: await viewsStanding(workbook, state) } };
}

function Books() {
  const recent = useRecentReads();
  const [news, setNews] = useState("");
  const whole = useWorkbook();
  const found = useFound(
    useCallback(
      (workbook: Workbook) =>
        // Books that are half built must not take the place of the form that is building them. Another look will follow.
        look(workbook, recent).finally(() => (isBuilding(whole) ? new Promise(() => undefined) : undefined)),
      [recent, whole],
    ),
  );
  // A read fails while a cell is being edited. What was on show stays, out of sight, with any work that is under way.
  const last = useRef(found.value);
  const shown = (last.current = found.value ?? last.current);
  function onChange(message?: string) {
    if (message !== undefined) setNews(message);
    if (message !== "") found.reload();
  }
  return (
    <Screen>
      {found.error && <LoadFailure title="The books cannot be read." loaded={found} />}
      {!shown && !found.error && <Busy label="Reading the books" />}
      <div hidden={found.error !== undefined}>
        <Screen>
          {shown?.kept && <KeptBooks {...shown.kept} {...{ news, onChange }} />}
          {shown && !shown.kept && <StartView onStarted={onChange} />}
        </Screen>
      </div>
    </Screen>
  );
}

/** One set of tables for all months: the open month, what was issued, and who owes what. */
export function BooksScreen() {
  return (
    <Unless1904>
      <Books />
    </Unless1904>
  );
}
