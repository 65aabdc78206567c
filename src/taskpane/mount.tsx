import { createRoot } from "react-dom/client";
import type { Workbook } from "../workbook/workbook";
import { App } from "./app";
import type { PaneTheme } from "./shell/theme";

export type { PaneTheme };

export interface MountedPane {
  setTheme(theme: PaneTheme): void;
  unmount(): void;
}

/** Shows the pane in `element`, which must have a height. */
export function mountPane(element: Element, options: { workbook: Workbook; theme: PaneTheme }): MountedPane {
  const root = createRoot(element);
  const setTheme = (theme: PaneTheme) => root.render(<App workbook={options.workbook} theme={theme} />);
  setTheme(options.theme);
  return { setTheme, unmount: () => root.unmount() };
}
