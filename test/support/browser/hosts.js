import { serveBuild } from "../site";
import { openApp } from "./app";
import { excel } from "./excel";
import { describeInBrowser, launchBrowser } from "./launch";
import { workbench } from "./workbench";

const HOSTS = { workbench, excel };

/**
 * Runs the same tests in Chromium in the workbench and in the simulated Excel. `body` gets `open` and the host's name.
 * An uncaught error, a request to another site or an action that the host does not know fails the test.
 */
export function describeInHosts(name, body, hosts = Object.keys(HOSTS)) {
  for (const host of hosts) describeInBrowser(`${name} (${host})`, () => suite(host, body));
}

function suite(host, body) {
  const kind = HOSTS[host];
  const closers = [];
  let site;
  let browser;

  beforeAll(async () => {
    site = await serveBuild(...kind.targets);
    browser = await launchBrowser();
  });
  afterEach(async () => {
    const problems = await Promise.all(closers.splice(0).map((close) => close()));
    expect(problems.flat()).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await site?.close();
  });

  body((options) => openApp({ browser, site, kind, track: (close) => closers.push(close) }, options), host);
}
