import { FUNCTION_HELP } from "../../src/functions/metadata";
import { describeInHosts } from "../support/browser/hosts";
import { openOn } from "../support/browser/user";
import { until } from "../support/wait";
import { SETTINGS, USAGE, WRONG_INVOICE } from "./audit-tables";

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

  test("sets all the carriers side by side within its width", async () => {
    const { app, user } = await openOn(open, "Tariffs", { tariff: "conversent-ri" });
    await user.tab("Compare");
    await user.type("Rates in force on", "2022-07-01");
    await user.choose("Compare with", "All the other carriers");
    await app.pane
      .getByRole("group", { name: "Rates side by side" })
      .getByRole("columnheader", { name: "XO (MA)" })
      .waitFor();
    expect(await user.overflow()).toBe(0);
  });

  if (host === "excel") {
    test("has a form for every function, and each example that can be typed gives a result", async () => {
      const { app, user } = await openOn(open, "Calculate");
      for (const { name, parameters, examples } of FUNCTION_HELP) {
        await app.pane.getByRole("combobox", { name: "Function" }).fill(name);
        await app.page.getByRole("option", { name: new RegExp(`^${name} `) }).click();
        const isTypable = examples.some(({ args }) => !args.some(Array.isArray));
        if (isTypable && parameters.length > 0) await user.press("Fill in an example");
        await user.sees(isTypable ? `=TARIFF.${name}(` : "No result yet");
        expect([name, await user.overflow()]).toEqual([name, 0]);
      }
    });
  }
});
