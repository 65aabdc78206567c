// The words and options of `tariff books`. Each command's code is loaded when it runs.
import { Option, type Command } from "commander";
import type { ExitCode } from "../exit-codes";
import { FORMATS } from "../formats";
import { choiceOption, tariffOption, threadsOption, withOutput } from "../options";

const BOOKS = "a folder of books, or the add-in's workbook saved as xlsx";

const AFTER = `
Examples:
  tariff books new acme --tariff spectrotel-va \\
    --billed-by "Acme Telecom; 1 Main St" --pay-to "Acme Telecom; PO Box 9"
  tariff books close acme --month 2023-07 --bill-date 2023-08-01 \\
    --usage july.csv --dry-run
  tariff books invoices acme --month 2023-07 --out july
  tariff books aging acme --on 2023-08-31
  tariff books journal acme --month 2023-07 --out journal.csv`;

type Action = (...args: never[]) => Promise<ExitCode>;

const monthOption = () => new Option("--month <month>", "such as 2023-07").makeOptionMandatory();

export function addBooksCommands(program: Command): void {
  const books = program
    .command("books")
    .summary("keep the accounts: close months, write invoices, aging, journal")
    .description("Keeps a carrier's accounts in a folder of CSV files, one set of tables for all months.")
    .addHelpText("after", AFTER)
    .showHelpAfterError("Run tariff books --help for its commands and examples.");
  const add = (name: string, summary: string, more: string, load: () => Promise<Action>) =>
    books
      .command(name)
      .summary(summary)
      .description(`${summary.charAt(0).toUpperCase()}${summary.slice(1)}. ${more}`)
      .showHelpAfterError(`Run tariff books ${name} --help for its options.`)
      .action(async (...args) => {
        process.exitCode = await (await load())(...(args as never[]));
      });
  const [changing, reports] = [() => import("./close"), () => import("./reports")];

  add(
    "new",
    "start books in a folder",
    "It writes the tables for you to fill in.",
    async () => (await import("./new")).newBooks,
  )
    .argument("<folder>")
    .addOption(tariffOption())
    .requiredOption("--billed-by <text>", "your name, then your address, with a semicolon between lines")
    .requiredOption("--pay-to <text>", "where payments go");

  const blocked = "Exits with 1, and writes nothing, while something blocks it. Closing again changes nothing.";
  add("close", "issue a month's invoices", blocked, async () => (await changing()).close)
    .argument("<folder>")
    .addOption(monthOption())
    .requiredOption("--bill-date <date>", "the invoices' date, from which they fall due")
    .requiredOption("--usage <file...>", "calls or totals; each row finds its month by its date")
    .addOption(threadsOption())
    .option("--dry-run", "show the draft, and write nothing")
    .option("--accept-warnings", "close in spite of warnings, which go on the record")
    .addOption(new Option("--adjust", "bill the corrections to closed months").conflicts("waive"))
    .option("--waive", "waive them")
    .addOption(
      choiceOption(
        "--earlier <kind>",
        "usage of a closed month is late records, or the whole month again (default: by how much of the month it covers)",
        ["late", "whole"],
      ),
    )
    .addOption(choiceOption("--format <name>", "table, unless this says otherwise", FORMATS.close));

  add(
    "void",
    "void the latest month, to issue it again",
    "Its invoices stay on the record, and their numbers are not used again.",
    async () => (await changing()).voidMonth,
  )
    .argument("<folder>")
    .addOption(monthOption())
    .requiredOption("--reason <text>", "why, for the record");

  add(
    "invoices",
    "write a closed month's invoices, a file for each customer",
    "Each has the invoice's number in its name.",
    async () => (await import("./invoices")).invoices,
  )
    .argument("<books>", BOOKS)
    .addOption(monthOption())
    .requiredOption("--out <folder>", "where they go")
    .addOption(choiceOption("--format <name>", "the kind of file", ["pdf", "xlsx"]).default("pdf"));

  const aging = add(
    "aging",
    "show who owes what, and for how long",
    "Payments count from the day that they came.",
    async () => (await reports()).aging,
  );
  withOutput(aging.argument("<books>", BOOKS).requiredOption("--on <date>", "such as 2023-08-31"), "aging");
  const journal = add(
    "journal",
    "show a closed month's double entries",
    "The account codes are those in the books table.",
    async () => (await reports()).journal,
  );
  withOutput(journal.argument("<books>", BOOKS).addOption(monthOption()), "journal");
  const changes = add(
    "changes",
    "split the change in usage charges from the month before",
    "It gives volume, rates and factors, and flags what jumped or vanished.",
    async () => (await reports()).changes,
  );
  withOutput(changes.argument("<books>", BOOKS).addOption(monthOption()), "changes");
}
