// VoIP sellers call an outgoing call Termination, the reverse of access billing.
import type { Cell } from "../../../values/cell";
import { DIRECTION, NOUN } from "../cells/bits";
import type { Plan } from "../layout/plan";

export interface NounReading {
  /** `setting` leaves the row's direction to the Direction setting. */
  as: "access" | "reversed" | "setting";
  isInDoubt: boolean;
}

/** How a table's Origination and Termination are read. */
export function nounReading({ options, vendor, roles, found }: Plan): NounReading {
  const ruled = options.rulings["Direction words"];
  if (ruled) return { as: ruled, isInDoubt: false };
  const index = found.Direction ?? -1;
  if (roles.claims(index, "Direction")) return { as: "access", isInDoubt: false };
  if (vendor?.isSeller) return { as: "reversed", isInDoubt: true };
  const isChosen = roles.decided.has("Direction") && index >= 0;
  return { as: options.hasDirection && !isChosen ? "setting" : "access", isInDoubt: true };
}

/** Applies that reading to a column's words. The noun's bit stays only where it is in doubt. */
export function withNouns(understand: (cell: Cell) => number, { as, isInDoubt }: NounReading) {
  return (cell: Cell) => {
    const bits = understand(cell);
    if (bits < 0 || (bits & NOUN) === 0) return bits;
    const read = as === "access" ? bits : as === "reversed" ? bits ^ DIRECTION : bits & ~DIRECTION;
    return isInDoubt ? read : read & ~NOUN;
  };
}
