import { until } from "../wait";

/** A user's moves in a browser's pane, by what they see. */
function userOf({ pane, page, setTheme, axe }) {
  const visible = (locator) => locator.filter({ visible: true });
  const button = (name) => pane.getByRole("button", { name, exact: typeof name === "string" });
  const field = (label) => visible(pane.getByLabel(label, { exact: true }));
  return {
    button,
    field,
    press: (name) => button(name).click(),
    tab: (name) => pane.getByRole("tab", { name, exact: true }).click(),
    unfold: (title) =>
      visible(pane.locator("summary", { hasText: title }))
        .first()
        .click(),
    choose: (label, option) => field(label).selectOption({ label: option }),
    /** Waits until the text is shown. */
    sees: (text) => visible(pane.getByText(text)).first().waitFor(),
    /** Waits until the headline figure of that name reads so. */
    figure: (label, text) => pane.getByRole("status", { name: label }).getByText(text, { exact: true }).waitFor(),
    type: (label, text) => field(label).fill(text),
    async importFiles(...files) {
      const chooser = page.waitForEvent("filechooser");
      await button("Import files").click();
      const picked = files.map(([name, text]) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) }));
      await (await chooser).setFiles(picked);
    },
    /** What axe finds serious in any theme. In Excel the pane takes a moment to notice a new one. */
    async axeInEachTheme() {
      const found = [];
      const heading = pane.getByRole("heading").first();
      const isLightText = () =>
        heading.evaluate((element) => Number(/\d+/.exec(getComputedStyle(element).color)) > 128);
      for (const theme of ["light", "dark", "high-contrast"]) {
        await setTheme(theme);
        await until(async () => (await isLightText()) === (theme !== "light"));
        found.push(...(await axe()));
      }
      return found;
    },
    /** The lines of a list, each on one line of text. */
    async items(name) {
      const list = pane.getByRole("list", { name, exact: true });
      await list.waitFor();
      return (await list.locator("> li").allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());
    },
    /** Presses Tab until the keyboard is on the control. */
    async tabTo(control) {
      await control.waitFor();
      for (let presses = 0; presses < 40; presses++) {
        if (await control.evaluate((element) => element === document.activeElement)) return;
        await page.keyboard.press("Tab");
      }
      throw new Error(`The keyboard cannot reach ${control}.`);
    },
    /** How many pixels of the open screen lie past the pane's right edge. */
    overflow: () =>
      pane
        .getByRole("tabpanel")
        .first()
        .evaluate((panel) => panel.scrollWidth - panel.clientWidth),
  };
}

/** Opens a workbook on one of the pane's tabs, with a tariff chosen if one is named. */
export async function openOn(open, screen, { tariff, ...options } = {}) {
  const settings = tariff && { "tariff.pane": { version: 1, tariff: { id: tariff } } };
  const app = await open({ settings, ...options });
  const user = userOf(app);
  await user.tab(screen);
  return { app, user };
}
