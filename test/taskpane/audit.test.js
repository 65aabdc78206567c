import readXlsxFile from "read-excel-file/node";
import { findTables } from "../../src/actions/find-tables";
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
  const QUANTITY = "Wrong quantity: Composite switched access, row 3";
  const RATE = "Wrong rate: 8YY database query, row 5";
  const SENDER = "Made-up Long Distance";

  async function audited(options) {
    const opened = await openWith({ July: WRONG_INVOICE }, options);
    await opened.user.press("Audit the invoice");
    await opened.user.type("From*", SENDER);
    return opened;
  }

  test("finds the tables, lists the differences by reason and size, and puts the whole audit on a sheet", async () => {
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

    await user.press("Audit on a sheet");
    await user.sees("The audit is on the sheet “Audit”.");
    const sheet = await app.values("Audit");
    expect(rowWith(sheet, "total").slice(1, 4)).toEqual([151.17, 2271.65, 2120.48]);
    expect(rowWith(sheet, "arithmetic")[1]).toBe(-10);
    expect(rowWith(sheet, "unverified")[2]).toBe(45);
    expect(rowWith(sheet, "assumption")).toBeDefined();
  });

  test("the letter holds what is ticked, once, on a sheet and as a workbook", async () => {
    const { app, user } = await audited();
    await user.press("Letter on a sheet");
    expect(await user.alert()).toContain("Tick the overcharges");
    await user.press("Tick all overcharges");
    // $132.28 and $28.89, with nothing off for the $10.00 that was billed too little.
    await user.figure("Disputed", "$161.17");
    await user.check(RATE);
    await user.type("Billing account (BAN)", "0288");
    await user.type("Invoice number", "=1+1");

    // Another bill date is another audit of the same invoice.
    await user.type("Bill date", "2023-08-01");
    await user.press("Audit the invoice");
    await user.figure("Disputed", "$132.28");
    await user.sees("The last day to dispute was Nov 4, 2023");

    for (let times = 0; times < 2; times++) {
      await user.press("Letter on a sheet");
      await user.sees("The letter is on the sheet “Dispute”.");
    }
    await user.press(/Letter as xlsx|Open the letter/);
    const [file] = await until(() => app.sent().length > 0 && app.sent());
    const [{ data }] = await readXlsxFile(file);
    for (const rows of [await app.values("Dispute"), data]) {
      const facts = ["From", "Billing account (BAN)", "Invoice number", "Invoice date"];
      expect(facts.map((label) => rowWith(rows, label)[2])).toEqual([SENDER, "0288", "=1+1", "Aug 1, 2023"]);
      expect(rowWith(rows, 1).slice(3, 6)).toEqual([793.68, 661.4, 132.28]);
      expect(rowWith(rows, "Total disputed")[5]).toBe(132.28);
      expect(rows.join()).not.toMatch(/query|<b>|State tax|late\b/);
    }
    await user.press("Audit on a sheet");
    await user.sees("The audit is on the sheet “Audit”.");
    expect(await app.sheetNames()).toEqual(["Sheet1", "Calls", "Terms", "July", "Dispute", "Audit"]);
    const found = Object.values(await findTables(app.workbook)).flat();
    expect(found.map(({ name }) => name)).toEqual(["July", "Calls", "Terms"]);
  });

  test("a right invoice has no difference, and one customer's can be audited alone", async () => {
    const { user } = await openWith({ All: RIGHT_INVOICE, One: [RIGHT_INVOICE[0], RIGHT_INVOICE[2]] });
    await user.choose("Invoice", "All (sheet)");
    await user.press("Audit the invoice");
    await user.sees("Billed $2,120.48, expected $2,120.48.");
    expect(user.hasButton("Letter on a sheet")).toBe(false);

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

    // The rejected row may hold the extra minutes, so only the rate is a finding.
    expect(await user.items("Unverified lines")).toContainEqual(expect.stringContaining("may hold the rest"));
    await user.check(/^Wrong rate/);
    await user.sees("The audit is incomplete");
  });

  test("a letter is not made from cells that have changed, until the user has seen them", async () => {
    const { app, user } = await audited();
    await user.check(QUANTITY);
    // 20,000 minutes too many, at $0.013228, are $264.56.
    await app.seed("July!C3", [[70_000, 0.013228, 925.96]]);
    await user.press("Letter on a sheet");
    expect(await user.alert()).toContain("The cells have changed");
    expect(await app.sheetNames()).not.toContain("Dispute");
    await user.figure("Disputed", "$264.56");
    await user.press("Letter on a sheet");
    await user.sees("The letter is on the sheet “Dispute”.");
    expect(rowWith(await app.values("Dispute"), "Total disputed")[5]).toBe(264.56);

    await app.seed("July!C3", [[50_000, 0.013228, 661.4]]);
    await user.press("Audit the invoice");
    await user.sees("1 overcharge that you ticked is gone or changed");
    await user.figure("Disputed", "$0.00");
  });

  test("what the filing requires of a notice is asked for by name", async () => {
    const { user } = await openWith(
      { July: [...RIGHT_INVOICE, ["0999", "Switched access", 100, 0.5, 50]] },
      { tariff: "xo-ma" },
    );
    await user.press("Audit the invoice");
    await user.check(/^Not owed/);
    await user.type("From*", SENDER);
    await user.type("Billing account (BAN)*", "0999");
    await user.press("Letter on a sheet");
    expect(await user.alert()).toContain("XO §2.5.2.a(a) requires a notice to give the trouble ticket number.");
    await user.type("Trouble ticket*", "T-1");
    await user.press("Letter on a sheet");
    await user.sees("The letter is on the sheet “Dispute”.");
  });

  test("a column is corrected in the pane, which saves a setting and leaves the carrier's sheet alone", async () => {
    const strange = [["Customer", "Was", "Quantity", "Rate", "Soll"], ...WRONG_INVOICE.slice(1)];
    const { app, user } = await openWith({ July: strange });
    await user.choose("Invoice", "July (sheet)");
    await user.sees("Choose which column is the Amount.");
    await user.choose("Column 2: Was", "Element");
    await user.choose("Column 5: Soll", "Amount");
    await user.press("Use these columns");
    await user.figure("Overbilled by", "$151.17");
    await user.sees("Invoice columns: 5 of 5 used");
    expect(await app.values("July")).toEqual(strange.map((row) => row.map((cell) => cell ?? "")));
    const saved = (await app.values("Settings")).map((row) => row.slice(0, 2));
    expect(saved).toContainEqual(["Invoice Amount column", "Soll"]);
  });

  test("circuits and payments check a count and a late fee", async () => {
    const { user } = await openWith({
      July: [
        ...RIGHT_INVOICE,
        ["0288", "Dedicated access", 3, 240, 720],
        ["0288", "Late payment charge", null, null, 45],
      ],
      Lines: [
        ["Item", "Quantity", "Rate"],
        ["Dedicated access", 2, 240],
      ],
      Paid: [
        ["Bill date", "Amount", "Received"],
        ["2023-07-01", 2000, "2023-07-25"],
      ],
    });
    await user.choose("Invoice", "July (sheet)");
    await user.choose("Usage", "Calls (sheet)");
    await user.unfold("Circuits and payments");
    await user.choose("Circuits in service", "Lines (sheet)");
    await user.choose("Your payments", "Paid (sheet)");
    await user.type("Bill date", "2023-08-01");
    await user.press("Audit the invoice");
    // A third circuit at $240, and $15 beyond Spectrotel §2.10.5's 1.5% of $2,000.
    await user.figure("Overbilled by", "$255.00");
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

  test("a letter that cannot be written leaves no sheet and says why", async () => {
    const { app, user } = await audited();
    await user.check(QUANTITY);
    for (const [fault, message] of FAULTS) {
      await failWrite(app, user, fault, () => user.press("Letter on a sheet"));
      await user.sees(message);
      await user.sees("Nothing was added to the workbook.");
      expect(await app.sheetNames()).toEqual(["Sheet1", "Calls", "Terms", "July"]);
    }
    await user.press("Letter on a sheet");
    await user.sees("The letter is on the sheet “Dispute”.");
  });

  if (host === "excel") {
    test("a workbook that counts dates from 1904 is refused", async () => {
      const { user } = await openWith({ July: WRONG_INVOICE }, { dates1904: true });
      await user.press("Audit the invoice");
      expect(await user.alert()).toContain("1904");
    });
  }
});
