import { readRates, type UserRates } from "../../tables/rates";
import { within } from "../../values/errors";
import type { Source } from "../../workbook/source";
import type { Workbook } from "../../workbook/workbook";
import { readNumbered, refuse1904Dates } from "../numbered-rows";

/** A table of rates, with its rows numbered as the sheet's are, so that a finding leads to its row. */
export async function readRatesToCheck(workbook: Workbook, source: Source): Promise<UserRates> {
  await refuse1904Dates(workbook, "its rates would be dated");
  const { grid, notes } = await readNumbered(workbook, source);
  const rates = within(source.name, () => readRates(grid));
  return { ...rates, assumptions: [...notes, ...rates.assumptions] };
}
