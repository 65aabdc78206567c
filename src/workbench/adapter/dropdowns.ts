import {
  DataValidationErrorStyle,
  DataValidationRenderMode,
  DataValidationType,
  generateRandomId,
  type IRange,
  type Worksheet,
} from "@univerjs/core";
import { AddDataValidationMutation } from "@univerjs/data-validation";
import type { Book } from "../engine/book";
import { run, target } from "./areas";

export function addDropdown(book: Book, sheet: Worksheet, range: IRange, choices: readonly string[]): void {
  const rule = {
    uid: generateRandomId(),
    ranges: [range],
    type: DataValidationType.LIST,
    formula1: JSON.stringify(choices),
    allowBlank: true,
    showDropDown: true,
    showErrorMessage: false,
    errorStyle: DataValidationErrorStyle.INFO,
    renderMode: DataValidationRenderMode.ARROW,
  };
  // A rule from a "command" has every row of its range measured, which holds the page for seconds on a long table.
  run(book, AddDataValidationMutation, { ...target(sheet), rule, source: "patched" });
}
