import { describePane } from "../support/pane/hosts";
import { csv } from "../support/totals";
import { until } from "../support/wait";

const HEADER = ["Date", "Customer", "End office", "Direction", "Jurisdiction", "Minutes"];
const row = (office, jurisdiction, minutes) => ["2023-07-03", "0288", office, "originating", jurisdiction, minutes];
const filled = (rows) => rows.map((cells) => cells.filter((cell) => cell !== "" && cell !== null));

describePane("Doubts in the pane", (open) => {
  test("a warning is settled with a button, and the answer goes to the Settings sheet", async () => {
    const { app, user } = await open("Bill", { tariff: "broadview-de" });
    await user.importFiles(["july.csv", csv([HEADER, row("EAST", "intrastate", 1000), row("EAST", "local", 7)])]);
    await user.sees("1 warning: the figures may be wrong.");
    await user.press("Add to the workbook");
    // 1,000 minutes at $0.010318.
    await user.figure("Total", "$10.32");
    await user.sees("1 row (7 minutes, row 3) is marked local or internal.");
    await user.press("Write the bill");
    await user.sees("The bill is on the sheet Bill.");
    await until(async () => /may be wrong/.test(await app.value("Bill!C3")));

    await user.press("Leave them out");
    await user.press("Write the bill");
    await user.sees("1 row was added to Settings.");
    expect(filled((await app.values("Settings")).slice(4))).toContainEqual(["Local calls", "skip"]);
    await until(async () => !(await app.value("Bill!C3")));
    expect(await app.value("Bill!B3")).toBe(10.32);
  });

  test("an audit's warning is settled on the spot, in a settings table that it makes", async () => {
    const sheets = {
      Calls: [HEADER, row("EAST", "intrastate", 1000), row("EAST", "local", 1000)],
      July: [
        ["Element", "Quantity", "Rate", "Amount"],
        ["Switched access", 1000, 0.010318, 10.32],
      ],
    };
    const { app, user } = await open("Audit", { tariff: "broadview-de", sheets });
    await user.press("Audit the invoice");
    await user.press("Leave them out");
    await until(async () => !user.hasButton("Leave them out"));
    await user.sees("Billed $10.32, expected $10.32.");
    expect(filled((await app.values("Settings")).slice(4))).toEqual([["Local calls", "skip"]]);
  });

  test("each end office is asked for once, and its miles come from V&H coordinates", async () => {
    const { app, user } = await open("Bill", { tariff: "spectrotel-va" });
    await user.importFiles([
      "july.csv",
      csv([HEADER, row("EAST", "intrastate", 1000), row("WEST", "intrastate", 100)]),
    ]);
    await user.press("Add to the workbook");
    for (const [office, route] of [
      ["EAST", "direct"],
      ["WEST", "tandem"],
    ]) {
      await user.choose(`Territory at ${office}`, "Frontier");
      await user.choose(`Route at ${office}`, route);
    }
    await user.sees("WEST: needs Miles");
    await user.unfold("Work out the miles", await user.find("group", "WEST"));
    // 30² + 10² is 1,000, and the root of a tenth of that is 10.
    for (const [label, text] of Object.entries({
      "Office V": "5030",
      "Office H": "1510",
      "Tandem V": "5000",
      "Tandem H": "1500",
    })) {
      await user.type(label, text);
    }
    await user.sees("10 airline miles");
    await user.press("Write the bill");
    await user.sees("The bill is on the sheet Bill.");
    expect(filled((await app.values("Settings")).slice(3))).toEqual([
      ["Setting", "Value", "Customer", "From", "End office"],
      ["Territory", "Frontier", "EAST"],
      ["Route", "direct", "EAST"],
      ["Territory", "Frontier", "WEST"],
      ["Route", "tandem", "WEST"],
      ["Miles", 10, "WEST"],
    ]);
    await until(async () => typeof (await app.value("Bill!B3")) === "number");
    const byMile = (await app.values("Bill")).filter((cells) => cells[7] === "minute-mile");
    expect(byMile.map((cells) => [cells[1], cells[6]])).toEqual([["WEST", 1000]]);
  });
});
