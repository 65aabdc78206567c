// How many lines some work has memory for. Past that it is refused, where it would otherwise end the process without a word.
import { badInput } from "../values/errors";
import { counted } from "../values/text";

/** Each leaves room for a million groups of usage in a heap of 2 GB, however they are spread over customers and end offices. */
const WORK = {
  bill: { linesPerGb: 3_000_000, name: "a bill" },
  cells: { linesPerGb: 700_000, name: "a result in cells" },
  close: { linesPerGb: 350_000, name: "a month of the books" },
  audit: { linesPerGb: 100_000, name: "an audit" },
};

/** What a 64-bit Node or browser commonly allows. Only the command can ask. */
const USUAL_HEAP_GB = 2;

export class Room {
  readonly lines: number;

  constructor(
    private readonly work: keyof typeof WORK,
    private readonly heapGb?: number,
  ) {
    this.lines = Math.floor(Number(((heapGb ?? USUAL_HEAP_GB) * WORK[work].linesPerGb).toPrecision(2)));
  }

  require(lines: number, of: "bill" | "invoice" = "bill"): void {
    if (lines <= this.lines) return;
    const cures = [
      of === "bill" && "Check that the Customer and End office columns hold what they should.",
      // A month is closed once, for all its customers.
      this.work === "close" ? "Keep the customers in several sets of books" : "Take some of the customers at a time",
    ];
    const more =
      this.heapGb === undefined
        ? "use the tariff command, whose limit follows its memory"
        : `give Node more memory, as with NODE_OPTIONS=--max-old-space-size=${2048 * Math.max(Math.round(this.heapGb), 1)}`;
    throw badInput(
      `The ${of} has more than ${counted(this.lines, "line")}, the most that there is memory for in ${WORK[this.work].name}. ${cures.filter(Boolean).join(" ")}, or ${more}.`,
    );
  }
}
