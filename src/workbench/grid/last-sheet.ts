import { SetWorksheetActiveOperation } from "@univerjs/sheets";
import { target } from "../adapter/areas";
import type { Book } from "../engine/book";

/** Kept apart from the work, because looking at a sheet is no change to it. */
const KEY = "tariff-workbench-sheet";

/** Shows the sheet that was last on show in this browser, and from now on notes which one that is. */
export function keepLastSheet({ model, commands }: Book): void {
  try {
    const last = model.getSheetBySheetId(localStorage.getItem(KEY) ?? "");
    if (last && !last.isSheetHidden()) commands.syncExecuteCommand(SetWorksheetActiveOperation.id, target(last));
    addEventListener("pagehide", () => localStorage.setItem(KEY, model.getActiveSheet().getSheetId()));
  } catch (error) {
    // Where storage is blocked, the first sheet will do.
    if (!(error instanceof DOMException)) throw error;
  }
}
