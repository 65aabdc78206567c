import { strFromU8, unzipSync } from "fflate";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import readXlsxFile from "read-excel-file/node";
import writeXlsxFile from "write-excel-file/node";
import { buildFolder } from "../support/build";
import { button, chooseFile, describeWorkbench, downloaded, firstCell, reloading, seriousViolations } from "./page";

async function opened(page, name, contents) {
  await chooseFile(page, name, contents);
  return page
    .getByRole("status")
    .filter({ hasText: `from ${name}.` })
    .innerText();
}

async function refusal(page, name, contents) {
  await chooseFile(page, name, contents);
  const message = await page.getByRole("alert").filter({ hasText: "The file was not opened." }).innerText();
  await button(page, "Dismiss").click();
  return message;
}

describeWorkbench("Files", (open) => {
  test("a CSV joins the present work, with its codes as text and its dates and numbers typed", async () => {
    const app = await open({ sheets: { Calls: [["mine"]] } });
    const csv = "Date,Customer,Seconds,Paid\n2023-07-01,0288,61.5,7/1/2023\n2023-07-02,=1+1,120.0,7/2/2023\n";
    const message = await opened(app.page, "calls.csv", csv);
    expect(message).toMatch(/Added the sheet calls \(2\).*column D can be read in two ways/s);
    expect(await app.values("Calls")).toEqual([["mine"]]);
    expect(await app.entries("calls (2)")).toEqual([
      ["Date", "Customer", "Seconds", "Paid"],
      [45108, "0288", 61.5, "7/1/2023"],
      [45109, "=1+1", 120, "7/2/2023"],
    ]);
    expect(await app.numberFormats("'calls (2)'!A2:C2")).toEqual([["yyyy-mm-dd", "@", "0.0"]]);
    expect(await seriousViolations(app.page)).toEqual([]);
  });

  test("an xlsx keeps its text, dates and formats, and says what was left behind", async () => {
    const app = await open();
    const row = [
      { value: "0288" },
      { value: "=1+1", type: String },
      { value: new Date("2023-07-01"), format: "mmm d, yyyy" },
      { value: 0.4, format: "0%" },
      { value: true },
    ];
    const sheets = [
      { sheet: "Factors", data: [row, [{ value: "D1*2", type: "Formula" }]] },
      { sheet: "Spare", data: [] },
    ];
    const message = await opened(app.page, "book.xlsx", await writeXlsxFile(sheets).toBuffer());
    expect(message).toMatch(/1 formula.*colours.*left out: Spare/s);
    expect(await app.entries("Factors!A1:E1")).toEqual([["0288", "=1+1", 45108, 0.4, true]]);
    expect(await app.numberFormats("Factors!C1:D1")).toEqual([["mmm d, yyyy", "0%"]]);
  });

  test("a file that cannot be opened gets a reason and adds nothing", async () => {
    const { page, sheetNames } = await open();
    expect(await refusal(page, "none.csv", "")).toMatch(/none\.csv.*empty/);
    expect(await refusal(page, "cut.xlsx", "PK\x03\x04 and no more")).toMatch(/cut\.xlsx/);
    expect(await refusal(page, "large.csv", `${"1,".repeat(100)}1\n`.repeat(10_000))).toMatch(
      /1,000,000 cells.*Bill tab/,
    );
    expect(await refusal(page, "other.json", '{"id":"a tariff"}')).toMatch(/not the workbench's own format/);
    expect(await sheetNames()).toEqual(["Sheet1"]);
  });

  test("Cancel while a file is being opened leaves no sheet behind", async () => {
    const app = await open();
    await app.fault("stall");
    await chooseFile(app.page, "slow.csv", "a,b\n1,2\n");
    await app.faultReached();
    await button(app.page, "Cancel").click();
    await app.clearFault();
    await app.page.getByText("Nothing was added to the workbook.").first().waitFor();
    expect(await app.sheetNames()).toEqual(["Sheet1"]);
  });

  test("a saved xlsx holds values, spills too, with text as text and no formula", async () => {
    const rows = [["0288", "=1+1", 45108, { formula: "=TARIFF.PIUSPLIT(1000,30%)" }]];
    const app = await open({ sheets: { Sheet1: rows } });
    const area = { sheet: "Sheet1", row: 0, column: 2, height: 1, width: 1 };
    await app.workbook.format([{ area, style: { numberFormat: "yyyy-mm-dd" } }]);
    const bytes = await downloaded(app.page, "Save as xlsx");
    const [{ sheet, data }] = await readXlsxFile(bytes);
    expect({ sheet, data }).toEqual({ sheet: "Sheet1", data: [["0288", "=1+1", new Date("2023-07-01"), 300, 700]] });
    expect(strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"])).not.toMatch(/<f[ >]/);
    await app.page.getByText("To keep the formulas too").first().waitFor();
  });

  test("a backup brings the formulas back, but only once the user agrees to lose the present work", async () => {
    const app = await open({ sheets: { Sheet1: [[{ formula: "=TARIFF.PVU(B1,10%)" }, 0.4]] } });
    const { page } = app;
    const backup = await downloaded(page, "Back up");
    await app.seed("Sheet1!B1", [[0.5]]);

    await chooseFile(page, "june.json", backup);
    await button(page, "Keep my work").click();
    expect(await firstCell(page)).toBe(0.55);

    await chooseFile(page, "june.json", backup);
    await reloading(page, () => button(page, "Delete and restore").click());
    expect(await firstCell(page)).toBe(0.46);
  });

  test("BILLTOTAL over opened files gives the total of tariff bill on those files", async () => {
    const app = await open();
    const path = (name) => join(__dirname, "../support/acceptance/bills/spectrotel-va", `${name}.csv`);
    for (const name of ["usage", "settings", "rates"]) await opened(app.page, `${name}.csv`, readFileSync(path(name)));
    await app.seed("Sheet1!A1", [[{ formula: '=TARIFF.BILLTOTAL("spectrotel-va",usage!A:Z,settings!A:Z,rates!A:Z)' }]]);

    const command = join(buildFolder("command"), "lib/command/tariff.mjs");
    const options = ["--tariff", "spectrotel-va", "--settings", path("settings"), "--rates", path("rates")];
    const { total } = JSON.parse(
      execFileSync(process.execPath, [command, "bill", path("usage"), ...options, "--format", "json"]),
    );
    expect(Number(total)).toBeGreaterThan(0);
    expect(await app.value("Sheet1!A1")).toBe(Number(total));
  });
});
