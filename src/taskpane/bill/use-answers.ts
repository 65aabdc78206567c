import { useMemo, useState } from "react";
import type { Grid } from "../../values/cell";
import { isAboutUsage, mergeSettings, soundAnswers, withAnswer, type Answer } from "./answers";

/** The settings typed in the pane, and the same merged with a sheet's rows, which are `undefined` until they are read. */
export function useAnswers(rows: Grid | undefined) {
  const [answers, setAnswers] = useState<readonly Answer[]>([]);
  return {
    answers,
    settings: useMemo(() => rows && mergeSettings(rows, soundAnswers(answers)), [rows, answers]),
    answer: (given: readonly Answer[]) => setAnswers((now) => given.reduce(withAnswer, now)),
    /** For when the usage changes, since corrections belong to one table. */
    forgetReading: () => setAnswers((now) => now.filter(({ setting }) => !isAboutUsage(setting))),
    clear: () => setAnswers([]),
  };
}
