// The options that several commands share.
import { InvalidArgumentError, Option, type Command } from "commander";
import type { SqlColumn } from "../sql/options";
import { FORMATS } from "./formats";

export const TARIFF_HELP = "an id, a carrier, or a tariff's file (JSON, CSV or xlsx)";

export function tariffOption(): Option {
  return new Option("--tariff <id>", TARIFF_HELP).makeOptionMandatory();
}

export function settingsOption(): Option {
  return new Option("--settings <file>", "factors and defaults: a Setting, Value table");
}

export function ratesOption(): Option {
  return new Option("--rates <file>", "your own rates: an Element, Per, Rate table, or a federal tariff");
}

export function strictOption(): Option {
  return new Option("--strict", "exit with 1 when there is a warning");
}

const MOST_THREADS = 64;

export function threadsOption(): Option {
  return new Option("--threads <count>", "for reading usage (default: up to 4, from 100 MB)").argParser((text) => {
    if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_THREADS) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_THREADS}.`);
  });
}

/** Takes its choices in any letter case, and with hyphens for spaces. */
export function choiceOption(flags: string, description: string, choices: readonly string[]): Option {
  const option = new Option(flags, description).choices(choices);
  const check = option.parseArg;
  return option.argParser((value, previous) => check?.(value.toLowerCase().replace(/[-_]/g, " "), previous));
}

/** Adds `--out`, and `--format` where there is a choice. */
export function withOutput(command: Command, name: keyof typeof FORMATS): Command {
  const formats = FORMATS[name];
  if (formats.length > 1) {
    command.addOption(choiceOption("--format <name>", `${formats[0]}, unless this or --out says otherwise`, formats));
  }
  return command.option("--out <file>", "write to this file, whole or not at all");
}

/** `--end-office-column`. */
export function columnFlag(column: SqlColumn): string {
  return `--${column.toLowerCase().replace(" ", "-")}-column`;
}
