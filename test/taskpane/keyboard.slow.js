import { describeInHosts } from "../support/browser/hosts";
import { openOn } from "../support/browser/user";
import { until } from "../support/wait";
import { SETTINGS, USAGE, WRONG_INVOICE } from "./audit-tables";

describeInHosts("The pane from the keyboard", (open) => {
  test("a carrier is found and picked, and the choice is saved in the workbook", async () => {
    const { app, user } = await openOn(open, "Tariffs");
    await user.tabTo(user.field("Search by carrier or state"));
    await app.page.keyboard.type("alaska");
    await user.sees("No tariff matches");
    await user.type("Search by carrier or state", "rhode");
    expect(await user.items("Tariffs")).toEqual([expect.stringContaining("Conversent (RI)")]);
    await user.tabTo(user.button(/^Conversent/));
    await app.page.keyboard.press("Enter");
    await user.button("Change the tariff").and(app.pane.locator(":focus")).waitFor();

    await until(() => app.setting("tariff.pane"));
    expect(await app.setting("tariff.pane")).toEqual({ version: 1, tariff: { id: "conversent-ri" } });
    await app.reload();
    await app.pane.getByRole("heading", { name: "Conversent (RI)" }).waitFor();
  });

  test("a screen is reached with the arrow keys, an audit runs, and a letter is written", async () => {
    const sheets = { Calls: USAGE, Terms: SETTINGS, July: WRONG_INVOICE };
    const { app, user } = await openOn(open, "Tariffs", { tariff: "spectrotel-va", sheets });
    for (const key of ["End", "ArrowLeft", "Enter"]) await app.page.keyboard.press(key);
    await user.tabTo(user.button("Audit the invoice").and(app.pane.locator(":not([aria-disabled=true])")));
    await app.page.keyboard.press("Enter");
    await user.tabTo(app.pane.getByRole("checkbox", { name: /^Wrong quantity/ }));
    await app.page.keyboard.press("Space");
    await user.tabTo(app.pane.getByRole("textbox", { name: "From" }));
    await app.page.keyboard.type("Made-up Long Distance");
    await user.tabTo(user.button("Letter on a sheet"));
    await app.page.keyboard.press("Space");
    await user.sees("The letter is on the sheet “Dispute”.");
    expect(await app.sheetNames()).toContain("Dispute");
  });
});
