// The form's steps, each with the parts of a tariff that it asks about.
import { RULE_NAMES } from "../../tariffs/schema";
import { startsWith, type Path } from "./draft";
import { membersIn, TARIFF_SHAPE } from "./shape";

interface Topic {
  title: string;
  hint: string;
  parts: Path[];
}

const top = (...names: string[]): Path[] => names.map((name) => [name]);
const ALL = membersIn(TARIFF_SHAPE, {});

const usageParts = ALL.filter(({ name }) => name === "usage")
  .flatMap(({ shape }) => membersIn(shape, {}))
  .filter(({ name }) => name !== "rates" && name !== "byReference")
  .map(({ name }) => ["usage", name]);

const MAIN: Topic[] = [
  {
    title: "Usage rates",
    hint: "What a minute, a call or a query costs. Prices by time of day, and for local traffic, are not supported.",
    parts: [["usage", "rates"], ...usageParts],
  },
  {
    title: "Mirrored rates",
    hint: "Elements or traffic that the filing prices by pointing to another tariff. A bill asks you for those rates.",
    parts: [["usage", "byReference"]],
  },
  {
    title: "PIU",
    hint: "The percent interstate usage splits the minutes whose jurisdiction the calls do not show.",
    parts: top("piu"),
  },
  {
    title: "PVU",
    hint: "The percent VoIP usage is the share of intrastate minutes that starts or ends in IP format.",
    parts: top("pvu"),
  },
  { title: "Due date", hint: "When a bill must be paid, counted from its date.", parts: top("dueDate") },
  {
    title: "Disputes",
    hint: "The last day to dispute a bill, counted from its date, and what a notice must hold.",
    parts: top("dispute"),
  },
  { title: "Late fee", hint: "What is added to a payment after the due date.", parts: top("lateFee") },
  {
    title: "Outage credits",
    hint: "What an interruption earns, on a month of 30 days. One day is 1/30 of the monthly charge.",
    parts: top("outage"),
  },
  { title: "Charges", hint: "Monthly and one-time charges, such as ports and orders.", parts: top("charges") },
];

const LAST: Topic[] = [
  {
    title: "Changes on a date",
    hint: "A rule that is replaced from some date. Usage goes by its own date, and an account rule by the bill date. Rates have dates of their own, under Usage rates.",
    parts: top("revisions"),
  },
  {
    title: "Examples and notes",
    hint: "The check works each example out under the rules that you entered, and lists each note.",
    parts: top("examples", "notes"),
  },
];

const isPlaced = (name: string) => [...MAIN, ...LAST].some(({ parts }) => parts.some(([first]) => first === name));
const unplaced = ALL.map(({ name }) => name).filter(
  (name) => !isPlaced(name) && name !== "format" && name !== "unconfirmed",
);
const isRule = (name: string) => (RULE_NAMES as string[]).includes(name);

export const TOPICS: Topic[] = [
  {
    title: "Carrier",
    hint: "Whose tariff this is. Only the name and the state are needed.",
    parts: top(...unplaced.filter((name) => !isRule(name))),
  },
  ...MAIN,
  { title: "Rarer rules", hint: "Tick those that the filing has.", parts: top(...unplaced.filter(isRule)) },
  ...LAST,
];

export const topicOf = (path: Path) => TOPICS.find(({ parts }) => parts.some((part) => startsWith(path, part)));
