import { requireArgument } from "./errors";
import { cellAt, range } from "./range";
import { namedItems, worksheets } from "./sheets";
import { tables } from "./tables";

const DAY_MS = 86_400_000;

export function workbook(host) {
  const { cells } = host;
  const dayZero = host.dates1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const date = (year, month, day) => ({
    type: "FunctionResult",
    get: { Value: () => (Date.UTC(year, month - 1, day) - dayZero) / DAY_MS },
  });
  const selectedAreas = {
    type: "RangeCollection",
    call: {
      async GetItemAt(index) {
        requireArgument(index === 0, "One area is selected.");
        return range(host, (await cells.selection()).area);
      },
    },
  };
  // A cell that is still recalculating does not finish any sooner for this.
  function calculate(type) {
    requireArgument(["Recalculate", "Full", "FullRebuild"].includes(type));
    return host.isManual ? cells.calculateHeld() : undefined;
  }
  const application = {
    type: "Application",
    get: { CalculationMode: () => (host.isManual ? "Manual" : "Automatic") },
    call: {
      Calculate: calculate,
      CreateWorkbook: (base64) => ({
        type: "WorkbookCreated",
        call: { Open: () => void host.opened.push(Buffer.from(base64, "base64")), _RemoveReference() {} },
      }),
    },
  };

  return {
    type: "Workbook",
    get: {
      Worksheets: () => worksheets(host),
      Tables: () => tables(host),
      Names: () => namedItems(host),
      Application: () => application,
      Functions: () => ({ type: "Functions", call: { Date: date } }),
    },
    call: {
      GetActiveCell: async () => range(host, cellAt((await cells.selection()).activeCell)),
      GetSelectedRanges: () => ({ type: "RangeAreas", get: { Areas: () => selectedAreas } }),
      _RemoveReference() {},
    },
  };
}
