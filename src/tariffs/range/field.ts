import * as z from "zod/mini";
import { isoDate } from "../../values/calendar";
import { nameKey, type Cell } from "../../values/cell";
import { numberAsDecimal, parseNumberText } from "../../values/number-text";
import { readDay } from "../../values/read";
import { tariffSchema } from "../schema";

type Schema = z.core.JSONSchema.BaseSchema;

/** What may stand at one path of a tariff: one schema, or several where a clause has kinds. */
export type Field = Schema[];

const isSchema = (schema: unknown): schema is Schema =>
  typeof schema === "object" && schema !== null && !Array.isArray(schema);

function branches(schema: unknown): Field {
  if (!isSchema(schema)) return [];
  return (schema.oneOf ?? schema.anyOf)?.flatMap(branches) ?? [schema];
}

let root: Field | undefined;

export function rootField(): Field {
  return (root ??= branches(z.toJSONSchema(tariffSchema)));
}

export function fieldNames(field: Field): string[] {
  return [...new Set(field.flatMap(({ properties = {} }) => Object.keys(properties)))];
}

export function innerField(field: Field, name: string): Field {
  return field.flatMap(({ properties }) => branches(properties?.[name]));
}

export const isList = (field: Field) => field.some(({ type }) => type === "array");
export const itemField = (field: Field) => field.flatMap(({ items }) => branches(items));
export const isGroup = (field: Field) => field.some(({ type }) => type === "object");

function numberIn(cell: Cell) {
  if (typeof cell === "number") return Number.isFinite(cell) ? numberAsDecimal(cell) : undefined;
  const text = String(cell)
    .trim()
    .replace(/^zero$/i, "0");
  return text.endsWith("%") ? parseNumberText(text.slice(0, -1))?.div(100) : parseNumberText(text);
}

function dateIn(cell: Cell): string | undefined {
  try {
    return isoDate(readDay("date", cell));
  } catch {
    return undefined;
  }
}

/** Undoes what a spreadsheet does to text. What cannot be undone is left for the schema to refuse. */
export function valueFor(field: Field, cell: Cell): unknown {
  const text = String(cell).trim();
  const words = field.flatMap((schema) => schema.enum ?? (schema.const === undefined ? [] : [schema.const]));
  if (words.length > 0) return words.find((word) => nameKey(String(word)) === nameKey(text)) ?? text;

  const types = field.map(({ type }) => type);
  if (types.includes("boolean")) return /^(true|yes)$/i.test(text) ? true : /^(false|no)$/i.test(text) ? false : text;
  if (!types.includes("string")) return numberIn(cell)?.toNumber() ?? text;

  const patterns = field.flatMap(({ pattern }) => (pattern ? [new RegExp(pattern)] : []));
  const fits = (written: string | undefined) =>
    written !== undefined && patterns.some((pattern) => pattern.test(written));
  if (patterns.length === 0 || (fits(text) && typeof cell === "string")) return text;
  const clock = typeof cell === "number" && cell >= 0 && cell <= 1 ? Math.round(cell * 1440) : undefined;
  const time =
    clock === undefined
      ? undefined
      : [Math.floor(clock / 60), clock % 60].map((part) => String(part).padStart(2, "0")).join(":");
  return [numberIn(cell)?.toFixed(), dateIn(cell), time, text.toUpperCase()].find(fits) ?? text;
}
