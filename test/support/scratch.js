// Jest runs this once, before any test.
const { mkdtempSync, rmSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

module.exports = () => {
  const folder = mkdtempSync(join(tmpdir(), "tariff-"));
  process.env.TARIFF_SCRATCH = folder;
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
};
