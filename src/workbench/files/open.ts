import type { Report } from "./report";
export async function openFile(..._: unknown[]): Promise<Report> {
  throw new Error("Not yet.");
}
