import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { createServer as createSecureServer } from "node:https";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { badInput } from "../../values/errors";
import { errorCode } from "../io/file-error";
import { siteFile, siteFiles } from "./files";

const LOOPBACK = "127.0.0.1";

/** A web page can point a name of its own at this machine, so only requests to these names are answered. */
const OWN_HOST = /^(?:localhost|127\.0\.0\.1)(?::\d+)?$/i;

const CONTENT_TYPES: Partial<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".xml": "application/xml",
};

interface ServeOptions {
  /** 0 takes any free port. */
  port: number;
  tls?: { cert: Buffer; key: Buffer };
}

interface Site {
  /** Ends in a slash. */
  url: string;
  files: ReadonlySet<string>;
  close(): Promise<void>;
}

function refuse(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { "Content-Type": CONTENT_TYPES[".txt"], Allow: "GET, HEAD" }).end(`${text}\n`);
}

/** A request only ever picks a name from the list of files, so no path can reach another file. */
function answer(folder: string, { url, files }: Site, request: IncomingMessage, response: ServerResponse): void {
  if (!OWN_HOST.test(request.headers.host ?? "")) return refuse(response, 403, `Open this site at ${url}`);
  if (request.method !== "GET" && request.method !== "HEAD") return refuse(response, 405, "This site is read-only.");
  const name = request.url?.replace(/^\/|\?.*$/gs, "") || "index.html";
  if (!files.has(name)) return refuse(response, 404, "There is no such page.");

  let content: Buffer;
  try {
    content = siteFile(folder, name, url);
  } catch {
    return refuse(response, 404, "The site has been built again since this server started. Restart the server.");
  }
  response.writeHead(200, {
    "Content-Type": CONTENT_TYPES[extname(name)] ?? "application/octet-stream",
    "Content-Length": content.length,
    // Office needs to cache the ribbon's icons.
    "Cache-Control": name.startsWith("assets/") ? "max-age=3600" : "no-cache",
    "X-Content-Type-Options": "nosniff",
    // Excel on the web fetches this file from its own origin.
    ...(name === "functions.json" && { "Access-Control-Allow-Origin": "*" }),
  });
  response.end(content);
}

function makeServer(tls: ServeOptions["tls"]) {
  try {
    return tls ? createSecureServer(tls) : createServer();
  } catch {
    throw badInput("The certificate and its key cannot be used. Give a matching pair of PEM files.");
  }
}

/** Serves the built site in `folder` to this machine alone. */
export async function serveSite(folder: string, { port, tls }: ServeOptions): Promise<Site> {
  const files = new Set(siteFiles(folder));
  const server = makeServer(tls);
  await once(server.listen(port, LOOPBACK), "listening").catch((error: unknown) => {
    const cause = errorCode(error) === "EADDRINUSE" ? "is in use" : `cannot be opened (${errorCode(error)})`;
    throw badInput(`Port ${port} ${cause}. Choose another with --port or PORT.`);
  });

  const site: Site = {
    // A development certificate is made out to localhost.
    url: `${tls ? "https://localhost" : `http://${LOOPBACK}`}:${(server.address() as AddressInfo).port}/`,
    files,
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
  server.on("request", (request: IncomingMessage, response: ServerResponse) => answer(folder, site, request, response));
  return site;
}
