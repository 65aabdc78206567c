import { describeInHosts } from "../support/hosts";
import { until } from "../support/wait";
import { failWrite, FAULTS, openOn } from "./pane";

describeInHosts("The Tariffs screen", (open) => {
  test("a carrier is found and picked from the keyboard, and the choice is saved in the workbook", async () => {
    const { app, user } = await openOn(open, "Tariffs");
    await user.tabTo(user.field("Search by carrier or state"));
    await app.page.keyboard.type("alaska");
    await user.sees("No tariff matches");
    await user.field("Search by carrier or state").fill("rhode");
    expect(await user.items("Tariffs")).toEqual([expect.stringContaining("Conversent (RI)")]);
    await user.tabTo(user.button(/^Conversent/));
    await app.page.keyboard.press("Enter");
    await user.button("Change the tariff").and(app.pane.locator(":focus")).waitFor();

    await until(() => app.setting("tariff.pane"));
    expect(await app.setting("tariff.pane")).toEqual({ version: 1, tariff: { id: "conversent-ri" } });
    await app.reload();
    await app.pane.getByRole("heading", { name: "Conversent (RI)" }).waitFor();
  });

  test("rates follow the date, a rate that is not in force is never a figure, and steps are charted", async () => {
    const { app, user } = await openOn(open, "Tariffs", { tariff: "broadview-de" });
    for (const [date, rate] of [
      ["2022-06-30", "$0.003086"],
      ["2022-07-01", "$0.001643"],
      ["2021-06-30", "Not in force"],
    ]) {
      await user.field("Rates in force on").fill(date);
      expect(await user.items("8YY queries")).toEqual([`8YY database query ${rate} Per query · Broadview §4.1.2`]);
    }
    await app.pane
      .getByLabel(/Steps of 8YY database query/)
      .first()
      .waitFor();
    expect((await user.items("The rate in each period")).at(-1)).toBe("From Jul 1, 2023 $0.0002");
    expect((await user.items("Left to another tariff")).join()).toMatch(/[Tt]erminating.*FCC Tariff No\. 3/);
  });

  test("rules come with their sections and readings, and the check shows its failure", async () => {
    const { user } = await openOn(open, "Tariffs", { tariff: "spectrotel-va" });
    await user.tab("Rules");
    await user.field("Search the rules").fill("2.10.5");
    expect((await user.items("Late fee")).join()).toMatch(/1\.5%.*§2\.10\.5/);
    await user.press("TARIFF.LATEFEE");
    await user.sees("Fill in Unpaid, Bill date and Paid date.");
    await user.tab("Tariffs");
    await user.field("Search the rules").fill("2.20.4");
    await user.sees("The other reading.");
    await user.tab("Check");
    expect((await user.items("Failed")).join()).toContain("0.00113625");
  });

  test("carriers stand side by side, with no figure for a rate that is not on hand", async () => {
    const { app, user } = await openOn(open, "Tariffs", { tariff: "conversent-ri" });
    await user.tab("Compare");
    await user.field("Rates in force on").fill("2022-07-01");
    await user.choose("Compare with", "All the other carriers");
    const table = app.pane.getByRole("group", { name: "Rates side by side" });
    await table.getByRole("columnheader", { name: "XO (MA)" }).waitFor();
    const cells = (topic) => table.locator("tbody", { hasText: topic }).getByRole("cell").allInnerTexts();
    expect(await cells("An 8YY query")).toEqual([
      "$0.0020905",
      "$0.001643",
      "At federal rates",
      "$0.0016445",
      "Not on hand",
    ]);
    // Spectrotel §3.9.3.A and §3.9.2.C: Frontier by tandem is 0.002273 + 0.001684 + 0.001581.
    expect((await cells("An originating minute"))[3]).toMatch(/\$0\.013228.*\$0\.005538 and \$0\.000002 a mile/s);
    expect(await user.overflow()).toBe(0);
  });

  test("a copy is written once, becomes the user's own tariff, and its edits and mistakes show", async () => {
    const { app, user } = await openOn(open, "Tariffs", { tariff: "broadview-de" });
    await user.press("Copy to edit");
    await user.sees("Copied to the sheet “My Broadview tariff”.");
    await user.press("Copy to edit");
    await user.sees("There is already an unchanged copy");
    expect(await app.sheetNames()).toEqual(["Sheet1", "My Broadview tariff"]);
    await user.press("Use the copy");
    await user.sees("Your own tariff, read from My Broadview tariff.");

    const rows = await app.values("My Broadview tariff");
    const row = rows.findIndex((cells) => cells.includes("0.010318"));
    const rateCell = { sheet: "My Broadview tariff", row, column: rows[row].indexOf("0.010318") };
    await app.workbook.write(rateCell, [["0.0123"]]);
    await user.sees("$0.0123");
    await app.workbook.write(rateCell, [["cheap"]]);
    expect(await user.alert()).toMatch(new RegExp(`row ${row + 1}\\b`, "i"));
    await app.workbook.write(rateCell, [["0.02"]]);
    await user.sees("$0.02");
  });

  test("cells that are not a tariff are refused, and the choice stays", async () => {
    const { app, user } = await openOn(open, "Tariffs", { tariff: "xo-ma", sheets: { Notes: [["a", "b"]] } });
    await user.press("Change the tariff");
    await app.select("Notes!A1:B1");
    await user.press("Use the selected cells");
    expect(await user.alert()).toContain("is not a tariff");
    await user.press("Cancel");
    await user.sees("No usage rate is on hand");
  });

  test("a copy that cannot be written leaves no sheet and says why", async () => {
    const { app, user } = await openOn(open, "Tariffs", { tariff: "xo-ma" });
    for (const [fault, message] of FAULTS) {
      await failWrite(app, user, fault, () => user.press("Copy to edit"));
      await user.sees(message);
      await user.sees("Nothing was added to the workbook.");
      expect(await app.sheetNames()).toEqual(["Sheet1"]);
    }
  });
});
