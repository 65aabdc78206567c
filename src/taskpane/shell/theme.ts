import {
  createDarkTheme,
  createHighContrastTheme,
  createLightTheme,
  type BrandVariants,
  type Theme,
} from "@fluentui/react-components";

export type PaneTheme = "light" | "dark" | "high-contrast";

/** A ramp around Excel's green, which is step 80. */
const GREEN: BrandVariants = {
  10: "#03160b",
  20: "#052512",
  30: "#07341b",
  40: "#094323",
  50: "#0a522b",
  60: "#0c5f32",
  70: "#0f703b",
  80: "#107c41",
  90: "#218d51",
  100: "#37a660",
  110: "#55b97d",
  120: "#71c794",
  130: "#8fd5ab",
  140: "#b0e3c4",
  150: "#caead8",
  160: "#e7f5ec",
};

export const THEMES: Record<PaneTheme, Theme> = {
  light: createLightTheme(GREEN),
  // Step 100 is too dim for small text on the dark background.
  dark: { ...createDarkTheme(GREEN), colorBrandForeground1: GREEN[110], colorBrandForegroundLink: GREEN[110] },
  "high-contrast": createHighContrastTheme(),
};
