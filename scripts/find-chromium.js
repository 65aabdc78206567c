const { existsSync } = require("node:fs");
const { delimiter, join } = require("node:path");

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];

/** The browser that CHROMIUM names, or else the first on PATH. */
exports.findChromium = function findChromium() {
  const { CHROMIUM: named, PATH: path = "" } = process.env;
  if (named && !existsSync(named)) throw new Error(`CHROMIUM is set to ${named}, which is not there.`);
  return named || NAMES.flatMap((name) => path.split(delimiter).map((folder) => join(folder, name))).find(existsSync);
};
