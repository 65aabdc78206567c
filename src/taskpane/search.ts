import { nameKey } from "../values/cell";

/** True when the texts hold every word of the query, whatever its letter case and punctuation. */
export function matches(query: string, ...texts: (string | undefined)[]): boolean {
  const keys = texts.map((text) => nameKey(text ?? ""));
  return query.split(/\s+/).every((word) => keys.some((key) => key.includes(nameKey(word))));
}
