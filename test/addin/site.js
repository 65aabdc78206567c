import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildFolder } from "../support/build";

/** The address in the checkout's manifest. */
export const HOME = "https://localhost:3000/";

export const siteFolder = () => join(buildFolder("addin", "workbench", "help"), "dist");

export const readSite = (name, encoding = "utf8") => readFileSync(join(siteFolder(), name), encoding);
