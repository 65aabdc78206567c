import { DOCS_FORMULA_BAR_EDITOR_UNIT_ID_KEY, DOCS_NORMAL_EDITOR_UNIT_ID_KEY } from "@univerjs/core";
import { DeviceInputEventType } from "@univerjs/engine-render";
import { SheetsSelectionsService } from "@univerjs/sheets";
import { IEditorBridgeService, SetCellEditVisibleOperation } from "@univerjs/sheets-ui";
import { ILayoutService, KeyCode } from "@univerjs/ui";
import type { Book } from "../engine/book";
import { makeRoom } from "../engine/sheets";

const SUGGESTION_LISTS = [DOCS_NORMAL_EDITOR_UNIT_ID_KEY, DOCS_FORMULA_BAR_EDITOR_UNIT_ID_KEY].map(
  (editor) => `sheet.formula-embedding-editor.search_function.${editor}`,
);

/**
 * Univer renews its list of function names only after a pause in the typing. Until then the list takes Enter for itself,
 * so it is closed as soon as the name has ended.
 */
export function closeStaleSuggestions({ commands }: Book, container: HTMLElement): void {
  container.addEventListener("input", (event) => {
    if (!(event instanceof InputEvent) || !/[^\w.]/.test(event.data ?? "")) return;
    for (const list of SUGGESTION_LISTS) {
      if (commands.hasCommand(list)) commands.syncExecuteCommand(list, { keyCode: KeyCode.ESC });
    }
  });
}

/** Enters what is being typed in a cell, so that the pane and the bar act on the cells as the user sees them. */
export function finishEditing({ id, injector, commands }: Book): void {
  if (!injector.get(IEditorBridgeService).isVisible().visible) return;
  injector.get(IEditorBridgeService).disableForceKeepVisible();
  commands.syncExecuteCommand(SetCellEditVisibleOperation.id, {
    unitId: id,
    visible: false,
    eventType: DeviceInputEventType.PointerDown,
  });
}

/** Sends the keyboard to the active cell. */
export function focusGrid({ id, injector }: Book): void {
  injector.get(ILayoutService).focus(id);
}

/** A sheet starts small, and grows when the active cell reaches its edge. */
export function growWithSelection(book: Book): void {
  const selections = book.injector.get(SheetsSelectionsService);
  selections.selectionChanged$.subscribe(() => {
    const cell = selections.getCurrentLastSelection()?.primary;
    if (cell) makeRoom(book, book.model.getActiveSheet(), cell.endRow + 2, cell.endColumn + 2);
  });
}
