import { csv, directMinutes, openBill, TOTALS_HEADER } from "../month/clerk";
import { OFFICE_JS_HOME } from "../support/excel/office-js";
import { describeInHosts } from "../support/hosts";
import { until } from "../support/wait";

describeInHosts("Usage stays on the user's machine", (open, host) => {
  test("a whole billing run asks only for the site's own files, and for office.js in Excel", async () => {
    const { app, user } = await openBill(open, { tariff: "spectrotel-va" });
    await user.importFiles(["july.csv", csv([TOTALS_HEADER, directMinutes("2023-07-03", "0288", 10_000)])]);
    await user.press("Add to the workbook");
    await user.figure("Total", "$123.28");
    await user.press("Write the bill");
    await until(async () => (await app.sheetNames()).includes("Bill"));
    await until(async () => (await app.values("Bill")).flat().includes(123.28));
    for (const tab of await app.pane.getByRole("tablist").first().getByRole("tab").all()) {
      await tab.click();
      await until(async () => (await app.pane.getByRole("progressbar").count()) === 0);
    }

    const [first] = app.requests;
    const own = new Set([first, ...[...app.site.files].map((name) => new URL(name, first).href)]);
    const others = app.requests.filter((url) => !own.has(url));
    const office = ["office.js", "excel-win32-16.01.js", "en-us/office_strings.js"].map(
      (name) => OFFICE_JS_HOME + name,
    );
    expect(new Set(others)).toEqual(new Set(host === "excel" ? office : []));
  });

  test("the page's security policy stops a request to another origin", async () => {
    const app = await open();
    // The test's own server, under its other name.
    const elsewhere = app.page.url().replace("127.0.0.1", "localhost");
    await expect(app.page.evaluate((url) => fetch(url, { mode: "no-cors" }), elsewhere)).rejects.toThrow();
    await until(() => app.problems.length > 0);
    expect(app.problems.splice(0)).toEqual([expect.stringMatching(/^Against the security policy: connect-src/)]);
  });
});
