import { fromIsoDate, SECONDS_PER_DAY } from "../../values/calendar";
import type { Cell, Grid } from "../../values/cell";

const SAMPLE_MONTH = fromIsoDate("2023-07-01");

const CALLS = 2_000;
const DAYS = 31;
/** A switch's file is seldom cut exactly at midnight. */
const CALLS_BEFORE_THE_MONTH = 3;

/** A value that is listed twice is drawn twice as often. */
const CUSTOMERS = ["0288", "0288", "0288", "0222", "0222", "0432"] as const;
const OFFICES = [
  { name: "RCMDVAXA01T", areaCode: "804", territory: "Verizon", route: "tandem", miles: 12 },
  { name: "NRFLVAXB02T", areaCode: "757", territory: "Verizon", route: "direct", miles: 7 },
  { name: "MNSSVAXC03T", areaCode: "703", territory: "Frontier", route: "tandem", miles: 19 },
] as const;
const IN_STATE = ["276", "434", "540", "571", "757", "804"] as const;
const OUT_OF_STATE = ["202", "212", "301", "404", "617", "919"] as const;
const TOLL_FREE = ["800", "866", "877", "888"] as const;

/** The Lehmer generator, so that every copy of the sample is the same. It gives numbers from 0 up to 1. */
function seeded(seed: number): () => number {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

function call(random: () => number, day: number): [number, ...Cell[]] {
  const below = (limit: number) => Math.floor(random() * limit);
  const pick = <T>(choices: readonly [T, ...T[]]) => choices[below(choices.length)] ?? choices[0];
  // 555-0100 to 555-0199 are kept for fiction.
  const number = (areaCode: string) => `${areaCode}-555-01${String(below(100)).padStart(2, "0")}`;

  const office = pick<(typeof OFFICES)[number]>(OFFICES);
  const isOriginating = random() < 0.65;
  const kind = random();
  const local = number(office.areaCode);
  const distant =
    kind < 0.2 ? (isOriginating ? number(pick(TOLL_FREE)) : "") : number(pick(kind < 0.72 ? IN_STATE : OUT_OF_STATE));
  return [
    day + (7 * 3600 + below(14 * 3600)) / SECONDS_PER_DAY,
    pick(CUSTOMERS),
    office.name,
    isOriginating ? "originating" : "terminating",
    ...(isOriginating ? [local, distant] : [distant, local]),
    Math.round(200 - 12_000 * Math.log(1 - random())) / 10,
    office.territory,
    office.route,
    office.miles,
  ];
}

/** A made-up month of calls at three end offices in Virginia, in order of time. */
export function sampleCalls(): Grid {
  const random = seeded(20_230_701);
  const calls = Array.from({ length: CALLS }, (_, index) =>
    call(random, SAMPLE_MONTH + (index < CALLS_BEFORE_THE_MONTH ? -1 : Math.floor(random() * DAYS))),
  );
  return calls.sort((a, b) => a[0] - b[0]);
}
