import { useMemo, useState } from "react";
import { isAboutUsage, mergeSettings, soundAnswers, withAnswer, type Answer } from "../../actions/bill/answers";
import type { InputTable } from "../../actions/bill/input-table";

/** The settings typed in the pane, and the same merged with a sheet's rows, which are `undefined` until they are read. */
export function useAnswers(table: Pick<InputTable, "rows" | "extras"> | undefined) {
  const [answers, setAnswers] = useState<readonly Answer[]>([]);
  return {
    answers,
    settings: useMemo(() => table && mergeSettings(table, soundAnswers(answers)), [table, answers]),
    answer: (given: readonly Answer[]) => setAnswers((now) => given.reduce(withAnswer, now)),
    /** For when the usage changes, since corrections belong to one table. */
    forgetReading: () => setAnswers((now) => now.filter(({ setting }) => !isAboutUsage(setting))),
    clear: () => setAnswers([]),
  };
}
