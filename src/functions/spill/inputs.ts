// The arguments of a spilling function, read one cell of the result at a time.
import { findTariff } from "../../tariffs/catalogue";
import { tariffOn } from "../../tariffs/revisions";
import type { Tariff } from "../../tariffs/schema";
import type { Day } from "../../values/calendar";
import { quote, type Cell, type Grid } from "../../values/cell";
import { badInput } from "../../values/errors";
import type { Explained } from "../../values/explained";
import { parseNumberText } from "../../values/number-text";
import { optional, type Reader } from "../../values/read";
import type { Figure } from "../answer";
import { checkedCell } from "../arguments";
import type { Argument } from "../kinds";
import { cellAt, type Ranges } from "./ranges";
import { underEveryRevision } from "./revised";

/** The arguments of one row of a spill. */
interface Inputs<Name extends string> {
  required<T>(name: Name, read: Reader<T>): T;
  optional<T>(name: Name, read: Reader<T>): T | undefined;
  /** Reads the argument named `tariff`, with its rules as they stood on `day`. Without one, they must all agree. */
  tariff(day?: Day): Tariff;
  /** The same with its revisions, for a rule that goes by dates of its own. */
  revisedTariff(): Tariff;
  optionalTariff(): Tariff | undefined;
}

/** One figure, or a row of them. */
export type Calculate<Name extends string> = (inputs: Inputs<Name>) => Explained<Figure | Figure[]>;

const readTariff: Reader<Tariff> = (_, cell) => findTariff(cell);

const bareNumber = (cell: Cell | undefined) =>
  typeof cell === "string" ? (parseNumberText(cell)?.toNumber() ?? NaN) : typeof cell === "number" ? cell : NaN;

const isBareOne = (cell: Cell) =>
  cell === 1 || (typeof cell === "string" && !cell.endsWith("%") && bareNumber(cell) === 1);

/** What is kept of an argument from one cell of a range to the next. */
interface Column {
  read: Reader<unknown>;
  /** `undefined` for a single value. */
  grid: Grid | undefined;
  /** A single value, once it has been read. */
  shared?: { value: unknown };
  /** The first bare number above 1, once it has been looked for. */
  aboveOne?: { cell: Cell | undefined };
}

/** Beside a 40 that was meant as 40%, a 1 was likely meant as 1%, and would pass as 100%. */
function refuseBareOne(name: string, column: Column): void {
  const isAboveOne = (cell: Cell) => bareNumber(cell) > 1;
  const { cell } = (column.aboveOne ??= { cell: column.grid?.find((row) => row.some(isAboveOne))?.find(isAboveOne) });
  if (cell !== undefined)
    throw badInput(`${name} is 1, in a range that also holds ${quote(cell)}. Write 1% or "100%".`);
}

/** Runs a calculation on the arguments of any one cell. */
export class Cursor<Name extends string> implements Inputs<Name> {
  /** The argument that was being read when a run failed, if one was. */
  reading: string | undefined;
  private row = 0;
  private across = 0;
  private rules: Tariff | undefined;
  private readonly columns: Map<string, Column> | undefined;

  constructor(
    private readonly args: Record<string, Argument>,
    private readonly own: Tariff | undefined,
    private readonly ranges: Ranges | undefined,
    private readonly calculate: Calculate<Name>,
  ) {
    this.columns = ranges && new Map();
  }

  run(row: number, column: number): Explained<Figure | Figure[]> {
    this.row = row;
    this.across = column;
    this.reading = undefined;
    const { own } = this;
    return own?.revisions ? underEveryRevision(own, (rules) => this.under(rules)) : this.under(own);
  }

  /** `undefined` when no run got as far as reading the argument. */
  readerOf(name: string): Reader<unknown> | undefined {
    return this.columns?.get(name)?.read;
  }

  required<T>(name: string, read: Reader<T>): T {
    return this.take(name, read, false) as T;
  }

  optional<T>(name: string, read: Reader<T>): T | undefined {
    return this.take(name, read, true);
  }

  tariff(day?: Day): Tariff {
    return day === undefined ? (this.rules ?? this.revisedTariff()) : tariffOn(this.revisedTariff(), day);
  }

  revisedTariff(): Tariff {
    return this.own ?? this.required("tariff", readTariff);
  }

  optionalTariff(): Tariff | undefined {
    return this.rules ?? this.optional("tariff", readTariff);
  }

  private under(rules: Tariff | undefined) {
    this.rules = rules;
    return this.calculate(this);
  }

  private columnOf(name: string, read: Reader<unknown>): Column | undefined {
    let column = this.columns?.get(name);
    if (this.columns && column?.read !== read)
      this.columns.set(name, (column = { read, grid: this.ranges?.ranged.get(name) }));
    return column;
  }

  private take<T>(name: string, read: Reader<T>, isOptional: boolean): T | undefined {
    const column = this.columnOf(name, read);
    if (column?.shared && (isOptional || column.shared.value !== undefined)) {
      this.reading = undefined;
      return column.shared.value as T | undefined;
    }
    this.reading = name;
    const cell = checkedCell(name, cellAt(this.args[name], this.row, this.across));
    if (column?.grid && read.isFactor && isBareOne(cell)) refuseBareOne(name, column);
    const value = isOptional ? optional(read, name, cell) : read(name, cell);
    this.reading = undefined;
    if (column && !column.grid) column.shared = { value };
    return value;
  }
}
