import { isBlankOrZero } from "../../../values/cell";
import type { Plan } from "../layout/plan";
import type { Row } from "../row";
import { Hash } from "./hash";

/** In a large table, one length of call in 64 is compared. A copy has the same length, so it is compared too. */
const LENGTH_BITS = 0x1f80;
const COMPARED_LENGTH = 0x0a80;

/** What a row is compared by. */
export enum By {
  Id,
  /** All that it holds, where it has a phone number. */
  Call,
  Row,
}

/** Picks the rows that are compared with those above, and hashes each. */
export abstract class Comparer {
  protected readonly idIndex: number;
  protected readonly hash = new Hash();
  /** How many more rows are compared whatever their length. */
  protected left = 0;

  constructor({ found }: Plan) {
    this.idIndex = found["Call id"] ?? -1;
  }

  /** True when the row repeats a call, and the settings say to leave such rows out. */
  isSkipped(row: Row, ticks: number, hasNumbers: boolean): boolean {
    const isDue = (ticks & LENGTH_BITS) === COMPARED_LENGTH || this.left > 0;
    return (this.idIndex >= 0 || isDue) && ticks > 0 && this.pick(row, ticks, hasNumbers, isDue);
  }

  private pick(row: Row, ticks: number, hasNumbers: boolean, isDue: boolean): boolean {
    const { hash, idIndex } = this;
    const hasId =
      idIndex >= 0 && (row.cells ? !isBlankOrZero(row.cell(idIndex)) : row.end(idIndex) > row.start(idIndex));
    if (!hasId && !isDue) return false;
    if (this.left > 0) this.left--;
    if (hasId) hash.ofField(row, idIndex);
    else hash.ofRow(row);
    return this.compare(row, ticks, hasId ? By.Id : hasNumbers ? By.Call : By.Row, hash.high, hash.low);
  }

  protected abstract compare(row: Row, ticks: number, by: By, high: number, low: number): boolean;
}
