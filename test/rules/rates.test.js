import fc from "fast-check";
import { TARIFF } from "../../src/functions";
import { error, holds, IDS, records } from "./support";

const DAYS = ["2021-07-01", "2022-06-30", "2022-07-01", "2023-06-30", "2023-07-01", "2040-01-01"];

test.each([
  ["Broadview", "basic", 0.003086, 0.001643],
  ["Spectrotel", "basic", 0.003089, 0.0016445],
  ["Spectrotel", "vertical", 0.003089, 0.0016445],
  ["Conversent", "basic", 0.003981, 0.0020905],
])("%s's %s query rate steps down each July, and is #N/A before the first", (tariff, feature, first, second) => {
  expect(TARIFF.QUERYRATE(tariff, [DAYS], feature)).toEqual([[first, first, second, second, 0.0002, 0.0002]]);
  expect(() => TARIFF.QUERYRATE(tariff, "2021-06-30", feature)).toThrow(error("#N/A", "2021-06-30"));
});

test("a query rate that the copy lacks is #N/A, and says where it is filed", () => {
  expect(() => TARIFF.QUERYRATE("mettel-ny", 45108)).toThrow(error("#N/A", "FCC Tariff No. 1"));
  expect(() => TARIFF.QUERYRATE("xo-ma", 45108)).toThrow(error("#N/A", "rate sections"));
  expect(() => TARIFF.QUERYRATE("broadview-de", 45108, "vertical")).toThrow(error("#N/A", "vertical"));
});

test("LIST names the five tariffs", () => {
  expect(records(TARIFF.LIST()).map(({ Id }) => Id)).toEqual(IDS);
});

const ratesOn = (tariff, date) => records(TARIFF.RATES(tariff, date));

test("RATES gives every Spectrotel rate above zero on a day as §3.9 files it", () => {
  const rows = ratesOn("spectrotel-va", "2022-07-01").filter(({ Rate }) => Rate > 0);
  expect(
    rows.map((row) =>
      [row.Element, row.Traffic, row.Route, row.Territory, row.VoIP, row.Rate].filter(Boolean).join(", "),
    ),
  ).toEqual([
    "Composite switched access, non-8YY, tandem, Verizon, non-VoIP, 0.013228",
    "Composite switched access, non-8YY, direct, Verizon, non-VoIP, 0.012328",
    "Local switching, non-8YY, Verizon, VoIP, 0.002406",
    "Local switching, non-8YY, Frontier, 0.002273",
    "Tandem switched transport mileage, non-8YY, tandem, Verizon, VoIP, 0.000002",
    "Tandem switching, non-8YY, tandem, Verizon, VoIP, 0.001574",
    "Common trunk port, non-8YY, tandem, Verizon, VoIP, 0.001688",
    "Tandem switched transport mileage, non-8YY, tandem, Frontier, 0.000002",
    "Tandem switching, non-8YY, tandem, Frontier, 0.001684",
    "Common trunk port, non-8YY, tandem, Frontier, 0.001581",
    "Local switching, 8YY, Verizon, 0.001203",
    "Local switching, 8YY, Frontier, 0.00113625",
    "Common trunk port, 8YY, tandem, Verizon, 0.000844",
    "Common trunk port, 8YY, tandem, Frontier, 0.0007905",
    "Tandem switched transport, 8YY, tandem, 0.001",
    "8YY database query, 0.0016445",
    "8YY vertical feature package, 0.0016445",
  ]);
});

test("RATES shows no figure for a rate that is not yet in force, or is filed elsewhere", () => {
  expect(ratesOn("conversent-ri", "2022-05-21")[0]).toMatchObject({ Rate: "", Status: "not in force" });
  expect(ratesOn("conversent-ri", "2022-05-22")[0]).toMatchObject({ Rate: 0.055, Status: "filed" });
  expect(ratesOn("broadview-de", "2021-07-01")[0]).toMatchObject({
    Rate: 0.010318,
    Source: expect.stringContaining("†"),
  });
  expect(new Set(ratesOn("mettel-ny").map(({ Rate, Status }) => `${Rate}${Status}`))).toEqual(
    new Set(["by reference"]),
  );
});

test("miles round up after the division and after the root", () => {
  // 30² + 10² is 1,000, a tenth of which is 10² exactly; 31² + 7² is 1,010.
  expect(TARIFF.MILES(5000, 1400, [[5000, 5001, 5030, 5031]], [[1400, 1400, 1410, 1407]])).toEqual([[0, 1, 10, 11]]);
});

test("miles are the least whole number that covers the distance, in either direction", () => {
  const coordinate = fc.nat(10_000);
  holds(coordinate, coordinate, coordinate, coordinate, (v1, h1, v2, h2) => {
    const squares = (v1 - v2) ** 2 + (h1 - h2) ** 2;
    let miles = 0;
    while (10 * miles * miles < squares) miles += 1;
    expect([TARIFF.MILES(v1, h1, v2, h2), TARIFF.MILES(v2, h2, v1, h1)]).toEqual([miles, miles]);
  });
});
