import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { serveSite } from "../../src/cli/site/serve";
import { scratchFolder } from "../support/build";

let folder;
let site;

beforeAll(async () => {
  const parent = scratchFolder();
  folder = join(parent, "site");
  mkdirSync(join(folder, "pane"), { recursive: true });
  writeFileSync(join(parent, "outside.txt"), "outside");
  // Unlike a link to a file, Windows lets any user make this one.
  symlinkSync(parent, join(folder, "link"), "junction");
  writeFileSync(join(folder, "index.html"), "<p>workbench</p>");
  writeFileSync(join(folder, "pane/1.js"), "1");
  writeFileSync(join(folder, "manifest.xml"), '<Url DefaultValue="https://localhost:3000/taskpane.html"/>');
  writeFileSync(join(folder, "functions.json"), '"https://localhost:3000/help.html#pvu"');
  site = await serveSite(folder, { port: 0 });
});
afterAll(() => site.close());

/** Sends the path as it is written, where fetch would tidy it first. */
async function get(path, options) {
  const response = await new Promise((resolve, reject) =>
    request(site.url, { path, ...options }, resolve)
      .on("error", reject)
      .end(),
  );
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test("The server is on loopback, and serves the workbench at its root", async () => {
  expect(site.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await get("/?empty")).toMatchObject({
    status: 200,
    body: "<p>workbench</p>",
    headers: { "content-type": "text/html; charset=utf-8" },
  });
  expect((await get("/pane/1.js")).headers["content-type"]).toBe("text/javascript; charset=utf-8");
  expect(await get("/pane/1.js", { method: "HEAD" })).toMatchObject({ status: 200, body: "" });
});

test("The manifest and the help links point at the server itself", async () => {
  expect((await get("/manifest.xml")).body).toBe(`<Url DefaultValue="${site.url}taskpane.html"/>`);
  expect((await get("/functions.json")).body).toBe(`"${site.url}help.html#pvu"`);
});

test("Another origin may read functions.json alone", async () => {
  const allowed = async (path) => (await get(path)).headers["access-control-allow-origin"];
  expect([await allowed("/functions.json"), await allowed("/manifest.xml")]).toEqual(["*", undefined]);
});

test.each([
  "/../outside.txt",
  "/%2e%2e/outside.txt",
  "/pane/..%2f..%2foutside.txt",
  "/..\\outside.txt",
  "/link/outside.txt",
  "/pane",
  "/%",
  "/%00",
])("%s is not served", async (path) =>
  expect(await get(path)).toMatchObject({ status: 404, body: "There is no such page.\n" }),
);

test("A request under another host name, or one that would write, is refused", async () => {
  expect((await get("/", { headers: { host: "tariff.example" } })).status).toBe(403);
  expect((await get("/", { method: "PUT" })).status).toBe(405);
});

test("A port in use, a missing build and a bad certificate each get a cause and a cure", async () => {
  await expect(serveSite(folder, { port: Number(new URL(site.url).port) })).rejects.toThrow(
    /is in use\. Choose another/,
  );
  await expect(serveSite(join(folder, "none"), { port: 0 })).rejects.toThrow("Run npm run build.");
  const tls = { cert: Buffer.from("no"), key: Buffer.from("no") };
  await expect(serveSite(folder, { port: 0, tls })).rejects.toThrow("Give a matching pair of PEM files.");
});
