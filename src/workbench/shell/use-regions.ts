import { useEffect, type RefObject } from "react";
import type { Session } from "../session";

type Region = RefObject<HTMLElement>;

const TAB_STOP = '[role="tab"][aria-selected="true"], button';

/**
 * Tab moves between cells in the grid, so as in Excel F6 and Shift+F6 move between the parts of the window.
 * Going to the bar or the pane, by key or by pointer, enters the cell that is being edited.
 */
export function useRegions(session: Session | undefined, bar: Region, grid: Region, pane: Region): void {
  useEffect(() => {
    if (!session) return;
    const isShown = (element: HTMLElement | null): element is HTMLElement =>
      element !== null && !element.hidden && getComputedStyle(element).visibility === "visible";

    const onKey = (event: KeyboardEvent) => {
      if (event.key !== "F6" || document.querySelector('[aria-modal="true"]')) return;
      event.preventDefault();
      event.stopPropagation();
      const regions = [bar, grid, pane].map(({ current }) => current).filter(isShown);
      const from = regions.findIndex((region) => region.contains(document.activeElement));
      const next = regions.at((from + (event.shiftKey ? -1 : 1)) % regions.length);
      session.finishEditing();
      if (next === grid.current) session.focusGrid();
      else next?.querySelector<HTMLElement>(TAB_STOP)?.focus();
    };
    const stop = new AbortController();
    const options = { capture: true, signal: stop.signal };
    addEventListener("keydown", onKey, options);
    for (const { current } of [bar, pane]) current?.addEventListener("pointerdown", session.finishEditing, options);
    return () => stop.abort();
  }, [session, bar, grid, pane]);
}
