// Where Univer reads a formula otherwise than Excel does. It has no hooks for these, so its parts are wrapped.
import type { Injector } from "@univerjs/core";
import {
  BaseReferenceObject,
  ERROR_TYPE_SET,
  ErrorType,
  ErrorValueObject,
  ISuperTableService,
  RangeReferenceObject,
  ReferenceNodeFactory,
  splitTableStructuredRef,
  SuffixNodeFactory,
  ValueNodeFactory,
  type BaseValueObject,
} from "@univerjs/engine-formula";
import { sameName } from "../../workbook/names";
import { cellError } from "./cells";
import { arrayObject, valueObject } from "./values";

/** The cells that the formula in `anchor` fills. It always holds the anchor, so the engine works that out first. */
function spillOf(anchor: BaseReferenceObject): BaseReferenceObject {
  const { startRow: row, startColumn: column } = anchor.getRangePosition();
  const isFresh = Boolean(anchor.getCurrentRuntimeSheetData()?.getValue(row, column));
  const spills = isFresh
    ? anchor.getCurrentRuntimeActiveArrayFormulaRange()
    : anchor.getCurrentActiveArrayFormulaRange();
  const spill = spills?.[row]?.[column];
  if (!spill || cellError(anchor.getCellData(row, column)) === ErrorType.SPILL) return anchor;
  const reference = anchor.unionBy(anchor);
  if (!(reference instanceof BaseReferenceObject)) return anchor;
  reference.setRangeData({ ...spill });
  return reference;
}

/** `A1#`, which Univer parses and then answers with #VALUE!. */
function addSpillReferences(factory: SuffixNodeFactory): void {
  const create = factory.checkAndCreateNodeType.bind(factory);
  factory.checkAndCreateNodeType = (token) => {
    const node = create(token);
    if (node?.getToken() !== "#") return node;
    node.execute = () => {
      const anchor = node.getChildren()[0]?.getValue();
      const isCell = anchor instanceof BaseReferenceObject && anchor.isCell();
      node.setValue(isCell ? spillOf(anchor) : ErrorValueObject.create(ErrorType.REF));
    };
    return node;
  };
}

function constant(token: string): BaseValueObject {
  if (token.startsWith('"')) return valueObject(token.slice(1, -1));
  const word = token.toUpperCase();
  if (word === "TRUE" || word === "FALSE") return valueObject(word === "TRUE");
  if (ERROR_TYPE_SET.has(word as ErrorType)) return ErrorValueObject.create(word as ErrorType);
  const number = Number(token.replace(/%$/, "e-2"));
  return Number.isFinite(number) ? valueObject(number) : ErrorValueObject.create(ErrorType.VALUE);
}

function arrayConstant(text: string): BaseValueObject {
  const rows: BaseValueObject[][] = [[]];
  // Univer has already made each doubled quote a single one, so text ends at a quote before a separator.
  for (const [token] of text.matchAll(/".*?"(?=\s*[,;}])|;|[^\s",;{}]+/gs)) {
    if (token === ";") rows.push([]);
    else rows.at(-1)?.push(constant(token));
  }
  if (rows.every((row) => row.length > 0 && row.length === rows[0]?.length)) return arrayObject(rows);
  return ErrorValueObject.create(ErrorType.VALUE, "Each row of an array constant needs the same number of values.");
}

/** `{"July 1, 2023","0288"}`, which Univer splits at every comma, also inside quotes. */
function addArrayConstants(factory: ValueNodeFactory): void {
  const create = factory.create.bind(factory);
  factory.create = (token) => {
    const node = create(token);
    if (token.startsWith("{")) node.execute = () => node.setValue(arrayConstant(token));
    return node;
  };
}

/** `Usage[Minuts]`, which Univer reads as the column to the left of the table. */
function refuseUnknownColumns(factory: ReferenceNodeFactory, tables: ISuperTableService): void {
  const create = factory.checkAndCreateNodeType.bind(factory);
  factory.checkAndCreateNodeType = (token) => {
    const node = create(token);
    if (!node?.getToken().includes("[")) return node;
    const execute = node.execute.bind(node);
    const { tableName } = splitTableStructuredRef(node.getToken());
    node.execute = () => {
      execute();
      const reference = node.getValue();
      if (!(reference instanceof BaseReferenceObject)) return;
      const [, table] =
        [...(tables.getTableMap(reference.getUnitId()) ?? [])].find(([name]) => sameName(name, tableName)) ?? [];
      const { startColumn, endColumn } = reference.getRangeData();
      if (!table || Math.min(startColumn, endColumn) >= table.range.startColumn) return;
      node.setValue(ErrorValueObject.create(ErrorType.REF, `${node.getToken()} names a column that the table lacks.`));
    };
    return node;
  };
}

/** Sheets here grow as they fill, so cells past the edge are blank. Univer would answer #NAME?. */
function allowRangesPastTheEdge(): void {
  RangeReferenceObject.prototype.isExceedRange = function () {
    const { startRow, startColumn } = this.getRangePosition();
    return startRow < 0 || startColumn < 0 || !this.getCurrentActiveSheetData();
  };
}

export function addExcelSyntax(injector: Injector): void {
  addSpillReferences(injector.get(SuffixNodeFactory));
  addArrayConstants(injector.get(ValueNodeFactory));
  refuseUnknownColumns(injector.get(ReferenceNodeFactory), injector.get(ISuperTableService));
  allowRangesPastTheEdge();
}
