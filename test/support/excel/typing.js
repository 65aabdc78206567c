// What Excel makes of a value that the API writes: the same as if a user had typed it.
import { requireArgument } from "./errors";

const LONGEST_TEXT = 32_767;
const LONGEST_FORMULA = 8_192;
const LONGEST_TEXT_IN_FORMULA = 255;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const DAY_MS = 86_400_000;

function checkedFormula(formula, tableNames) {
  requireArgument(formula.length <= LONGEST_FORMULA, `A formula has at most ${LONGEST_FORMULA} characters.`);
  const bare = formula.replace(/"((?:[^"]|"")*)"|'(?:[^']|'')+'!/g, (_, text = "") => {
    requireArgument(text.replaceAll('""', '"').length <= LONGEST_TEXT_IN_FORMULA, `Text is too long in ${formula}`);
    return " ";
  });
  const code = bare.replace(/([\p{L}\p{N}_.]+)\[(?:'.|\[(?:'.|[^\]])*\]|[^\]])*\]/gu, (_, table) => {
    requireArgument(tableNames.includes(table.toLowerCase()), `There is no table named ${table}.`);
    return " ";
  });
  const count = (mark) => code.split(mark).length;
  requireArgument(count("(") === count(")") && count('"') === 1, `Excel cannot read ${formula}`);
  return { formula };
}

function number(text) {
  const [, digits, percent] = /^([+-]?\$?(?:\d[\d,]*\.?\d*|\.\d+)(?:e[+-]?\d+)?)(%?)$/i.exec(text) ?? [];
  return digits && Number(digits.replace(/[$,]/g, "")) / (percent ? 100 : 1);
}

function date(text) {
  const { year, month, day } =
    (
      /^(?<year>\d{4})-(?<month>\d\d?)(?:-(?<day>\d\d?))?$/.exec(text) ??
      /^(?<month>\d\d?)\/(?<day>\d\d?)\/(?<year>\d{4})$/.exec(text)
    )?.groups ?? {};
  return year && (Date.UTC(year, month - 1, day ?? 1) - DAY_ZERO) / DAY_MS;
}

/** A value or `{ formula }`. `""` clears the cell, and `null` leaves it alone. */
export function typedIn(value, numberFormat, tableNames) {
  if (value === null || value === "") return value;
  requireArgument(typeof value !== "object", "A cell takes a number, a text or a boolean.");
  if (typeof value !== "string") return numberFormat === "@" ? String(value).toUpperCase() : value;
  requireArgument(value.length <= LONGEST_TEXT, `A cell holds at most ${LONGEST_TEXT} characters.`);
  if (value.startsWith("'")) return value.slice(1);
  if (numberFormat === "@") return value;
  if (/^(?:true|false)$/i.test(value)) return value.toLowerCase() === "true";
  const figure = number(value.trim()) ?? date(value.trim());
  if (figure !== undefined) return figure;
  return /^[=+-]./s.test(value) ? checkedFormula(value.replace(/^=?/, "="), tableNames) : value;
}
