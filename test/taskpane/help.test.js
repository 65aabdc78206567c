import { describePane, failWrite } from "../support/pane/hosts";

describePane("The self-test in Help", (open, host) => {
  const blanks = host === "excel" ? [0, null] : [null];

  test.each(blanks)("passes with blank cells as %s, after a refused write has left nothing", async (blank) => {
    const { app, user } = await open("Help", host === "excel" ? { blanks: blank } : {});
    await user.sees("This is not legal advice.");
    await failWrite(app, user, "protected", () => user.press("Run the self-test"));
    expect(await app.sheetNames()).toEqual(["Sheet1"]);

    await user.press("Run the self-test");
    await user.sees(/checks (passed|failed)\./);
    expect(user.text()).toMatch(/All \d+ checks passed\./);
    const rows = await app.values("Tariff self-test");
    expect(rows.find(([title]) => title === "BILL prices a line").slice(1, 3)).toEqual([13.23, 13.23]);
  });

  if (host === "excel") {
    test("fails in a workbook that counts dates from 1904, and says why", async () => {
      const { user } = await open("Help", { dates1904: true });
      await user.press("Run the self-test");
      expect(await user.items("Failed checks")).toEqual([expect.stringContaining("1904 date system")]);
    });
  }
});
