import { chromium } from "playwright-core";
import { findChromium } from "../../../scripts/find-chromium";

const executablePath = findChromium();

/** With these Chromium calls none of Google's services. */
const QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

export function launchBrowser() {
  if (!executablePath) throw new Error("There is no Chromium on PATH. Install it, or set CHROMIUM to its path.");
  return chromium.launch({ executablePath, args: QUIET });
}

/** Tests that need Chromium. Without one they are skipped, except in CI, where they fail. */
export function describeInBrowser(name, body) {
  (executablePath || process.env.CI ? describe : describe.skip)(name, body);
}
