import { createContext, useContext } from "react";

export const SCREEN_NAMES = ["Tariffs", "Calculate", "Bill", "Audit", "Help"] as const;
export type ScreenName = (typeof SCREEN_NAMES)[number];

export const GoToContext = createContext<(screen: ScreenName) => void>(() => undefined);
export const ShownContext = createContext(true);

/** Opens another screen. */
export const useGoTo = () => useContext(GoToContext);

/** False while the user is on another screen. A hidden screen keeps its state and should not read the workbook. */
export const useIsShown = () => useContext(ShownContext);
