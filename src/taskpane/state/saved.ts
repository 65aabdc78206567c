import { createContext, useCallback, useContext, useMemo } from "react";
import type * as z from "zod/mini";
import type { SavedSettings } from "../../workbook/saved-settings";

export const SavedContext = createContext({
  settings: {} as SavedSettings,
  save: (() => undefined) as (part: string, value: unknown) => void,
});

/** State that is saved in the workbook under the name `part`. A saved value of another shape reads as `undefined`. */
export function useSaved<Value>(part: string, schema: z.ZodMiniType<Value>) {
  const { settings, save } = useContext(SavedContext);
  const stored = settings[part];
  const value = useMemo(() => schema.safeParse(stored).data, [schema, stored]);
  const setValue = useCallback((next: Value | undefined) => save(part, next), [save, part]);
  return [value, setValue] as const;
}
