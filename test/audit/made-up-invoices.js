// Makes up a month, bills it with every rate, and lays that bill out as some carrier might. All of it is made up.
import Decimal from "decimal.js";
import { TARIFF } from "../../src/functions";
import { linesOf, settings, table } from "../billing/support";

function randomFrom(seed) {
  let state = seed;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const upTo = (least, most) => least + Math.floor(next() * (most - least + 1));
  const pick = (...choices) => choices[upTo(0, choices.length - 1)];
  const shuffled = (items) =>
    items
      .map((item) => [next(), item])
      .sort((a, b) => a[0] - b[0])
      .map(([, item]) => item);
  return { chance: (odds) => next() < odds, upTo, pick, shuffled };
}

const cents = (figure) => new Decimal(figure).toDecimalPlaces(2, Decimal.ROUND_HALF_UP);
const sum = (lines, name) => lines.reduce((total, line) => total.plus(line[name] || 0), new Decimal(0));
const grouped = (lines, key) => [
  ...lines.reduce((map, line) => map.set(key(line), [...(map.get(key(line)) ?? []), line]), new Map()).values(),
];

const OFFICES = ["RCMDVA01", "NRFLVA02", "ARTNVA03", "ALXNVA04"];
const MONTHS = [
  { days: ["2023-08-15"], billDate: "2023-09-01", earlier: "May 2023" },
  { days: ["2022-08-03", "2022-08-29"], billDate: "2022-09-01", earlier: "June 2022" },
  { days: ["2023-06-20", "2023-07-10"], billDate: "2023-07-16", earlier: "March 2023" },
];

function monthOf(random) {
  const { chance, upTo, pick } = random;
  const tariff = pick("spectrotel-va", "spectrotel-va", "conversent-ri", "broadview-de", "mettel-ny", "xo-ma");
  const month = pick(...MONTHS);
  // Round figures make different lines alike by chance, which is the harder case.
  const size = pick(
    () => upTo(1, 6) * 10_000,
    () => upTo(2_000, 400_000),
    () => upTo(20_000, 4_000_000) / 10,
  );
  const kinds = [["originating", "non-8YY", "intrastate"]].concat(
    [
      ["originating", "non-8YY", "interstate"],
      ["originating", "non-8YY", "unknown"],
      ["originating", "8YY", pick("intrastate", "unknown")],
      ["terminating", "non-8YY", "intrastate"],
      ["terminating", "non-8YY", "interstate"],
    ].filter(() => chance(0.55)),
  );
  const usage = OFFICES.slice(0, upTo(1, 4)).flatMap((office) => {
    const route = { Territory: pick("Verizon", "Frontier"), Route: pick("tandem", "direct"), Miles: upTo(2, 30) };
    return month.days.flatMap((Date) =>
      kinds.map(([Direction, Traffic, Jurisdiction]) => {
        const Queries = Traffic === "8YY" ? Math.round(size() / 2) : 0;
        return { Date, "End office": office, Direction, Traffic, Jurisdiction, Minutes: size(), Queries, ...route };
      }),
    );
  });
  const factors = [
    ["Bill date", month.billDate],
    ...["originating", "terminating", "8YY"].map((traffic) => [`PIU ${traffic}`, pick("50%", "35%", "62%")]),
    ...(chance(0.4) ? [["PVU company", pick("10%", "23%")]] : []),
  ];
  const federal = [
    {
      Element: "Local switching",
      Per: "minute",
      Rate: pick(0.0031, 0.002406),
      Direction: "originating",
      Traffic: "non-8YY",
    },
    { Element: "Tandem switched transport", Per: "minute", Rate: 0.001, Direction: "originating" },
    { Element: "Local switching", Per: "minute", Rate: 0, Direction: "terminating" },
    { Element: "8YY database query", Per: "query", Rate: 0.0002 },
  ];
  const own =
    tariff === "xo-ma"
      ? federal.map((rate) => ({ ...rate, Rate: rate.Rate && 0.0007 + rate.Rate, Jurisdiction: "intrastate" }))
      : [];
  const all = table(...federal, ...own);
  const rates = chance(tariff === "mettel-ny" ? 0.8 : 0.35) ? all : own.length > 0 ? table(...own) : null;
  return { tariff, month, usage: table(...usage), terms: settings(...factors), all, rates };
}

const NAMES = {
  "Composite switched access": ["Switched access", "Sw Acc MOU", "Monthly usage", "Access minutes", "Blended access"],
  "Switched access usage": ["Switched access", "SWA MOU", "Monthly usage", "Usage charges", "Local switching"],
  "Local switching": ["Local Switching", "LS2", "EO SW", "End office switching"],
  "Tandem switching": ["Tandem Switching", "TDM SW", "Access tandem switching"],
  "Tandem switched transport": ["Tandem Transport", "TST Term", "Transport termination"],
  "Tandem switched transport mileage": ["Transport facility", "TST Fac", "Tandem mileage"],
  "Common trunk port": ["Shared trunk port", "CTP", "Cmn Trk Port"],
  "8YY database query": ["800 DB Query", "Toll-free dips", "8XX lookup", "Database queries"],
};
const WORDS = {
  originating: ["Orig", "Originating"],
  terminating: ["Term", "Terminating"],
  "8YY": ["8YY", "Toll Free"],
  "non-8YY": ["Non-8YY", "", ""],
  intrastate: ["Intrastate", "Intra"],
  interstate: ["Interstate", "Inter"],
  "intrastate VoIP": ["VoIP", "Intrastate VoIP-PSTN"],
};
const TRAITS = ["End office", "Jurisdiction", "Direction", "Traffic"];

