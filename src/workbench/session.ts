import { SetWorksheetActiveOperation } from "@univerjs/sheets";
import type { Workbook } from "../workbook/workbook";
import { target } from "./adapter/areas";
import { formatOnEntry } from "./adapter/entry-formats";
import { univerWorkbook } from "./adapter/workbook";
import type { Book } from "./engine/book";
import { onEdit } from "./engine/edits";
import { blankContents, currentContents, type OpenBook } from "./engine/open";
import { DOWNLOADS } from "./files/download";
import { finishEditing, focusGrid } from "./grid/editing";
import { onExplain } from "./grid/explain-menu";
import { showGrid } from "./grid/grid";
import { setGridAppearance } from "./grid/theme";
import type { Appearance } from "./shell/appearance";
import { Autosave } from "./store/autosave";
import type { Stored } from "./store/database";
import { readWork, workText, type Work } from "./store/format";

/** Kept apart from the work, because looking at a sheet is no change to it. */
const KEY = "tariff-workbench-sheet";

/** Shows the sheet that was last on show in this browser, and from now on notes which one that is. */
function keepLastSheet({ model, commands }: Book): void {
  try {
    const last = model.getSheetBySheetId(localStorage.getItem(KEY) ?? "");
    if (last && !last.isSheetHidden()) commands.syncExecuteCommand(SetWorksheetActiveOperation.id, target(last));
    addEventListener("pagehide", () => localStorage.setItem(KEY, model.getActiveSheet().getSheetId()));
  } catch (error) {
    // Where storage is blocked, the first sheet will do.
    if (!(error instanceof DOMException)) throw error;
  }
}

/** A workbook on show, which saves itself. */
export interface Session {
  book: OpenBook;
  workbook: Workbook;
  autosave: Autosave;
  /** The whole work, formulas and settings too, in the stored format. */
  text(): string;
  setAppearance(appearance: Appearance): void;
  finishEditing(): void;
  focusGrid(): void;
  /** Calls `listener` when the user chooses Explain this cell. Returns the way to stop. */
  onExplain(listener: () => void): () => void;
}

async function showSample(workbook: Workbook): Promise<void> {
  const blanks = await workbook.sheets();
  const { addTour } = await import("../actions/sample/tour");
  const first = await addTour(workbook);
  for (const { name } of blanks) await workbook.deleteSheet(name);
  // With the first formula selected, the formula bar shows at once where a figure comes from.
  await workbook.goTo(first);
}

/** Opens the stored work, or else the sample month. With `?empty` in the address, a blank sheet replaces the sample. */
export async function startSession(container: HTMLElement, stored: Stored, appearance: Appearance): Promise<Session> {
  const isNew = stored.text === undefined;
  const work: Work = isNew ? { ...blankContents(), settings: {} } : readWork(stored.text);
  const book = await showGrid(container, work, appearance);

  const settings = new Map(Object.entries(work.settings));
  const text = () => workText({ ...currentContents(book), settings: Object.fromEntries(settings) });
  const autosave = new Autosave(stored.revision, text);
  // Merely opening saves nothing, so that a second tab does not count as a rival until it is used.
  let isOpen = false;
  const changed = () => isOpen && autosave.changed();
  onEdit(book, changed);
  const workbook = univerWorkbook(
    book,
    {
      get: (key) => settings.get(key),
      set(key, value) {
        if (JSON.stringify(settings.get(key)) === JSON.stringify(value)) return;
        settings.set(key, value);
        changed();
      },
    },
    DOWNLOADS,
  );

  formatOnEntry(book, workbook);
  if (isNew && !new URLSearchParams(location.search).has("empty")) await showSample(workbook);
  keepLastSheet(book);
  await book.calculated();
  isOpen = true;
  return {
    book,
    workbook,
    autosave,
    text,
    setAppearance: (next) => setGridAppearance(book.injector, next),
    finishEditing: () => finishEditing(book),
    focusGrid: () => focusGrid(book),
    onExplain: (listener) => onExplain(book, listener),
  };
}
