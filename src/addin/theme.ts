import type { PaneTheme } from "../taskpane/shell/theme";

const HIGH_CONTRAST = "(forced-colors: active)";
const CHECK_EVERY_MS = 2_000;

function isDark(color = ""): boolean {
  const [red = 255, green = 255, blue = 255] = color.match(/[\da-f]{2}/gi)?.map((pair) => parseInt(pair, 16)) ?? [];
  return 0.299 * red + 0.587 * green + 0.114 * blue < 128;
}

/** Older versions of Excel give the theme's colours without `isDarkTheme`, or no theme at all. */
export function officeTheme(): PaneTheme {
  if (matchMedia(HIGH_CONTRAST).matches) return "high-contrast";
  const theme: Partial<Office.OfficeTheme> | undefined = Office.context.officeTheme;
  const isDarkTheme = typeof theme?.isDarkTheme === "boolean" ? theme.isDarkTheme : isDark(theme?.bodyBackgroundColor);
  return isDarkTheme ? "dark" : "light";
}

/** Only Outlook has an event for a change of theme, so the pane looks again from time to time. */
export function followOfficeTheme(listener: (theme: PaneTheme) => void): void {
  let current = officeTheme();
  const check = () => {
    const theme = document.hidden ? current : officeTheme();
    if (theme !== current) listener(theme);
    current = theme;
  };
  matchMedia(HIGH_CONTRAST).addEventListener("change", check);
  addEventListener("focus", check);
  setInterval(check, CHECK_EVERY_MS);
}
