// The engine cannot wait for a function, so a call that has no result yet is noted and its cell is calculated again.
import {
  BaseFunction,
  ErrorType,
  ErrorValueObject,
  IFunctionService,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";
import { readArgument } from "../../../../src/workbench/engine/arguments";
import { listTables } from "../../../../src/workbench/engine/tables";
import { arrayObject, valueObject } from "../../../../src/workbench/engine/values";
import { errorCell } from "../custom-functions";

/** Excel shows a null as 0, and takes nothing but a rectangle of plain values from a matrix function. */
function resultObject({ value: rows, error, message }) {
  if (error) return ErrorValueObject.create(error, message);
  const isRow = (row) => Array.isArray(row) && row.length > 0 && row.length === rows[0].length;
  const isRectangle = Array.isArray(rows) && rows.length > 0 && rows.every(isRow);
  if (!isRectangle || rows.flat().some((cell) => cell && typeof cell === "object"))
    return ErrorValueObject.create(ErrorType.VALUE);
  const cells = rows.map((row) => row.map((cell) => valueObject(cell ?? 0)));
  return cells.length * cells[0].length === 1 ? cells[0][0] : arrayObject(cells);
}

/** Puts the add-in's functions in place of the workbench's. `call` takes a batch of calls to the add-in. */
export function useRemoteFunctions(book, { metadata, blanks, call }) {
  const results = new Map();
  const unanswered = new Map();
  let waitingCells = [];
  let round;

  const isInTable = ({ subUnitId, row, column }) =>
    listTables(book).some(
      ({ sheetId, range }) =>
        sheetId === subUnitId &&
        row >= range.startRow &&
        row <= range.endRow &&
        column >= range.startColumn &&
        column <= range.endColumn,
    );

  class RemoteFunction extends BaseFunction {
    needsReferenceObject = true;

    constructor(definition) {
      super(`TARIFF.${definition.name}`);
      this.definition = definition;
    }

    calculate(...given) {
      const { id, parameters } = this.definition;
      const required = parameters.filter(({ optional }) => !optional).length;
      if (given.length < required || given.slice(parameters.length).some((extra) => !extra.isNull())) {
        return ErrorValueObject.create(ErrorType.VALUE);
      }
      const values = parameters.map(({ name }, index) => (given[index] ? readArgument(name, given[index]) : null));
      const isError = (value) => value instanceof ErrorValueObject;
      // The error may only stand for another call that is still waiting.
      if (values.some(isError) && unanswered.size > 0) return this.wait();

      const args = values.map((value) =>
        isError(value)
          ? [[errorCell(value.getValue())]]
          : (value?.map((row) => row.map((cell) => cell ?? blanks)) ?? null),
      );
      const key = JSON.stringify([id, args]);
      if (!results.has(key)) {
        unanswered.set(key, { name: id, args });
        return this.wait();
      }
      const result = resultObject(results.get(key));
      return result.isArray() && isInTable(this) ? ErrorValueObject.create(ErrorType.SPILL) : result;
    }

    wait() {
      const { row, column } = this;
      const range = { startRow: row, endRow: row, startColumn: column, endColumn: column };
      waitingCells.push({ unitId: book.id, sheetId: this.subUnitId, range });
      return ErrorValueObject.create(ErrorType.NA);
    }
  }

  book.injector.get(IFunctionService).registerExecutors(...metadata.functions.map((each) => new RemoteFunction(each)));

  async function answerCalls() {
    const keys = [...unanswered.keys()];
    const answers = await call([...unanswered.values()]);
    keys.forEach((key, index) => {
      results.set(key, answers[index]);
      unanswered.delete(key);
    });
    const dirtyRanges = waitingCells.filter(({ sheetId }) => book.model.getSheetBySheetId(sheetId));
    waitingCells = [];
    book.commands.syncExecuteCommand(
      SetTriggerFormulaCalculationStartMutation.id,
      { dirtyRanges },
      { onlyLocal: true },
    );
  }

  return {
    isWaiting: () => waitingCells.length > 0,
    /** Resolves once every formula has its final value. */
    async settle() {
      for (await book.calculated(); waitingCells.length > 0; await book.calculated()) {
        await (round ??= answerCalls().finally(() => (round = undefined)));
      }
    },
  };
}
