// Univer orders formulas by the cells that hold formulas, and gives those that read spilled cells one more pass.
// That leaves a stale figure where spills feed spills, so such readers are found here and worked out again.
import { ObjectMatrix, type IUnitRange } from "@univerjs/core";
import {
  FormulaDataModel,
  FormulaExecutedStateType,
  IDependencyManagerService,
  IFormulaRuntimeService,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";
import type { Book } from "./book";
import { endState } from "./calculation";

/** Only a circular reference through spills needs this many rounds. */
const MOST_ROUNDS = 50;

/** Returns the function to call just after each formula's result is stored. */
export function keepSpillOrder({ id: unitId, injector, commands }: Book): () => void {
  const runtime = injector.get(IFormulaRuntimeService);
  const graph = injector.get(IDependencyManagerService);
  const formulas = injector.get(FormulaDataModel);
  const stale = new Set<number>();
  let rounds = 0;

  function staleCells(): IUnitRange[] {
    const cells: IUnitRange[] = [];
    for (const [sheetId, sheetFormulas] of Object.entries(formulas.getFormulaData()[unitId] ?? {})) {
      new ObjectMatrix(sheetFormulas ?? {}).forValue((row, column) => {
        if (!stale.has(graph.getFormulaDependency(unitId, sheetId, row, column) ?? -1)) return;
        cells.push({ unitId, sheetId, range: { startRow: row, endRow: row, startColumn: column, endColumn: column } });
      });
    }
    return cells;
  }

  commands.onCommandExecuted((command) => {
    if (endState(command) !== FormulaExecutedStateType.SUCCESS) return;
    const dirtyRanges = stale.size > 0 && rounds < MOST_ROUNDS ? staleCells() : [];
    stale.clear();
    rounds = dirtyRanges.length > 0 ? rounds + 1 : 0;
    if (rounds === 0) return;
    commands.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, { dirtyRanges }, { onlyLocal: true });
  });

  return () => {
    const { currentRow: row, currentColumn: column, currentSubUnitId: sheetId } = runtime;
    for (const spills of [formulas.getArrayFormulaRange(), runtime.getUnitArrayFormula()]) {
      const range = spills[unitId]?.[sheetId]?.[row]?.[column];
      if (range) for (const reader of graph.searchDependency([{ unitId, sheetId, range }])) stale.add(reader);
    }
    stale.delete(graph.getFormulaDependency(unitId, sheetId, row, column) ?? -1);
  };
}
