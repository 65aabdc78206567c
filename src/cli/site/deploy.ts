import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { badInput } from "../../values/errors";
import { fileError } from "../io/file-error";
import { siteFile, siteFiles } from "./files";

const THIS_MACHINE = /^(?:(?:.+\.)?localhost\.?|127(?:\.\d+){3}|0\.0\.0\.0|\[::(?:1|ffff:7f..:.+)?\])$/;

/** The address as the manifest will hold it, with a slash at its end. */
export function baseUrl(text: string): string {
  const refuse = (fault: string) => badInput(`${text} ${fault}`);
  if (!URL.canParse(text)) throw refuse("is not an address. Write one such as https://tools.example.com/tariff/");
  const { protocol, hostname, origin, pathname, username, password, search, hash } = new URL(text);
  if (protocol !== "https:") throw refuse("does not start with https://, which Excel requires of an add-in.");
  if (THIS_MACHINE.test(hostname)) throw refuse("is on this machine, where others cannot reach it. Use tariff serve.");
  if (username || password) throw badInput("The address holds a user name or password, which every user would see.");
  if (search || hash) throw refuse("has a ? or # part. Give the address of the folder alone.");
  if (/[&'"]/.test(origin)) throw refuse("has a host name that is not valid.");
  // These would need escaping in the manifest, and mean the same encoded.
  const path = pathname.replaceAll("&", "%26").replaceAll("'", "%27");
  return `${origin}${path.replace(/\/*$/, "/")}`;
}

function isTaken(out: string): boolean {
  try {
    return existsSync(out) && readdirSync(out).length > 0;
  } catch {
    return true;
  }
}

/** Writes the whole site into `out`, or nothing. Returns the number of files. */
export function writeSite(folder: string, base: string, out: string): number {
  const names = siteFiles(folder);
  if (!names.includes("manifest.xml")) throw badInput(`The add-in is not built in ${folder}. Run npm run build.`);
  if (isTaken(out)) throw badInput(`${out} is not an empty folder. Remove it, or name another with --out.`);

  const target = resolve(out);
  let draft: string | undefined;
  try {
    mkdirSync(dirname(target), { recursive: true });
    draft = mkdtempSync(join(dirname(target), `.${basename(target)}-`));
    // A temporary folder is closed to other users, a web server among them, so the site is a folder inside it.
    const site = join(draft, "site");
    for (const name of names) {
      mkdirSync(dirname(join(site, name)), { recursive: true });
      writeFileSync(join(site, name), siteFile(folder, name, base));
    }
    if (existsSync(target)) rmdirSync(target);
    renameSync(site, target);
  } catch (error) {
    throw fileError("write", out, error);
  } finally {
    if (draft) rmSync(draft, { recursive: true, force: true });
  }
  return names.length;
}
