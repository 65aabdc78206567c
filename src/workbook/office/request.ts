import type { Area } from "../../values/address";
import { WorkbookError, type Fault } from "../errors";

const FAULTS: Partial<Record<string, Fault>> = {
  AccessDenied: "protected",
  InvalidOperationInCellEditMode: "editing",
  RequestPayloadSizeLimitExceeded: "payload",
  ResponsePayloadSizeLimitExceeded: "payload",
  RangeExceedsLimit: "payload",
  ItemAlreadyExists: "taken",
  ItemNotFound: "missing",
  InvalidSelection: "selection",
};

/** Turns Excel's refusals into errors for the user. */
export async function refusals<T>(ask: () => Promise<T>): Promise<T> {
  try {
    return await ask();
  } catch (error) {
    if (!(error instanceof OfficeExtension.Error)) throw error;
    const fault = FAULTS[error.code];
    const message = fault ? undefined : `Excel refused the request (${error.code}): ${error.message}`;
    throw new WorkbookError(fault ?? "refused", message, { cause: error });
  }
}

/** Runs one batch against Excel. */
export function request<T>(
  batch: (context: Excel.RequestContext) => Promise<T>,
  options: Excel.RunOptions = {},
): Promise<T> {
  return refusals(() => Excel.run(options, batch));
}

/** A request that reads nothing back. */
export function change(queue: (context: Excel.RequestContext) => unknown, options?: Excel.RunOptions): Promise<void> {
  return request(async (context) => {
    queue(context);
    await context.sync();
  }, options);
}

export function rangeAt(context: Excel.RequestContext, { sheet, row, column, height, width }: Area): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRangeByIndexes(row, column, height, width);
}

/** What `areaFrom` reads. */
export const BOUNDS = "rowIndex,columnIndex,rowCount,columnCount";

export function areaFrom(sheet: string, { rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Area {
  return { sheet, row: rowIndex, column: columnIndex, height: rowCount, width: columnCount };
}
