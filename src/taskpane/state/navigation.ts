import { createContext, useContext, useEffect, useRef } from "react";

export const SCREEN_NAMES = ["Tariffs", "Calculate", "Bill", "Books", "Audit", "Help"] as const;
export type ScreenName = (typeof SCREEN_NAMES)[number];

/** What a screen was last opened for, such as a function's name. Each request is a new object. */
export interface ScreenRequest {
  screen: ScreenName;
  subject: string | undefined;
}

export const GoToContext = createContext<(screen: ScreenName, subject?: string) => void>(() => undefined);
export const RequestContext = createContext<ScreenRequest | undefined>(undefined);
export const ShownContext = createContext(true);

/** Opens another screen. */
export const useGoTo = () => useContext(GoToContext);

/** Calls `answer` each time that `screen` is opened for a subject. */
export function useRequest(screen: ScreenName, answer: (subject: string) => void): void {
  const request = useContext(RequestContext);
  const answered = useRef<ScreenRequest>();
  useEffect(() => {
    if (request !== answered.current && request?.screen === screen && request.subject) answer(request.subject);
    answered.current = request;
  });
}

/** False while the user is on another screen. A hidden screen keeps its state and should not read the workbook. */
export const useIsShown = () => useContext(ShownContext);

/** The subject for which Calculate explains a cell, where another is a function's name. */
export const THE_SELECTED_CELL = "the selected cell";
