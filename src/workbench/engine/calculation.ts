import type { ICommandInfo } from "@univerjs/core";
import {
  FormulaExecutedStateType,
  IActiveDirtyManagerService,
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationStartMutation,
  SetTriggerFormulaCalculationStartMutation,
  type ISetFormulaCalculationNotificationMutation,
} from "@univerjs/engine-formula";
import type { Book } from "./book";

/** How a calculation ended, if the command is Univer's word that one has. */
export function endState({ id, params }: ICommandInfo): FormulaExecutedStateType | undefined {
  if (id !== SetFormulaCalculationNotificationMutation.id) return undefined;
  return (params as ISetFormulaCalculationNotificationMutation).functionsExecutedState;
}

/**
 * Returns a function that waits until every formula reflects every change so far.
 * Univer's own wait gives up after half a second without news, which is too long when idle and too short under load.
 */
export function trackCalculation({ injector, commands }: Book): () => Promise<void> {
  const changes = injector.get(IActiveDirtyManagerService);
  let isStale = true;
  let isRunning = false;
  let waiting: (() => void)[] = [];

  // A change that no formula depends on starts no calculation, so one is asked for.
  const start = () =>
    commands.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, {}, { onlyLocal: true });

  commands.onCommandExecuted((command, options) => {
    const state = endState(command);
    if (command.id === SetFormulaCalculationStartMutation.id) {
      isRunning = true;
      isStale = false;
    } else if (state !== undefined) {
      isRunning = false;
      isStale ||= state === FormulaExecutedStateType.STOP_EXECUTION;
      if (waiting.length === 0) return;
      if (isStale) return void start();
      for (const resume of waiting) resume();
      waiting = [];
    } else {
      const change = changes.get(command.id);
      isStale ||= Boolean(change) && change?.shouldTrigger?.(command, options) !== false;
    }
  });

  return async () => {
    if (!isStale && !isRunning) return;
    if (!isRunning) start();
    await new Promise<void>((resume) => waiting.push(resume));
  };
}
