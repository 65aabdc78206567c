// Serves the built add-in over HTTPS and sideloads it into Excel for Windows or Mac. With --web it only serves.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { inRoot, ROOT } from "./paths.mjs";
import { runNode } from "./run.mjs";

/** Fetched on first use, because it brings hundreds of packages that nothing else here needs. */
const SIDELOADER = "npx --yes office-addin-debugging@7.0.0";

const isForWeb = process.argv.includes("--web");
if (!isForWeb && !["win32", "darwin"].includes(process.platform)) {
  console.error(
    "Excel's desktop app runs on Windows and Mac only. On this system you can use:\n" +
      "  npm run excel -- --web   serves the add-in for Excel on the web (steps in docs/install.md)\n" +
      "  npm start                serves the workbench, which needs no Excel",
  );
  process.exit(1);
}
if (runNode(["scripts/install.mjs"]) || runNode(["scripts/build.mjs"])) process.exit(1);

const { ensureCertificatesAreInstalled } = await import("office-addin-dev-certs");
const { localhostCertificatePath: cert, localhostKeyPath: key } =
  await import("office-addin-dev-certs/lib/defaults.js");
await ensureCertificatesAreInstalled().catch((error) => {
  console.error(`Could not install a certificate for localhost: ${error.message}`);
  process.exit(1);
});

// The port is the one in manifest.xml.
const command = [inRoot("lib/command/tariff.mjs"), "serve", "--port", "3000", "--cert", cert, "--key", key];
const server = spawn(process.execPath, command, { stdio: ["ignore", "pipe", "inherit"] });
const stopped = once(server, "exit");
server.stdout.pipe(process.stdout);
// The server's first words say that it is listening. If it cannot, it says why and ends.
await Promise.race([once(server.stdout, "data"), stopped]);
if (server.exitCode !== null) process.exit(1);

const sideload = (action) => spawnSync(`${SIDELOADER} ${action}`, { cwd: ROOT, shell: true, stdio: "inherit" }).status;
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => server.kill());
if (isForWeb) {
  console.log("In Excel on the web, choose Home > Add-ins > More Settings > Upload My Add-in, and pick manifest.xml.");
} else if (sideload("start manifest.xml desktop --app excel --no-debug") !== 0) {
  console.error("Excel did not take the add-in. The server is still running: docs/install.md has the steps by hand.");
}
await stopped;
if (!isForWeb) sideload("stop manifest.xml");
