import { ThemeService, type Injector } from "@univerjs/core";
import { defaultTheme, type Theme } from "@univerjs/themes";
import type { Appearance } from "../shell/appearance";

/** Excel's green and Fluent's untinted greys, so that the grid and the pane look like one program. */
const PLAIN: Theme = {
  ...defaultTheme,
  primary: {
    50: "#e7f5ec",
    100: "#caead8",
    200: "#b0e3c4",
    300: "#71c794",
    400: "#37a660",
    500: "#218d51",
    600: "#107c41",
    700: "#0f703b",
    800: "#0c5f32",
    900: "#094323",
  },
  gray: {
    ...defaultTheme.gray,
    50: "#fafafa",
    100: "#f0f0f0",
    200: "#e0e0e0",
    300: "#c7c7c7",
    400: "#999999",
    500: "#616161",
    600: "#525252",
    700: "#3d3d3d",
    800: "#292929",
    900: "#1f1f1f",
  },
};

/** The system's forced colours do not reach a canvas, so lines and labels are strengthened here. */
const STRONG: Theme = {
  ...PLAIN,
  gray: { ...PLAIN.gray, 200: "#8a8a8a", 300: "#757575", 500: "#292929", 900: "#000000" },
};

export function setGridAppearance(injector: Injector, { isDark, isHighContrast }: Appearance): void {
  const themes = injector.get(ThemeService);
  themes.setTheme(isHighContrast ? STRONG : PLAIN);
  themes.setDarkMode(isDark);
}