/** The bill's lines, summed, joined into composites and split as this carrier does. `isPriced` is as the audit sees it. */
function chargesOf(random, { tariff, usage, terms, all, rates }) {
  const { chance, upTo, pick } = random;
  const strand = (line) => [...TRAITS.map((name) => line[name]), line.Unit === "query"].join();
  const unpriced = new Set(
    linesOf(TARIFF.BILL(tariff, usage, terms, rates)).flatMap((line) => (line.Amount === "" ? strand(line) : [])),
  );
  let lines = linesOf(TARIFF.BILL(tariff, usage, terms, all)).map((line) => ({
    ...line,
    isPriced: !unpriced.has(strand(line)),
  }));
  if (chance(0.6)) lines = lines.filter(({ Rate }) => Rate !== 0);
  if (chance(0.15)) {
    const byMinute = grouped(
      lines.filter(({ Unit }) => Unit === "minute"),
      strand,
    ).filter((own) => new Set(own.map((line) => line.Quantity)).size === 1);
    const joined = new Set(byMinute.flat());
    const composites = byMinute.map((own) => ({
      ...own[0],
      Element: "Composite switched access",
      Rate: sum(own, "Rate").toNumber(),
      Amount: sum(own, "Amount"),
    }));
    lines = [...composites, ...lines.filter((line) => !joined.has(line))];
  }
  const voipAs = pick("intrastate VoIP", "intrastate VoIP", "intrastate", "interstate");
  const kept = TRAITS.filter(() => chance(0.7));
  const places = pick(0, 0, 2, 6);
  const priced = (line, quantity) => {
    const Quantity = new Decimal(quantity).toDecimalPlaces(places);
    return { ...line, Quantity, Amount: cents(Quantity.times(line.Rate)) };
  };
  const summed = grouped(
    lines.map((line) => ({
      ...line,
      Jurisdiction: line.Jurisdiction === "intrastate VoIP" ? voipAs : line.Jurisdiction,
    })),
    (line) => [line.Element, line.Rate, ...kept.map((name) => line[name])].join(),
  ).map((own) =>
    priced(
      { ...own[0], isPriced: own.every(({ isPriced }) => isPriced), owed: { amount: sum(own, "Amount") } },
      sum(own, "Quantity"),
    ),
  );
  const splitOdds = pick(0, 0.2, 0.8);
  const charges = summed.flatMap((line) => {
    if (!chance(splitOdds)) return line;
    const parts = pick(["Day", "Evening", "Night"], ["Peak", "Off-peak"], ["", ""], ["Wk 1", "Wk 2", "Wk 3", "Wk 4"]);
    const isEven = chance(0.3);
    let left = line.Quantity;
    return parts.map((part, at) => {
      const rest = parts.length - at;
      const quantity = rest === 1 ? left : left.times(isEven ? 1 / rest : upTo(20, 60) / 100).toDecimalPlaces(places);
      left = left.minus(quantity);
      return { ...priced(line, quantity), part };
    });
  });
  return { charges, kept };
}

function lawfulOthers({ chance, upTo, pick }, { tariff, month }, charges) {
  const flat = (Element, Amount, Quantity, Rate) => ({
    Element,
    Amount: new Decimal(Amount),
    Quantity,
    Rate,
    isOther: true,
  });
  const like = pick(...charges);
  const again = (words, quantity) => ({
    ...like,
    part: words,
    Quantity: new Decimal(quantity),
    Amount: cents(new Decimal(like.Rate).times(quantity)),
    isOther: true,
  });
  const filed = {
    "conversent-ri": [
      flat("Trunk port DS-1", 597.12, 2, 298.56),
      flat("Ent Fac T1", 160.95, 1, 160.95),
      flat("DS1 Trunk Port NRC", 116.14),
    ],
    "spectrotel-va": [flat("Restoration fee", 25, 1, 25), flat("Dedicated access circuit", 480, 2, 240)],
    "broadview-de": [flat("PIC change charge", 16.5, 3, 5.5), flat("Returned check fee", 20)],
    "mettel-ny": [flat("ANI delivery", 12.1, 1000, 0.0121), flat("BNA order", 50, 1, 50)],
  };
  return [
    ...(filed[tariff] ?? []),
    flat(pick("State sales tax", "Gross receipts tax", "Federal excise tax"), upTo(100, 9000) / 100),
    flat(pick("Universal service surcharge", "E911 fee", "Regulatory recovery"), upTo(100, 9000) / 100),
    flat(pick("Late payment charge", "Interest on past due"), upTo(100, 9000) / 100),
    flat(pick("Outage credit", "Goodwill credit"), -upTo(100, 9000) / 100),
    flat(pick("Paper bill", "Special construction per contract 77"), upTo(100, 9000) / 100),
    again(
      pick(`- prior period (${month.earlier})`, `back-billed ${month.earlier}`, "- previously unbilled"),
      upTo(1, 5) * 10_000,
    ),
    again(`credit ${month.earlier}`, -upTo(1, 5) * 10_000),
  ].filter(() => chance(0.3));
}

