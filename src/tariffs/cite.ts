import type { Reading, Step } from "../values/explained";
import type { Tariff } from "./schema";

/** Any part of a tariff that comes from one section. */
export interface Clause {
  section: string;
  reading?: Reading;
}

/** `Spectrotel §3.9.4`. */
export function cite(tariff: Tariff, section: string): string {
  return `${tariff.carrier} §${section}`;
}

/** The fields that tie a step to its clause, with the clause's reading if it has one. */
export function citing(tariff: Tariff, { section, reading }: Clause): Pick<Step, "section" | "reading"> {
  return { section: cite(tariff, section), ...(reading && { reading }) };
}

/** `Spectrotel (VA)`. */
export const tariffName = ({ carrier, state }: Tariff) => `${carrier} (${state})`;
