import { useMemo, useSyncExternalStore } from "react";
import type { PaneTheme } from "../../taskpane/shell/theme";

export interface Appearance {
  isDark: boolean;
  isHighContrast: boolean;
}

export function useMedia(query: string): boolean {
  const [list, subscribe] = useMemo(() => {
    const list = matchMedia(query);
    const subscribe = (changed: () => void) => {
      list.addEventListener("change", changed);
      return () => list.removeEventListener("change", changed);
    };
    return [list, subscribe];
  }, [query]);
  return useSyncExternalStore(subscribe, () => list.matches);
}

/** What the system asks for, as it changes. */
export function useAppearance(): Appearance {
  const isDark = useMedia("(prefers-color-scheme: dark)");
  const isHighContrast = useMedia("(forced-colors: active), (prefers-contrast: more)");
  return useMemo(() => ({ isDark, isHighContrast }), [isDark, isHighContrast]);
}

/** Fluent's high-contrast theme is black. On a white one, the system's own colours replace the light theme's. */
export function paneTheme({ isDark, isHighContrast }: Appearance): PaneTheme {
  if (!isDark) return "light";
  return isHighContrast ? "high-contrast" : "dark";
}
