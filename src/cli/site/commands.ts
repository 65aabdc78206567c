import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { InvalidArgumentError, Option, type Command } from "commander";
import { badInput } from "../../values/errors";
import { fileError } from "../io/file-error";
import { print } from "../io/streams";

/** The command is built into lib/command, and the site into dist. */
const builtSite = () => fileURLToPath(new URL("../../dist", import.meta.url));

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number up to 65535.");
}

function readPem(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw fileError("read", path, error);
  }
}

async function serve({ port, cert, key }: { port: number; cert?: string; key?: string }): Promise<void> {
  if (!cert !== !key) throw badInput("Give --cert and --key together, or neither.");
  const tls = cert && key ? { cert: readPem(cert), key: readPem(key) } : undefined;
  const { serveSite } = await import("./serve");
  const { url, files } = await serveSite(builtSite(), { port, tls });
  const lines = [`Workbench: ${url}`];
  if (files.has("manifest.xml")) {
    lines.push(`Add-in manifest: ${url}manifest.xml${tls ? "" : " (Excel needs HTTPS: add --cert and --key)"}`);
  }
  await print(`${lines.join("\n")}\nPress Ctrl+C to stop.\n`);
}

async function deploy(address: string, { out }: { out: string }): Promise<void> {
  const { baseUrl, writeSite } = await import("./deploy");
  const base = baseUrl(address);
  const count = writeSite(builtSite(), base, out);
  await print(
    `Wrote ${count} files to ${out}. Publish them at ${base}\n` +
      `Then upload ${join(out, "manifest.xml")} in the Microsoft 365 admin center, under Settings > Integrated apps.\n`,
  );
}

export function addSiteCommands(program: Command): void {
  program
    .command("serve")
    .description("serve the workbench and the add-in to this machine alone")
    .addOption(new Option("--port <number>", "0 takes any free port").env("PORT").default(3000).argParser(readPort))
    .option("--cert <file>", "a PEM certificate for localhost, to serve HTTPS as Excel requires")
    .option("--key <file>", "the certificate's PEM key")
    .action(serve);
  program
    .command("deploy")
    .description("write the add-in and the workbench as a static site")
    .argument("<url>", "the https address at which the site will be published")
    .option("--out <folder>", "a new or empty folder", "tariff-site")
    .action(deploy);
}
