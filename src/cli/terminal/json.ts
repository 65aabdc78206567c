import { harmlessLines } from "./text";

/** JSON leaves some control characters bare. Spelling them out changes no value. */
export function jsonText(value: unknown): string {
  return `${harmlessLines(JSON.stringify(value, null, 2))}\n`;
}
