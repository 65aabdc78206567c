import { cellText, isLeftOut } from "../../values/cell";
import { refuse, type Reader } from "../../values/read";

/** For an optional word or date, where a 0 can only be desktop Excel's way to send a blank cell. */
export function unlessZero<T>(read: Reader<T>): Reader<T | undefined> {
  return (name, cell) => (cell === 0 ? undefined : read(name, cell));
}

/** A reader for the name of an entry in one of a tariff's lists. `cure` says where to find the names. */
export function entryName(cure: string): Reader<string> {
  return (name, cell) => {
    if (typeof cell !== "string" || isLeftOut(cell)) throw refuse(name, cell, cure);
    return cellText(cell);
  };
}
