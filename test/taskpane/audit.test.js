import { describePane, failWrite, FAULTS } from "../support/pane/hosts";
import { until } from "../support/wait";
import { RIGHT_INVOICE, SETTINGS, USAGE, WRONG_INVOICE } from "./audit-tables";

describePane("The Audit screen", (open, host) => {
  const openWith = (sheets, options) =>
    open("Audit", {
      tariff: "spectrotel-va",
      sheets: { Calls: USAGE, Terms: SETTINGS, ...sheets },
      ...options,
    });
  const rowWith = (rows, first) => rows.find((row) => row[0] === first);

  test("finds the tables, lists the differences by reason and size, and writes the dispute once", async () => {
    const { app, user } = await openWith({ July: WRONG_INVOICE });
    await user.type("Bill date", "2023-08-01");
    await user.press("Audit the invoice");
    await user.figure("Overbilled by", "$151.17");
    expect(await user.items("Differences by reason")).toEqual([
      "Wrong quantity (1) +$132.28",
      "Wrong rate (1) +$28.89",
      "Wrong arithmetic (1) -$10.00",
    ]);
    const [quantity, rate, arithmetic] = await user.items("Differences");
    expect(quantity).toContain("=1+1");
    expect(rate).toMatch(/0288.*earlier.*§3\.9\.4/);
    expect(arithmetic).toContain("<b>");
    expect(await user.items("Unverified lines")).toEqual([expect.stringContaining("State tax $45.00")]);
    // Spectrotel §2.10.4 allows 95 days.
    await user.sees("Dispute by Nov 4, 2023.");

    await user.press("Write the dispute sheet");
    await user.sees("Written to the sheet “Dispute”.");
    const sheet = await app.values("Dispute");
    expect(rowWith(sheet, "Last day to dispute").slice(1, 3)).toEqual([45_234, "Spectrotel §2.10.4.A"]);
    expect(["Invoiced", "Expected", "Difference"].map((label) => rowWith(sheet, label)[1])).toEqual([
      2271.65, 2120.48, 151.17,
    ]);
    const listed = ["Wrong quantity", "Wrong rate", "Wrong arithmetic"].map((reason) => rowWith(sheet, reason));
    expect(listed.map((row) => [row[4], row[5], row[3]])).toEqual([
      [3, "=1+1", 132.28],
      [5, "0288", 28.89],
      [4, "<b>", -10],
    ]);
    expect(listed[1][8]).toContain("§3.9.4");

    await user.press("Write the dispute sheet");
    await user.sees("The sheet “Dispute” already has this dispute.");
    expect(await app.sheetNames()).toEqual(["Sheet1", "Calls", "Terms", "July", "Dispute"]);
  });

  test("a right invoice has no difference, and one customer's can be audited alone", async () => {
    const { user } = await openWith({ All: RIGHT_INVOICE, One: [RIGHT_INVOICE[0], RIGHT_INVOICE[2]] });
    await user.choose("Invoice", "All (sheet)");
    await user.press("Audit the invoice");
    await user.sees("Billed $2,120.48, expected $2,120.48.");
    expect(user.hasButton("Write the dispute sheet")).toBe(false);

    await user.choose("Invoice", "One (sheet)");
    await user.choose("Whose usage the invoice is for", "=1+1");
    await user.press("Audit the invoice");
    await user.sees("Billed $661.40, expected $661.40.");
  });

  test("rows are named by their numbers on the sheet, and a click goes to them", async () => {
    const { app, user } = await openWith({
      Calls: [...USAGE, ["soon", "0288", "originating", "8YY", "intrastate", 1, 0]],
    });
    await app.seed("July!B4", WRONG_INVOICE, { table: "JulyInvoice" });
    await app.select("July!C5");
    await user.press("Use the selected cells for Invoice");
    await user.press("Audit the invoice");
    await user.sees("1 usage row was rejected.");
    await user.press("Invoice row 6");
    await until(
      async () =>
        (await app.workbook.selection()).area.height === 1 && (await app.workbook.selection()).area.width === 5,
    );
    expect((await app.workbook.selection()).area).toMatchObject({ sheet: "July", row: 5, column: 1 });

    await user.press("Write the dispute sheet");
    await user.sees("Written to the sheet “Dispute”.");
    expect(await app.value("Dispute!A2")).toMatch(/^INCOMPLETE/);
  });

  test("a dispute is written from the cells as they are now", async () => {
    const { app, user } = await openWith({ July: WRONG_INVOICE });
    await user.press("Audit the invoice");
    await user.figure("Overbilled by", "$151.17");
    await app.seed("July!E4", [[132.28]]);
    await user.press("Write the dispute sheet");
    await user.sees("Written to the sheet “Dispute”.");
    await user.figure("Overbilled by", "$161.17");
    expect(rowWith(await app.values("Dispute"), "Difference")[1]).toBe(161.17);
  });

  test("with no invoice it offers a sheet for one, and refuses to audit that sheet empty", async () => {
    const { app, user } = await openWith({});
    await user.sees("Choose the invoice first.");
    await user.press("Add a sheet for it");
    await user.press("Audit the invoice");
    expect(await user.alert()).toContain("Carrier invoice has no lines under its header");
    expect((await app.values("'Carrier invoice'!A1:D1"))[0]).toEqual(["Element", "Quantity", "Rate", "Amount"]);

    await user.choose("Invoice", "Terms (sheet)");
    await user.press("Audit the invoice");
    await user.sees(/The invoice table has no .*Amount column/);
  });

  test("a dispute that cannot be written leaves no sheet and says why", async () => {
    const { app, user } = await openWith({ July: WRONG_INVOICE });
    await user.press("Audit the invoice");
    for (const [fault, message] of FAULTS) {
      await failWrite(app, user, fault, () => user.press("Write the dispute sheet"));
      await user.sees(message);
      await user.sees("Nothing was added to the workbook.");
      expect(await app.sheetNames()).toEqual(["Sheet1", "Calls", "Terms", "July"]);
    }
    await user.press("Write the dispute sheet");
    await user.sees("Written to the sheet “Dispute”.");
  });

  if (host === "excel") {
    test("a workbook that counts dates from 1904 is refused", async () => {
      const { user } = await openWith({ July: WRONG_INVOICE }, { dates1904: true });
      await user.press("Audit the invoice");
      expect(await user.alert()).toContain("1904");
    });
  }
});
