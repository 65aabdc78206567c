import { quote, type Cell } from "../../../values/cell";
import type { Decimal } from "../../../values/decimal";
import { badInput } from "../../../values/errors";
import { numberAsDecimal, parseNumberText, type DecimalMark } from "../../../values/number-text";

/** What a number comes to under each decimal mark. The two differ only for text such as `1,234`. */
export type Readings<Value> = Record<DecimalMark, Value>;

/** Gathers what one column's numbers show of its decimal mark. */
export class Marks {
  readonly seen: Partial<Record<DecimalMark | "either", string>> = {};

  constructor(
    readonly name: string,
    private readonly stated: DecimalMark | undefined,
  ) {}

  get mark(): DecimalMark | undefined {
    return this.stated ?? (this.seen["."] ? "." : this.seen[","] ? "," : undefined);
  }

  /** `undefined` when the cell holds no number that `fits`. */
  read(cell: Cell, fits: (value: Decimal) => boolean): Readings<Decimal> | undefined {
    const under = (mark: DecimalMark) => {
      const isNumber = typeof cell === "number" && Number.isFinite(cell);
      const value = isNumber ? numberAsDecimal(cell) : parseNumberText(String(cell), this.stated ?? mark);
      return value && fits(value) ? value : undefined;
    };
    const [point, comma] = [under("."), under(",")];
    if (point && comma) {
      if (!point.eq(comma)) this.seen.either ??= quote(cell);
      return { ".": point, ",": comma };
    }
    const only = point ?? comma;
    if (only) this.seen[point ? "." : ","] ??= quote(cell);
    return only && { ".": only, ",": only };
  }

  /** The column's mark. Where its own numbers leave it open, the table's other columns may show it. */
  settle(others: readonly Marks[], semicolons: boolean, notes: string[]): DecimalMark {
    const { ".": point, ",": comma, either } = this.seen;
    if (point && comma) {
      throw badInput(
        `${this.name} is ambiguous: ${point} has a decimal point and ${comma} a decimal comma. Write every number one way, or add the setting Decimal mark.`,
      );
    }
    const mark = this.mark ?? others.find((other) => other.mark)?.mark;
    if (mark || !either) return mark ?? ".";
    // Semicolons come from the places that write decimal commas, so there neither reading is the likelier.
    if (semicolons) {
      throw badInput(
        `${this.name} is ambiguous: the mark in ${either} may start a fraction or group thousands. Add the setting Decimal mark, as point or comma.`,
      );
    }
    notes.push(
      `${this.name}: ${either} is read the US way, where a point starts a fraction and a comma groups thousands. If that is wrong, add the setting Decimal mark.`,
    );
    return ".";
  }
}
