import * as z from "zod/mini";
import { AREA_CODES } from "../values/area-codes";
import { nameKey } from "../values/cell";
import { badInput } from "../values/errors";
import { listed } from "../values/text";
import { TARIFF_FORMAT, tariffSchema, type Tariff } from "./schema";

export type Path = readonly PropertyKey[];

interface Mistake {
  path: Path;
  problem: string;
}

/** `usage.rates[2].per`, with items counted from `first`. */
export function pathText(path: Path, first = 0): string {
  return path
    .map((key, at) => (typeof key === "number" ? `[${key + first}]` : `${at > 0 ? "." : ""}${String(key)}`))
    .join("");
}

const TYPE_WORDS: Record<string, string> = {
  string: "text in quotes",
  boolean: "true or false",
  array: "a list",
  object: "a group of fields",
};

function mistakesIn(issue: z.core.$ZodIssue, missing: string): Mistake[] {
  const { path } = issue;
  const choices = (values: readonly unknown[]) => `must be ${listed(values.map(String))}`;
  if (issue.code === "unrecognized_keys")
    return issue.keys.map((key) => ({ path: [...path, key], problem: "is not a field of the format" }));
  if (issue.code === "invalid_union" && "options" in issue && Array.isArray(issue.options))
    return [{ path, problem: choices(issue.options) }];
  if (issue.code === "invalid_value")
    return [{ path, problem: `${issue.input === undefined ? "is missing, and " : ""}${choices(issue.values)}` }];
  if (issue.code === "invalid_type" && issue.input === undefined) return [{ path, problem: missing }];
  if (issue.message !== "Invalid input") return [{ path, problem: issue.message }];
  return [
    {
      path,
      problem:
        issue.code === "invalid_type" ? `must be ${TYPE_WORDS[issue.expected] ?? "a number"}` : "is not allowed here",
    },
  ];
}

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat("en-US", { timeZone });
    return true;
  } catch {
    return false;
  }
}

/** What the schema cannot say: fields that must agree with each other or with the world. */
function disagreements({ state, timeZone, usage }: Tariff): Mistake[] {
  const mistakes: Mistake[] = [];
  if (!Object.hasOwn(AREA_CODES, state))
    mistakes.push({ path: ["state"], problem: "must be the postal code of a US state or territory" });
  if (!isTimeZone(timeZone))
    mistakes.push({ path: ["timeZone"], problem: "must be an IANA zone such as America/New_York" });
  usage.rates.forEach(({ territory, periods }, rate) => {
    const path = ["usage", "rates", rate];
    if (territory !== undefined && !usage.territories?.some((name) => nameKey(name) === nameKey(territory))) {
      mistakes.push({ path: [...path, "territory"], problem: "must be one of usage.territories" });
    }
    periods.forEach(({ from, to }, period) => {
      if (to !== undefined && to < from)
        mistakes.push({ path: [...path, "periods", period, "to"], problem: `must not be before ${from}` });
    });
  });
  return mistakes;
}

export function checkFormat(format: unknown): void {
  if (format === TARIFF_FORMAT) return;
  if (typeof format === "number" && format > TARIFF_FORMAT) {
    throw badInput(
      `The tariff is in format ${format}, and this release reads format ${TARIFF_FORMAT}. Update Tariff to open it.`,
    );
  }
  throw badInput(
    `The tariff does not give its format, which must be ${TARIFF_FORMAT}. Start from a copy of a built-in tariff.`,
  );
}

const MOST_MISTAKES = 5;

/** How a message names a place in the tariff, and says that a field is absent. */
interface Wording {
  placeOf(path: Path): string;
  missing: string;
}

/** Checks the contents of a tariff file. A mistake is refused with its path. */
export function parseTariff(data: unknown): Tariff {
  return checkedTariff(data, { placeOf: pathText, missing: "is missing" });
}

export function checkedTariff(data: unknown, { placeOf, missing }: Wording): Tariff {
  checkFormat(typeof data === "object" && data !== null && "format" in data ? data.format : undefined);
  const result = tariffSchema.safeParse(data, { reportInput: true });
  const mistakes = result.success
    ? disagreements(result.data)
    : result.error.issues.flatMap((issue) => mistakesIn(issue, missing));
  if (result.success && mistakes.length === 0) return result.data;

  const shown = mistakes.slice(0, MOST_MISTAKES).map(({ path, problem }) => `${placeOf(path)} ${problem}`);
  const more = mistakes.length > shown.length ? `; and ${mistakes.length - shown.length} more` : "";
  throw badInput(`The tariff cannot be read: ${shown.join("; ")}${more}.`);
}
