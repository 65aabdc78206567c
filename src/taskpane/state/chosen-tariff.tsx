import { createContext, useCallback, useContext, useMemo, useRef, type ReactNode } from "react";
import { resolveTariff, tariffChoiceSchema, type ResolvedTariff, type TariffChoice } from "../../actions/tariff-choice";
import { badInput, errorMessage } from "../../values/errors";
import { useSaved } from "./saved";
import { useLoaded } from "./use-loaded";
import { useWorkbook, useWorkbookActivity } from "./workbook";

interface ChosenTariff {
  choice: TariffChoice | undefined;
  choose(choice: TariffChoice): void;
  /** For display. It is `undefined` when none is chosen, while the choice is read, and when it has a mistake. */
  resolved: ResolvedTariff | undefined;
  error: string | undefined;
  reload(): void;
  /** Reads the tariff again. An action starts with this, because the user may just have edited their own. */
  read(): Promise<ResolvedTariff>;
}

const ChosenContext = createContext<ChosenTariff | undefined>(undefined);

interface Outcome {
  choice: TariffChoice | undefined;
  resolved?: ResolvedTariff;
  error?: string;
}

const fingerprint = ({ choice, resolved, error }: Outcome) =>
  JSON.stringify([choice, resolved?.argument, resolved?.reference, error]);

/** Holds the one tariff that every screen works with, and follows edits to the user's own. */
export function ChosenTariffProvider({ children }: { children: ReactNode }) {
  const workbook = useWorkbook();
  const [choice, choose] = useSaved("tariff", tariffChoiceSchema);
  const activity = useWorkbookActivity(choice !== undefined && "source" in choice);
  const last = useRef<Outcome>({ choice: undefined });

  const read = useCallback(async () => {
    if (!choice) throw badInput("No tariff is chosen. Choose one first.");
    return resolveTariff(workbook, choice);
  }, [workbook, choice]);

  const { value, reload } = useLoaded(
    useCallback(async () => {
      const outcome = await read().then(
        (resolved): Outcome => ({ choice, resolved }),
        (error: unknown): Outcome => ({ choice, error: choice && errorMessage(error) }),
      );
      // An unchanged tariff stays the same object, so that screens do not work everything out again.
      if (last.current.choice !== choice || fingerprint(last.current) !== fingerprint(outcome)) last.current = outcome;
      return last.current;
    }, [read, choice]),
    activity,
  );

  const { resolved, error }: Outcome = value && value.choice === choice ? value : { choice };
  const chosen = useMemo(
    () => ({ choice, choose, resolved, error, reload, read }),
    [choice, choose, resolved, error, reload, read],
  );
  return <ChosenContext.Provider value={chosen}>{children}</ChosenContext.Provider>;
}

export function useChosenTariff(): ChosenTariff {
  const chosen = useContext(ChosenContext);
  if (!chosen) throw new Error("A screen was shown outside the pane's App.");
  return chosen;
}
