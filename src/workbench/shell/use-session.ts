import { useEffect, useRef, useState, type RefObject } from "react";
import { errorMessage } from "../../values/errors";
import type { Session } from "../session";
import { readStored, type Stored } from "../store/database";
import type { Appearance } from "./appearance";

declare global {
  interface Window {
    /** Set once the workbench is ready, for the browser's console and for tests. */
    tariffWorkbench?: Pick<Session, "workbook" | "book"> & { saved(): Promise<void> };
  }
}

type Opening =
  | { status: "loading" }
  | { status: "open"; session: Session }
  | { status: "failed"; message: string; storedText?: unknown };

/** Where storage is blocked the workbench still runs, and its first save says what is wrong. */
const NOTHING: Stored = { text: undefined, revision: undefined };

async function open(container: HTMLElement, appearance: Appearance): Promise<Opening> {
  let storedText: unknown;
  try {
    const [{ startSession }, stored] = await Promise.all([import("../session"), readStored().catch(() => NOTHING)]);
    storedText = stored.text;
    return { status: "open", session: await startSession(container, stored, appearance) };
  } catch (error) {
    return { status: "failed", message: errorMessage(error), storedText };
  }
}

/** Loads the grid into `container`, once. */
export function useSession(container: RefObject<HTMLElement>, appearance: Appearance): Opening {
  const [opening, setOpening] = useState<Opening>({ status: "loading" });
  const first = useRef(appearance);
  useEffect(() => {
    if (container.current) void open(container.current, first.current).then(setOpening);
  }, [container]);

  useEffect(() => {
    if (opening.status !== "open") return;
    const { workbook, book, autosave, setAppearance } = opening.session;
    setAppearance(appearance);
    window.tariffWorkbench = { workbook, book, saved: () => autosave.save() };
  }, [opening, appearance]);
  return opening;
}
