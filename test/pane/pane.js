/** A user's moves in the pane, by what they see. */
export function paneOf({ pane, page }) {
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
    alert: () => pane.getByRole("alert").innerText(),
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
  const user = paneOf(app);
  await user.tab(screen);
  return { app, user };
}

/** Each way in which a write can fail partway, with what the user must be told. */
export const FAULTS = [
  ["protected", /protected/],
  ["payload", /more than Excel can move/],
  ["editing", /being edited/],
  ["stall", /Cancelled/],
];

/** Starts an action whose first write meets the fault. A stalled write is cancelled. */
export async function failWrite(app, user, fault, start) {
  await app.fault(fault, { after: 0 });
  await start();
  await app.faultReached();
  if (fault === "stall") await user.press("Cancel");
  if (fault === "payload" || fault === "protected") await user.alert();
  await app.clearFault();
}
