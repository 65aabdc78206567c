// Each command's code is loaded when it runs, so that none waits for another's libraries.
import { Command, Option } from "commander";
import { version } from "../../package.json";
import { PAYMENTS } from "../reports/dispute-facts";
import { DIALECT_NAMES, SQL_COLUMNS } from "../sql/options";
import { DIRECTIONS } from "../values/traffic";
import { addBooksCommands } from "./books/commands";
import type { ExitCode } from "./exit-codes";
import { FORMATS } from "./formats";
import { COLUMN_HELP, HELP } from "./help";
import {
  choiceOption,
  columnFlag,
  ratesOption,
  settingsOption,
  strictOption,
  TARIFF_HELP,
  tariffOption,
  threadsOption,
  withOutput,
} from "./options";
import { addSiteCommands } from "./site/commands";
import { harmlessLines } from "./terminal/text";

type Action = (...args: never[]) => Promise<ExitCode>;

function addCommand(program: Command, name: keyof typeof HELP.commands, load: () => Promise<Action>): Command {
  const { summary, description, after } = HELP.commands[name];
  return program
    .command(name)
    .summary(summary)
    .description(description)
    .addHelpText("after", after)
    .showHelpAfterError(`Run tariff ${name} --help for its options and examples.`)
    .action(async (...args) => {
      process.exitCode = await (await load())(...(args as never[]));
    });
}

function addBilling(program: Command): void {
  const bill = addCommand(program, "bill", async () => (await import("./commands/bill")).bill)
    .argument("<usage...>", "files of calls or totals; - for standard input")
    .addOption(tariffOption())
    .addOption(settingsOption())
    .addOption(ratesOption())
    .addOption(strictOption())
    .addOption(threadsOption());
  withOutput(bill, "bill");
}

const withAuditInputs = (command: Command) =>
  command
    .argument("<invoice>", "the carrier's invoice; - for standard input")
    .requiredOption("--usage <file>", "the calls or totals that the invoice covers")
    .addOption(tariffOption())
    .addOption(settingsOption())
    .addOption(ratesOption())
    .option("--bill-date <date>", "the invoice's date, which gives the last day to dispute")
    .option("--circuits <file>", "what you have in service: an Item, Quantity table")
    .option("--payments <file>", "when you paid earlier invoices: a Bill date, Amount, Received table")
    .addOption(strictOption())
    .addOption(threadsOption());

function addAuditing(program: Command): void {
  const audit = addCommand(program, "audit", async () => (await import("./commands/audit")).audit);
  withOutput(withAuditInputs(audit), "audit");

  const dispute = addCommand(program, "dispute", async () => (await import("./commands/dispute")).dispute);
  withOutput(withAuditInputs(dispute), "dispute")
    .optionsGroup(HELP.letter)
    .requiredOption("--items <numbers>", "as tariff audit numbers them, such as 1,3-5; or all, for every overcharge")
    .option("--from <sender>", "your company, with ; before each line of its address (default: whom the invoice bills)")
    .option("--contact <text>", "whom to reply to")
    .option("--to <carrier>", "the carrier and its address (default: the tariff's company)")
    .option("--ban <number>", "the billing account number (default: the invoice's)")
    .option("--invoice-number <number>", "(default: the invoice's)")
    .option("--ticket <number>", "the carrier's trouble ticket number")
    .addOption(choiceOption("--payment <word>", "what you did with the disputed sum", PAYMENTS))
    .option("--date <date>", "the letter's date (default: today)");
}

function addFilings(program: Command): void {
  const check = addCommand(program, "check", async () => (await import("./commands/check")).check)
    .argument("[tariff]", `${TARIFF_HELP}; or a table of rates`)
    .option("--examples <file>", "a table of more examples to recompute")
    .addOption(ratesOption())
    .addOption(choiceOption("--regime <name>", "where no tariff states it", ["price cap", "rate of return"]))
    .addOption(choiceOption("--carrier-kind <name>", "where no tariff states it", ["incumbent", "competitive"]));
  withOutput(check, "check");

  addCommand(program, "read", async () => (await import("./commands/read")).read)
    .argument("<filing>", "a PDF with a text layer, text or Markdown; - for standard input")
    .addOption(choiceOption("--format <name>", "table, unless this says otherwise", FORMATS.read))
    .option("--out <draft>", "also write a draft of the tariff to this JSON file");
}

function addTotals(program: Command): void {
  const summarize = addCommand(program, "summarize", async () => (await import("./commands/summarize")).summarize)
    .argument("<usage...>", "files of calls or totals; - for standard input")
    .addOption(tariffOption())
    .addOption(settingsOption())
    .addOption(strictOption())
    .addOption(threadsOption());
  withOutput(summarize, "summarize");

  const sql = addCommand(program, "sql", async () => (await import("./commands/sql")).sql)
    .addOption(tariffOption())
    .addOption(choiceOption("--dialect <name>", "your engine", DIALECT_NAMES).makeOptionMandatory())
    .option("--table <name>", "the table or view of calls, such as billing.calls", "usage")
    .addOption(choiceOption("--direction <name>", "for rows that give none", DIRECTIONS))
    .addOption(settingsOption());
  for (const column of SQL_COLUMNS) {
    sql.addOption(new Option(`${columnFlag(column)} <name>`, COLUMN_HELP[column]).helpGroup(HELP.columns));
  }
  withOutput(sql, "sql");
}

function addTariffs(program: Command): void {
  const commands = () => import("./commands/tariffs");
  const list = addCommand(program, "list", async () => (await commands()).list);
  withOutput(list, "list");
  const exporting = addCommand(program, "export", async () => (await commands()).exportTariff);
  withOutput(exporting.argument("<tariff>", TARIFF_HELP), "export");
  const schema = addCommand(program, "schema", async () => (await commands()).schema);
  withOutput(schema, "schema");
}

export function buildProgram(): Command {
  const program = new Command("tariff")
    .description(HELP.description)
    .version(version)
    .addHelpText("after", HELP.after)
    .showHelpAfterError("Run tariff --help for the commands.")
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .configureOutput({ outputError: (message, write) => write(harmlessLines(message)) })
    .exitOverride();
  addBilling(program);
  addAuditing(program);
  addFilings(program);
  addBooksCommands(program);
  addTotals(program);
  addTariffs(program);
  addSiteCommands(program);
  return program;
}
