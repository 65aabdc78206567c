import type { Workbook } from "./workbook";

const builds = new WeakMap<Workbook, number>();

/** True while the pane is adding sheets. Whatever watches the workbook waits, or it would read after every step. */
export const isBuilding = (workbook: Workbook) => (builds.get(workbook) ?? 0) > 0;

export async function whileBuilding(workbook: Workbook, build: () => Promise<void>): Promise<void> {
  const count = (step: number) => builds.set(workbook, (builds.get(workbook) ?? 0) + step);
  count(1);
  try {
    await build();
  } finally {
    count(-1);
  }
}
