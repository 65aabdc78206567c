import { CellAlertManagerService } from "@univerjs/sheets-ui";
import { createElement } from "react";
import type { Book } from "../engine/book";
import { cellError } from "../engine/cells";
import { errorMessage } from "../engine/results";

const NOTE_WIDTH = 320;

/** Univer shows a stock note beside a selected error. This puts the function's own message in its place. */
export function showErrorMessages({ injector, model }: Book): void {
  const alerts = injector.get(CellAlertManagerService);
  const show = alerts.showAlert.bind(alerts);
  alerts.showAlert = (alert) => {
    const { subUnitId, row, col } = alert.location;
    const sheet = model.getSheetBySheetId(subUnitId);
    const code = cellError(sheet?.getCellRaw(row, col));
    const text = sheet && code && errorMessage(sheet, row, col);
    show(
      text
        ? { ...alert, title: code, message: createElement("span", { role: "alert" }, text), width: NOTE_WIDTH }
        : alert,
    );
  };
}
