import { requireArgument } from "./errors";
import { cellAt, range } from "./range";
import { worksheets } from "./sheets";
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
  // The host calculates before every read, so there is never anything left to do.
  const calculate = (type) => requireArgument(["Recalculate", "Full", "FullRebuild"].includes(type));

  return {
    type: "Workbook",
    get: {
      Worksheets: () => worksheets(host),
      Tables: () => tables(host),
      Application: () => ({ type: "Application", call: { Calculate: calculate } }),
      Functions: () => ({ type: "Functions", call: { Date: date } }),
    },
    call: {
      GetActiveCell: async () => range(host, cellAt((await cells.selection()).activeCell)),
      GetSelectedRanges: () => ({ type: "RangeAreas", get: { Areas: () => selectedAreas } }),
      _RemoveReference() {},
    },
  };
}
