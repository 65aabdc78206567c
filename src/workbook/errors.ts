/** Why the spreadsheet did not do what was asked. */
export type Fault =
  "protected" | "editing" | "payload" | "cancelled" | "taken" | "occupied" | "missing" | "selection" | "refused";

const MESSAGES: Record<Fault, string> = {
  protected: "The sheet or the workbook is protected. Unprotect it on the Review tab, then try again.",
  editing: "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
  payload: "That is more than Excel can move at once. Use a smaller range, or import the usage as totals.",
  cancelled: "Cancelled.",
  taken: "That name is already in use. Rename the sheet or table that has it, then try again.",
  occupied: "Those cells are not empty. Pick empty cells, then try again.",
  missing: "A sheet or table is no longer there. It may have been renamed or deleted. Pick it again.",
  selection: "A chart or a shape is selected. Select cells, then try again.",
  refused: "The spreadsheet refused the request.",
};

/** A failure of the spreadsheet, with a message for the user that names the cause and the cure. */
export class WorkbookError extends Error {
  override readonly name = "WorkbookError";

  constructor(
    readonly fault: Fault,
    message = MESSAGES[fault],
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function isFault(error: unknown, fault: Fault): error is WorkbookError {
  return error instanceof WorkbookError && error.fault === fault;
}
