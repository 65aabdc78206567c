import type { UsageRate } from "../tariffs/schema/usage";

export interface Finding {
  status: "pass" | "fail" | "note";
  /** As in `Spectrotel §3.9.3.B`, or a federal rule. */
  section: string;
  text: string;
}

export const verdict = (holds: boolean): Finding["status"] => (holds ? "pass" : "fail");

/** `Local switching (originating, 8YY, Frontier)`. */
export function rateName({ element, direction, traffic, route, territory, voip }: UsageRate): string {
  const share = voip === undefined ? undefined : voip ? "VoIP" : "non-VoIP";
  const conditions = [direction, traffic, route, territory, share].filter(Boolean).join(", ");
  return conditions ? `${element} (${conditions})` : element;
}
