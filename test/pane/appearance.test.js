import { describeInHosts } from "../support/hosts";
import { until } from "../support/wait";
import { SETTINGS, USAGE, WRONG_INVOICE } from "./audit-tables";
import { openOn } from "./pane";

const THEMES = ["light", "dark", "high-contrast"];

/** Each brings a screen into its fullest state, from where the one before left off. */
const TOUR = {
  search: (user) => user.sees("Choose a tariff"),
  async rates(user, app) {
    await user.press(/^Broadview/);
    await app.pane
      .getByLabel(/Steps of 8YY/)
      .first()
      .waitFor();
  },
  async rules(user) {
    await user.press("Change the tariff");
    await user.press(/^Spectrotel/);
    await user.tab("Rules");
    await user.unfold("Late fee");
  },
  check: (user) => user.tab("Check"),
  async compare(user) {
    await user.tab("Compare");
    await user.sees("An 8YY query");
  },
  async calculate(user) {
    await user.tab("Calculate");
    await user.press("Fill in an example");
    await user.figure("Result", "46%");
  },
  async audit(user) {
    await user.tab("Audit");
    await user.field("Bill date").fill("2023-08-01");
    await user.press("Audit the invoice");
    await user.unfold("How we work it out");
  },
  async help(user) {
    await user.tab("Help");
    await user.sees("Self-test");
  },
};

describeInHosts("Every screen", (open, host) => {
  const sheets = { Calls: USAGE, Terms: SETTINGS, July: WRONG_INVOICE };

  test.each(host === "excel" ? THEMES : ["light"])(
    "fits the pane, and axe finds nothing serious, in %s",
    async (theme) => {
      const { app, user } = await openOn(open, "Tariffs", { theme, sheets });
      for (const [screen, show] of Object.entries(TOUR)) {
        await show(user, app);
        expect([screen, await user.overflow(), await app.axe()]).toEqual([screen, 0, []]);
      }
    },
  );

  test("follows a change of theme", async () => {
    const { app } = await openOn(open, "Tariffs");
    const heading = app.pane.getByRole("heading", { name: "Choose a tariff" });
    const isLightText = () => heading.evaluate((element) => Number(/\d+/.exec(getComputedStyle(element).color)) > 128);
    expect(await isLightText()).toBe(false);
    await app.setTheme("dark");
    await until(isLightText);
  });

  test("is reached with the arrow keys, and an audit runs from the keyboard", async () => {
    const { app, user } = await openOn(open, "Tariffs", { tariff: "spectrotel-va", sheets });
    for (const key of ["End", "ArrowLeft", "Enter"]) await app.page.keyboard.press(key);
    await user.tabTo(user.button("Audit the invoice").and(app.pane.locator(":not([aria-disabled=true])")));
    await app.page.keyboard.press("Enter");
    await user.tabTo(user.button("Write the dispute sheet"));
    await app.page.keyboard.press("Space");
    await user.sees("Written to the sheet “Dispute”.");
    expect(await app.sheetNames()).toContain("Dispute");
  });
});
