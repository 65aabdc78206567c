// The loop that one would write first: price each call with decimal.js at its default precision, and add. It checks no
// row and keeps no lines. Its rates are Spectrotel's for Verizon territory (§3.9), with each share's elements summed
// beforehand, and those of data.mjs.
import Decimal from "decimal.js";
import { AREAS, TOLL_FREE } from "../data.mjs";

const STATE_OF = new Map(Object.entries(AREAS).flatMap(([state, codes]) => codes.map((code) => [String(code), state])));
const TOLL_FREE_AREAS = new Set(TOLL_FREE.map(String));

const PIU = new Decimal("0.3");
const PVU = new Decimal("0.46");
const INTERSTATE = new Decimal("0.0045");
const QUERY = new Decimal("0.0002");
const COMPOSITE = { Tandem: new Decimal("0.013228"), Direct: new Decimal("0.012328") };
const VOIP = { Tandem: new Decimal("0.005668"), Direct: new Decimal("0.002406") };
const VOIP_MILE = new Decimal("0.000002");
const TOLL_FREE_TANDEM = new Decimal("0.001");

/** The charge for all the calls, unrounded. */
export function priceEachRow(grid) {
  let total = new Decimal(0);
  for (let at = 1; at < grid.length; at++) {
    const [, , , direction, calling, called, seconds, route, miles] = grid[at];
    const from = STATE_OF.get(calling.slice(0, 3));
    const to = STATE_OF.get(called.slice(0, 3));
    let minutes = new Decimal(seconds).div(60);
    if (from && to && from !== to) {
      total = total.plus(minutes.times(INTERSTATE));
      continue;
    }
    if (!from || !to) {
      const interstate = minutes.times(PIU);
      total = total.plus(interstate.times(INTERSTATE));
      minutes = minutes.minus(interstate);
    }
    // Intrastate terminating minutes are filed at zero.
    if (direction === "Terminating") continue;
    if (TOLL_FREE_AREAS.has(called.slice(0, 3))) {
      total = total.plus(QUERY);
      if (route === "Tandem") total = total.plus(minutes.times(TOLL_FREE_TANDEM));
      continue;
    }
    const voip = minutes.times(PVU);
    const voipRate = route === "Tandem" ? VOIP.Tandem.plus(VOIP_MILE.times(miles)) : VOIP.Direct;
    total = total.plus(voip.times(voipRate)).plus(minutes.minus(voip).times(COMPOSITE[route]));
  }
  return total;
}
