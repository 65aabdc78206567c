// The states of the Bill screen that take some work to reach. What its buttons do is tested without a browser.
import { describeInHosts } from "../support/browser/hosts";
import { openOn } from "../support/browser/user";
import { csv } from "../support/totals";

describeInHosts("The Bill screen fits the pane, and axe finds nothing serious", (open) => {
  test("empty, and with the sample month, which the keyboard adds", async () => {
    const { app, user } = await openOn(open, "Bill");
    await user.sees("No usage yet");
    expect(await app.axe()).toEqual([]);
    await user.tabTo(user.button("Add the sample month"));
    await app.page.keyboard.press("Enter");
    await user.sees("billed on the sheet Sample bill");
    await user.press("Write the bill");
    await user.sees("Sample bill is up to date");
    expect([await user.axeInEachTheme(), await user.overflow()]).toEqual([[], 0]);
  });

  test("with an import, factors, a missing rate, a warning, and columns that are not understood", async () => {
    const { app, user } = await openOn(open, "Bill", { tariff: "broadview-de" });
    const usage = [
      ["Date", "Customer", "Direction", "Jurisdiction", "Minutes"],
      ["2023-07-03", "0288", "terminating", "unknown", 10_000],
      ["2023-07-04", "=1+1", "terminating", "unknown", 2_000],
      ["2023-07-05", "0288", "originating", "local", 7],
    ];
    await user.importFiles(["july.csv", csv(usage)]);
    await user.sees("A new sheet gets the file's rows as they are.");
    expect(await app.axe()).toEqual([]);
    await user.press("Add to the workbook");
    await user.type("PIU terminating (%)", "40");
    await user.choose("Enter factors for", "=1+1");
    await user.type("PIU terminating (%)", "1");
    await user.sees("is marked local or internal.");
    expect(await user.axeInEachTheme()).toEqual([]);

    await app.seed("Odd!B3", [
      ["Stamp", "Jurisdiction", "Alpha", "Beta"],
      ["2023-07-03", "intrastate", 1000, 9],
      ["2023-07-04", "intrastate", "lots", 9],
    ]);
    await app.select("Odd!B3:E5");
    await user.press("Use the selected cells for Calls or totals");
    await user.sees("The usage cannot be read as it is.");
    expect(await user.axeInEachTheme()).toEqual([]);
  });
});
