import { execFileSync } from "node:child_process";
import { ROOT } from "./build";

const READ = `
  import { readFileSync } from "node:fs";
  import { extractText } from "unpdf";
  console.log(JSON.stringify((await extractText(new Uint8Array(readFileSync(process.argv[1])))).text));`;

/** The text of each page, as a reader other than the writer's own finds it. It is a module that Jest cannot load. */
export const pdfPages = (file) =>
  JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "-e", READ, file], { cwd: ROOT, maxBuffer: 1 << 26 }),
  );
