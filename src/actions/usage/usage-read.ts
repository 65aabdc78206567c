import type { ColumnUse, RowNote, Usage } from "../../tables/usage";
import type { Area } from "../../values/address";
import type { Grid } from "../../values/cell";
import { TariffError } from "../../values/errors";
import { paced, type Work } from "../../values/work";

export interface PickedFiles {
  files: readonly File[];
  /** Sums the calls by day even when they would fit on a sheet. */
  asTotals: boolean;
}

/** Usage that was read, or refused as a whole. Either way its columns are known, so that they can be corrected. */
export interface UsageRead {
  columns: ColumnUse[];
  usage: Usage | undefined;
  refusal: string | undefined;
  /** Where the rows are, when they are in the workbook. */
  area?: Area;
  /** What importing the files would write. */
  imported?: { rows: Grid; asTotals: boolean; dateColumn?: number; rejected: (RowNote & { file: string })[] };
}

export async function usageOrRefusal(reading: Work<Usage>, signal: AbortSignal) {
  try {
    return { usage: await paced(reading, signal), refusal: undefined };
  } catch (error) {
    if (error instanceof TariffError) return { usage: undefined, refusal: error.message };
    throw error;
  }
}
