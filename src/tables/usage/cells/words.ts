import { isErrorValue, isLeftOut, type Cell } from "../../../values/cell";
import { tidyName } from "../../../values/name-text";
import { LONGEST_NAME } from "../limits";
import { isTotalLabel } from "../other-rows";
import type { Row } from "../row";
import { BAD, BLANK, TOTAL_LABEL, UNSEEN } from "./codes";
import { MOST_SPELLINGS, Spellings } from "./spellings";

/** A column with few different values. Each spelling is understood once, and then looked up. */
export class WordColumn {
  private readonly byBytes = new Spellings();
  readonly byCell = new Map<Cell | undefined, number>();

  /** `index` is -1 when the table has no such column, and then every row is blank. */
  constructor(
    readonly index: number,
    private readonly understand: (cell: Cell) => number,
    readonly blank = BLANK,
  ) {}

  read(row: Row): number {
    const { index } = this;
    if (index < 0) return this.blank;
    if (row.cells) return this.byCell.get(row.cells[index]) ?? this.learn(row);
    const start = row.start(index);
    const end = row.end(index);
    if (end <= start) return this.blank;
    const code = this.byBytes.get(row.bytes, start, end);
    return code === UNSEEN ? this.learn(row) : code;
  }

  private learn(row: Row): number {
    const code = this.understand(row.cell(this.index));
    if (!row.cells) this.byBytes.set(row.bytes, row.start(this.index), row.end(this.index), code);
    else if (this.byCell.size < MOST_SPELLINGS) this.byCell.set(row.cells[this.index], code);
    return code;
  }
}

/** True for a blank, and for what exports write in place of one. */
export function isUnstated(cell: Cell): boolean {
  return isLeftOut(cell) || /^(n\/?a|null|\\n|[-–—]+)$/i.test(String(cell).trim());
}

/** Numbers the names in a column. Spellings that share a key are one name, shown in its longest spelling. */
export class Names {
  readonly shown: string[] = [];
  /** The spellings such as `Total Telecom`, which would be a total if Telecom were known. */
  readonly doubtful = new Set<string>();
  private readonly codes = new Map<string, number>();

  constructor(private readonly keyOf: (name: string) => string) {}

  readonly understand = (cell: Cell): number => {
    const name = tidyName(cell);
    if (/^(|null|\\n)$/i.test(name)) return BLANK;
    if (name.length > LONGEST_NAME || isErrorValue(name)) return BAD;
    return this.isTotal(name) ? TOTAL_LABEL : this.codeOf(name);
  };

  /** What has once been taken for a name stays one. */
  isTotal(name: string): boolean {
    return isTotalLabel(name, (rest) => {
      this.doubtful.add(name);
      return !this.codes.has(this.keyOf(name)) && this.codes.has(this.keyOf(rest));
    });
  }

  codeOf(name: string): number {
    const key = this.keyOf(name);
    const code = this.codes.get(key) ?? this.shown.length;
    this.codes.set(key, code);
    if (name.length > this.name(code).length) this.shown[code] = name;
    return code;
  }

  get count(): number {
    return this.shown.length;
  }

  name(code: number): string {
    return code < 0 ? "" : (this.shown[code] ?? "");
  }
}
