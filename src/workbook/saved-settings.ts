import type { Workbook } from "./workbook";

// The pane keeps one JSON object in the workbook: { "version": 1, "<part>": … }. A part never changes its meaning; a
// new shape gets a new name. So a pane of any age may read the parts that it knows, and must keep all the others.
const KEY = "tariff.pane";
const VERSION = 1;

export type SavedSettings = Readonly<Record<string, unknown>>;

export async function loadSettings(workbook: Workbook): Promise<SavedSettings> {
  const stored = await workbook.loadSetting(KEY);
  return typeof stored === "object" && stored !== null && !Array.isArray(stored) ? { ...stored } : {};
}

const queues = new WeakMap<Workbook, Promise<unknown>>();

/** Saves one part. Saves wait for each other, because each reads what the last one wrote. */
export function savePart(workbook: Workbook, part: string, value: unknown): Promise<void> {
  const save = async () =>
    workbook.saveSetting(KEY, { version: VERSION, ...(await loadSettings(workbook)), [part]: value });
  const saved = (queues.get(workbook) ?? Promise.resolve()).then(save, save);
  queues.set(workbook, saved);
  return saved;
}
