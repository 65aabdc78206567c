import { isCarrierInvoiceTable, readCarrierInvoice } from "../../src/tables/carrier-invoice";
import { isRatesTable, readRates } from "../../src/tables/rates";
import { isSettingsTable, readSettings } from "../../src/tables/settings";
import { TABLE_CONTAINERS } from "../files/containers";
import { csv, ENCODINGS, gridOf, notesOf, refusal, serial, warningsOf } from "./support";

const RATES = ["Element", "Per", "Rate"];
const figures = (rows, name) => rows.map((row) => row[name]?.toFixed());

describe.each(TABLE_CONTAINERS)("in %s", (_, cellsOf) => {
  const rates = async (...rows) => readRates(await cellsOf(rows));

  test("settings may have a title, other wordings, decimal commas and day-first dates", async () => {
    const header = ["EFFECTIVE DATE", "CIC", "Value", "Parameter", "Remark"];
    const settings = readSettings(
      await cellsOf([
        ["Factors for July"],
        [],
        header,
        ["1/7/2023", 288, "12,5%", "Originating PIU", "by letter"],
        header,
        ["15/7/2023", "0288", "0,4", "piu_originating"],
        [null, null, "August 1, 2023", "Invoice date"],
      ]),
    );
    const piuOn = (day) => settings.inForce("PIU originating", "0288", serial(day))?.value.toFixed();
    expect(["2023-06-30", "2023-07-01", "2023-07-15"].map(piuOn)).toEqual([undefined, "0.125", "0.4"]);
    expect(settings.billDateFor("")).toBe(serial("2023-08-01"));
  });

  test("rates may have a title, other wordings, dollars and exponents", async () => {
    const { rows } = await rates(
      ["Made-up rates"],
      ["Unit Price ($)", "Rate Element", "Unit", "Call Direction", "Juris", "Effective"],
      ["$0.0021", "Switching", "MOU", "O", "Intra", "7/15/2023"],
      [],
      ["3.66e-04", "Transport", "per minute per mile", "both", null, 45108],
      ["Needed", "Query", "dip"],
    );
    expect(figures(rows, "rate")).toEqual(["0.0021", "0.000366", undefined]);
    expect(rows).toMatchObject([
      { row: 3, per: "minute", direction: "originating", jurisdiction: "intrastate", from: serial("2023-07-15") },
      { row: 5, per: "minute-mile", direction: undefined, jurisdiction: "interstate", from: serial("2023-07-01") },
      { row: 6, per: "query" },
    ]);
  });

  test("rates with both decimal marks, or a blank, are refused", async () => {
    await expect(rates(RATES, ["A", "minute", "0,5"], ["B", "minute", "0.5"])).rejects.toEqual(
      refusal(/Rate.*"0.5" has a decimal point and "0,5" a decimal comma/),
    );
    await expect(rates(RATES, ["A", "minute", null])).rejects.toEqual(refusal(/row 2: Rate is missing.*needed/));
  });

  test("rates name a column that may be meant as a condition", async () => {
    const read = await rates([...RATES, "Zone", "Notes"], ["A", "minute", 0.5, "North", "x"]);
    expect(warningsOf(read)).toMatch(
      /^Rates: "Zone" \(column 4\) is not read.*"North" in 1 row.*Ignore column = Zone\.$/,
    );
    expect(notesOf(read)).toBe('Rates columns that are not used: "Notes".');
  });

  test("a row of units says dollars or cents", async () => {
    const under = (unit) => rates(RATES, [null, null, unit], ["A", "minute", 0.5]);
    expect(figures((await under("($)")).rows, "rate")).toEqual(["0.5"]);
    expect(figures((await under("cents")).rows, "rate")).toEqual(["0.005"]);
  });

  test("a customer's settings are found as usage spells the name", async () => {
    const rows = ["Acme\u00a0 Inc", "288.0"].map((customer) => ["Route", "tandem", customer]);
    const settings = readSettings(await cellsOf([["Setting", "Value", "Customer"], ...rows]));
    expect(["Acme Inc", "0288"].map((customer) => settings.inForce("Route", customer)?.row)).toEqual([2, 3]);
  });

  test("a rate that was sorted above the header is not dropped in silence", async () => {
    expect(warningsOf(await rates(["A", "minute", 0.5], RATES, ["B", "minute", 0.5]))).toMatch(
      /row 1 is above the header/,
    );
  });

  test("an invoice may have credits, thousands and a total, which is checked and not charged", async () => {
    const invoice = readCarrierInvoice(
      await cellsOf([
        ["Invoice 7"],
        ["CIC", "Description", "MOU", "Unit Price", "Charges"],
        ["0288", "Switching", "1,234,500", "$0.001", "$1,234.50"],
        ["0288", "Credit", null, null, "(4.50)"],
        ["0288", "Credit", null, null, "10.00CR"],
        ["0288", "Trunk", null, "-", "USD 20.00"],
        ["Total", null, null, null, "$1,250.00"],
      ]),
    );
    expect(figures(invoice.lines, "amount")).toEqual(["1234.5", "-4.5", "-10", "20"]);
    expect(figures(invoice.lines, "quantity")[0]).toBe("1234500");
    expect(warningsOf(invoice)).toMatch(/total of \$1,250.00, but the lines add up to \$1,240.00/);
  });
});

describe.each(Object.entries(ENCODINGS))("%s", (_, encode) => {
  test.each([",", ";", "\t", "|"])("with %j serves every small table, in either decimal mark", async (separator) => {
    for (const mark of [".", ","]) {
      const cellsOf = (accepts, ...rows) => gridOf(encode(csv(rows, separator)), { accepts });
      const settings = await cellsOf(isSettingsTable, ["Setting", "Value"], ["PVU company", `12${mark}5%`]);
      expect(readSettings(settings).inForce("PVU company", "").value.toFixed()).toBe("0.125");
      const rates = readRates(await cellsOf(isRatesTable, RATES, ["Café – east", "minute", `0${mark}002`]));
      expect([rates.rows[0].element, ...figures(rates.rows, "rate")]).toEqual(["Café – east", "0.002"]);
      const invoice = await cellsOf(isCarrierInvoiceTable, ["Element", "Amount"], ["A", `1234${mark}50`]);
      expect(figures(readCarrierInvoice(invoice).lines, "amount")).toEqual(["1234.5"]);
    }
  });
});

test.each([
  ["Element,Per,Rate\nTandem,minute,0,002\n", isRatesTable],
  ["Setting,Value\nPVU company,12,5%\n", isSettingsTable],
  ["Setting,Value,Customer\nPVU company,12,5%,\nPIU 8YY,40%,\n", isSettingsTable],
  ["Element,Amount\nTandem,1,234.50\n", isCarrierInvoiceTable],
])("a number that the separator has split is refused, not cut: %j", async (text, accepts) => {
  await expect(gridOf(text, { accepts })).rejects.toEqual(refusal(/^sample: Line 2: .*Put quotes around/));
});

test("a spare separator at the end of each row is no fault", async () => {
  const grid = await gridOf("Element,Quantity,Amount\nTandem,100,12.50,\n", { accepts: isCarrierInvoiceTable });
  expect(figures(readCarrierInvoice(grid).lines, "amount")).toEqual(["12.5"]);
});
