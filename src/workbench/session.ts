import type { Workbook } from "../workbook/workbook";
import { univerWorkbook } from "./adapter/workbook";
import { onEdit } from "./engine/edits";
import { blankContents, currentContents, type OpenBook } from "./engine/open";
import { showGrid } from "./grid/grid";
import { setGridAppearance } from "./grid/theme";
import type { Appearance } from "./shell/appearance";
import { Autosave } from "./store/autosave";
import type { Stored } from "./store/database";
import { readWork, workText, type Work } from "./store/format";

/** A workbook on show, which saves itself. */
export interface Session {
  book: OpenBook;
  workbook: Workbook;
  autosave: Autosave;
  setAppearance(appearance: Appearance): void;
}

/** Opens the stored work, or else the sample month. With `?empty` in the address, a blank sheet replaces the sample. */
export async function startSession(container: HTMLElement, stored: Stored, appearance: Appearance): Promise<Session> {
  const isNew = stored.text === undefined;
  const work: Work = isNew ? { ...blankContents(), settings: {} } : readWork(stored.text);
  const book = await showGrid(container, work, appearance);

  const settings = new Map(Object.entries(work.settings));
  const autosave = new Autosave(stored.revision, () =>
    workText({ ...currentContents(book), settings: Object.fromEntries(settings) }),
  );
  // Merely opening saves nothing, so that a second tab does not count as a rival until it is used.
  let isOpen = false;
  const changed = () => isOpen && autosave.changed();
  onEdit(book, changed);
  const workbook = univerWorkbook(book, {
    get: (key) => settings.get(key),
    set(key, value) {
      if (JSON.stringify(settings.get(key)) === JSON.stringify(value)) return;
      settings.set(key, value);
      changed();
    },
  });

  await book.calculated();
  isOpen = true;
  return { book, workbook, autosave, setAppearance: (next) => setGridAppearance(book.injector, next) };
}
