import { join } from "node:path";
import { requireBundled } from "./bundle";

export const { openHeadless } = requireBundled(join(__dirname, "../../src/workbench/headless.ts"));
