// Checking every seal takes longer each month. A close notes a digest of the files that it found whole and added to,
// and files that still match it are not checked again. The note can be lost or deleted: all is then checked.
import { createHash, type Hash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ISSUED_TABLES, type IssuedTable } from "../../books/issued/layout";

const VERSION = 1;

export const checkedFile = (folder: string) => join(folder, ".checked");

/** Of the bytes that this process has read and written, so that nobody else's edit is vouched for. */
export class Digests {
  private readonly hashes = new Map<IssuedTable, Hash>();

  set(table: IssuedTable, content: string | Uint8Array): void {
    this.hashes.set(table, createHash("sha256").update(content));
  }

  add(table: IssuedTable, content: string): void {
    this.hashes.get(table)?.update(content);
  }

  toString(): string {
    return `${[VERSION, ...ISSUED_TABLES.map((table) => this.hashes.get(table)?.copy().digest("hex"))].join(" ")}\n`;
  }

  areNotedIn(folder: string): boolean {
    try {
      return readFileSync(checkedFile(folder), "utf8") === String(this);
    } catch {
      return false;
    }
  }
}