/** Makes one line too dear, and gives it with the dollars that were added. */
function plant({ upTo, pick }, charges) {
  const line = pick(...charges.filter(({ Amount }) => Amount.gte(1)));
  if (!line) return undefined;
  const fault = pick("rate", "quantity", "amount", "twice");
  const wrong = { ...line };
  if (fault === "rate")
    wrong.Rate = new Decimal(line.Rate)
      .times(upTo(105, 300) / 100)
      .toSignificantDigits(4)
      .toNumber();
  if (fault === "quantity") wrong.Quantity = line.Quantity.plus(line.Quantity.times(upTo(5, 60) / 100).ceil());
  wrong.Amount = cents(wrong.Quantity.times(wrong.Rate)).plus(fault === "amount" ? upTo(100, 20_000) / 100 : 0);
  charges.splice(charges.indexOf(line), 1, ...(fault === "twice" ? [line, wrong] : [wrong]));
  const over = wrong.Amount.minus(fault === "twice" ? 0 : line.Amount).toNumber();
  return { line: wrong, fault, over };
}

function laidOut(random, charges, others, kept) {
  const { chance, pick, shuffled } = random;
  const wording = Object.fromEntries(
    Object.entries({ ...NAMES, ...WORDS }).map(([ours, theirs]) => [ours, pick(...theirs)]),
  );
  const heading = kept.find(() => chance(0.3));
  const inColumns = kept.filter((name) => name !== heading && (name === "End office" || chance(0.4)));
  const inWords = kept.filter((name) => name !== heading && !inColumns.includes(name));
  const header = [
    ...inColumns,
    pick("Description", "Rate Category", "Rate Element", "Charge Desc"),
    pick("Quantity", "Qty", "Billed MOU"),
    pick("Rate", "Unit Price"),
    pick("Amount", "Amt Billed", "Ext Chg"),
  ];
  const rows = chance(0.5) ? [["Made-up Telephone Company"], ["BAN:", "804 555-0288"], []] : [];
  const rowOf = new Map();
  const word = (value) => wording[value] ?? value;
  const add = (line) => {
    const traits = line.Direction
      ? [...inWords.map((name) => word(line[name])), word(line.Element), line.part]
      : [line.Element];
    const figures = [line.Quantity, line.Rate, line.Amount].map((figure) =>
      figure === undefined ? null : Number(figure),
    );
    rowOf.set(
      line,
      rows.push([...inColumns.map((name) => line[name] ?? null), traits.filter(Boolean).join(" "), ...figures]),
    );
  };
  const total = (words, lines) =>
    rows.push([...inColumns.map(() => null), words, null, null, sum(lines, "Amount").toNumber()]);
  rows.push(header);
  const hasSubtotals = chance(0.7);
  for (const group of grouped(chance(0.5) ? shuffled(charges) : charges, (line) => line[heading])) {
    if (heading)
      rows.push([heading === "End office" ? `End Office: ${group[0][heading]}` : word(group[0][heading]) || "Non-8YY"]);
    group.forEach(add);
    if (heading && hasSubtotals) total("Subtotal", group);
  }
  if (heading && others.length > 0) rows.push(["Other charges"]);
  others.forEach(add);
  if (chance(0.5)) total(pick("Total", "Total amount due"), [...charges, ...others]);
  return { invoice: rows.map((row) => header.map((_, at) => row[at] ?? null)), rowOf };
}

/** AUDIT's arguments for a right invoice, or with `isPlanted` for one that has one overcharge. */
export function madeUpAudit(seed, isPlanted) {
  const random = randomFrom(seed);
  const month = monthOf(random);
  const { charges, kept } = chargesOf(random, month);
  const others = lawfulOthers(random, month, charges);
  const planted = isPlanted ? plant(random, charges) : undefined;
  const { invoice, rowOf } = laidOut(random, charges, others, kept);
  // Lines that are alike in every cell cannot be told apart.
  const cells = String(invoice[rowOf.get(planted?.line) - 1]);
  const rows = invoice.flatMap((row, at) => (String(row) === cells ? at + 1 : []));
  /** What some rows and their other parts bill beyond the tariff's own amount, which has none of the invoice's rounding. */
  const overBill = (some) => {
    const owed = new Set(charges.flatMap((line) => (some.includes(rowOf.get(line)) ? line.owed : [])));
    return sum(
      charges.filter((line) => owed.has(line.owed)),
      "Amount",
    )
      .minus(sum([...owed], "amount"))
      .toNumber();
  };
  return {
    args: [month.tariff, invoice, month.usage, month.terms, month.rates],
    planted: planted && { ...planted, rows, overBill },
  };
}
