// taskpane.html as Excel loads it.
import { describeInHosts } from "../support/browser/hosts";
import { OFFICE_JS_HOME } from "../support/excel/office-js";
import { until } from "../support/wait";

const PVU = [[{ formula: "=TARIFF.PVU(40%,10%)" }]];

describeInHosts(
  "The add-in's page",
  (open) => {
    const says = (app, text) => app.pane.getByRole("status").getByText(text).waitFor();

    test("has working functions although the pane's code does not arrive, and says that the pane did not load", async () => {
      const app = await open({ opensPane: false });
      await app.page.route("**/pane/*", (route) => route.abort());
      await app.reload();
      await says(app, "The pane could not load.");
      await app.seed("Sheet1!A1", PVU);
      expect(await app.value("Sheet1!A1")).toBe(0.46);
    });

    test("tells a user of an older Excel so, and still calculates", async () => {
      const app = await open({ opensPane: false, sets: { excelapi: "1.12" }, sheets: { Factors: PVU } });
      await says(app, "This version of Excel is too old for the pane.");
      expect(await app.value("Factors!A1")).toBe(0.46);
    });

    test("says so when office.js does not load", async () => {
      const app = await open();
      await app.page.route(`${OFFICE_JS_HOME}**`, (route) => route.abort());
      await app.page.reload();
      await says(app, "Office.js did not load.");
      expect(app.problems).toEqual([]);
    });

    test("follows Office's theme, not the system's", async () => {
      const app = await open();
      const scheme = () =>
        app.pane
          .getByRole("tablist")
          .first()
          .evaluate((tabs) => getComputedStyle(tabs).colorScheme);
      expect(await scheme()).toBe("light");
      await app.host.setTheme("dark");
      await until(async () => (await scheme()) === "dark");
    });
  },
  ["excel"],
);
