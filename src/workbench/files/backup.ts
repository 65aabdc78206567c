import { download } from "./download";

export interface Backup {
  name: string;
  text: string;
}

export const isBackup = (file: File) => /\.json$/i.test(file.name);

/** Downloads the stored form of the work, which Open a file restores. */
export function downloadBackup(text: string): void {
  download("Tariff workbench.json", new Blob([text], { type: "application/json" }));
}

/** Throws if the file could not be restored, before any work is given up for it. */
export async function readBackup(file: File): Promise<Backup> {
  const [{ readWork }, text] = await Promise.all([import("../store/format"), file.text()]);
  readWork(text);
  return { name: file.name, text };
}
