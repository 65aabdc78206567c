import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { badInput } from "../../values/errors";

/** The address that the build writes into the files below. */
const BUILT_FOR = "https://localhost:3000/";
const FILES_WITH_ADDRESSES = ["manifest.xml", "functions.json"];

/** Links are left out, since one could lead outside the folder. */
function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return filesUnder(join(folder, entry.name)).map((name) => `${entry.name}/${name}`);
    return entry.isFile() ? entry.name : [];
  });
}

/** The built site's files, named as a URL names them. */
export function siteFiles(folder: string): string[] {
  try {
    return filesUnder(folder);
  } catch {
    throw badInput(`The site is not built in ${folder}. Run npm run build.`);
  }
}

/** One of the site's files as it must read at `base`, which ends in a slash. */
export function siteFile(folder: string, name: string, base: string): Buffer {
  const content = readFileSync(join(folder, name));
  return FILES_WITH_ADDRESSES.includes(name) ? Buffer.from(content.toString().split(BUILT_FOR).join(base)) : content;
}
