import { folderWith, sheetsOf } from "../cli/support";
import { describeInHosts } from "../support/browser/hosts";
import { openOn } from "../support/browser/user";
import { OFFICE_JS_HOME } from "../support/excel/office-js";
import { pdfPages } from "../support/pdf";
import { csv, directMinutes, TOTALS_HEADER } from "../support/totals";
import { until } from "../support/wait";
import { downloaded } from "../workbench/page";

describeInHosts("In a browser", (open, host) => {
  test("a file becomes a bill and an invoice, with requests only for the site's own files and for office.js", async () => {
    const { app, user } = await openOn(open, "Bill", { tariff: "spectrotel-va" });
    await user.importFiles(["july.csv", csv([TOTALS_HEADER, directMinutes("2023-07-03", "0288", 10_000)])]);
    await user.press("Add to the workbook");
    await user.figure("Total", "$123.28");
    await user.press("Write the bill");
    await until(async () => (await app.sheetNames()).includes("Bill"));
    await until(async () => (await app.values("Bill")).flat().includes(123.28));
    await user.press("Go to Books");
    await user.type("Billed by", "Biller");
    await user.type("Pay to", "Box 1");
    await user.type("First month", "2023-07");
    await user.press("Start the books");
    await user.figure("Amount due for July 2023", "$123.28");
    await app.seed("Customers!A5", [["0288", "Alpha", "1 Road"]]);
    await until(async () => (await app.values("Invoice")).some((row) => row[5] === "Amount due" && row[6] === 123.28));
    await user.press("Close July 2023");
    await user.sees("Closed July 2023");
    if (host === "workbench") {
      const saved = folderWith({ "books.xlsx": await downloaded(app.page, "Save as xlsx") });
      expect(saved.json(["books", "aging", "books.xlsx", "--on", "2023-08-01"]).customers[0].total).toBe("123.28");
      saved.write("invoice.pdf", await downloaded(app.page, "PDF 202307-001"));
      expect(pdfPages(saved.path("invoice.pdf"))[0]).toMatch(/Amount due \$123.28/);
    } else {
      await user.press("Open 202307-001");
      const [file] = await until(() => app.host.opened.length > 0 && app.host.opened);
      expect((await sheetsOf(file)).Invoice.flat()).toContain(123.28);
    }
    for (const tab of await app.pane.getByRole("tablist").first().getByRole("tab").all()) {
      await tab.click();
      await until(async () => (await app.pane.getByRole("progressbar").count()) === 0);
    }

    const [first] = app.requests;
    const own = new Set([first, ...[...app.site.files].map((name) => new URL(name, first).href)]);
    const others = app.requests.filter((url) => !own.has(url.replace(/\?v=\w+$/, "")));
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
