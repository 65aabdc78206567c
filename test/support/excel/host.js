// A simulated Excel, behind Microsoft's own office.js. It follows Microsoft's documentation, and is not Excel.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { requireBundled } from "../bundle";
import { runBatch } from "./batch";
import { bridge } from "./bridge";
import { customFunctions } from "./custom-functions";
import { ExcelError, refuseUnless } from "./errors";
import { Faults } from "./faults";
import { workbook } from "./workbook";

const PAYLOAD_BYTES = 5_000_000;
const SETTINGS_BYTES = 1_000_000;
const DELAY_FOR_CELL_EDIT = 64;
const [SUCCESS, INTERNAL_ERROR] = [0, 5001];

const [EVENT_MESSAGE, WHOLE_WORKBOOK] = [65_536, "Workbook"];
const EVENTS = { changed: 10, activated: 11, added: 13, selectionChanged: 14, deleted: 15 };

const THEMES = {
  light: { bodyBackgroundColor: 0xffffff, bodyForegroundColor: 0x242424 },
  dark: { bodyBackgroundColor: 0x262626, bodyForegroundColor: 0xffffff },
  "high-contrast": { bodyBackgroundColor: 0x000000, bodyForegroundColor: 0xffffff },
};

/** office.js refuses an API that is newer than the host's sets, so the host has only those that the manifest requires. */
function requirementSets(manifest) {
  const required = [...manifest.matchAll(/<Set Name="(\w+)" MinVersion="([\d.]+)"/g)];
  const internal = { customfunctions: "1.9", delayforcelledit: "1.1", settings: "1.1" };
  return { ...internal, ...Object.fromEntries(required.map(([, name, version]) => [name.toLowerCase(), version])) };
}

const PLATFORMS = {
  desktop: { name: "PC", blanks: 0, mostCells: Infinity },
  web: { name: "OfficeOnline", blanks: null, mostCells: 10_000 },
};

let engine;

export class ExcelHost {
  faults = new Faults();
  /** Each format and page setting that was applied, in order. */
  appearance = [];
  /** What the add-in asked that the host does not know. A test that leaves any here fails. */
  problems = [];
  /** The size in bytes of each batch. */
  requestSizes = [];
  /** True for manual calculation, in which a TARIFF formula keeps its value until the add-in asks for a calculation. */
  isManual = false;
  /** How often the add-in has asked for its pane to be shown. */
  timesShown = 0;
  /** The owner of the page sets this, to call a method of `window.fromHost`. */
  toPage = () => {};

  #sets;
  #settings;
  #theme;
  #listening = new Set();
  #references = new Map();
  /** The files that were opened as workbooks of their own. */
  opened = [];
  #queue = Promise.resolve();

  /** `site` is the built add-in's folder. `platform` is "desktop" or "web", and `mostCells` the largest range that a function gets. */
  constructor(
    site,
    {
      platform = "desktop",
      mostCells = PLATFORMS[platform].mostCells,
      dates1904 = false,
      theme = "light",
      settings = {},
      sets,
    } = {},
  ) {
    const read = (name) => readFileSync(join(site, name), "utf8");
    this.metadata = JSON.parse(read("functions.json"));
    this.dates1904 = dates1904;
    this.platform = PLATFORMS[platform];
    this.#sets = { ...requirementSets(read("manifest.xml")), ...sets };
    this.#settings = Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, JSON.stringify(value)]));
    this.#theme = THEMES[theme];
    this.functions = customFunctions(this.metadata, (entries) => this.toPage("messages", entries));

    engine ??= requireBundled(join(__dirname, "engine/index.js"));
    const isBusy = () => this.faults.strikes("busy");
    this.cells = engine.openCells({
      metadata: this.metadata,
      blanks: this.platform.blanks,
      mostCells,
      mostBytes: PAYLOAD_BYTES,
      call: this.functions.call,
      isBusy,
      isHeld: () => this.isManual || this.faults.strikes("stale"),
      dates1904,
    });
    this.#raiseEvents();
  }

  /** The script that must run in a new page before office.js. */
  connect() {
    this.#listening.clear();
    this.functions.disconnect();
    return `(${bridge})(${JSON.stringify({ sets: this.#sets, settings: this.#settings, theme: this.#theme })});\n`;
  }

  setTheme(name) {
    this.#theme = THEMES[name];
    return this.toPage("theme", this.#theme);
  }

  setting(key) {
    return Object.hasOwn(this.#settings, key) ? JSON.parse(this.#settings[key]) : undefined;
  }

  listen(event) {
    this.#listening.add(event);
  }

  #raiseEvents() {
    let count = this.cells.tabs().length;
    this.cells.onChange((sheetId) => {
      const before = count;
      count = this.cells.tabs().length;
      this.#raise(count === before ? "changed" : count > before ? "added" : "deleted", sheetId);
    });
    this.cells.onSelectionChange(() => this.#raise("selectionChanged"));
  }

  #raise(event, worksheetId) {
    if (!this.#listening.has(event)) return;
    this.toPage("messages", [
      [EVENT_MESSAGE, EVENTS[event], WHOLE_WORKBOOK, JSON.stringify({ worksheetId }), "", false],
    ]);
  }

  /** Answers `window.toHost`. */
  async receive(kind, detail) {
    if (kind === "execute") return this.#execute(detail);
    if (kind === "unknownCall") this.problems.push(`The simulated host does not know the common API's call ${detail}.`);
    if (kind !== "saveSettings" || JSON.stringify(detail).length > SETTINGS_BYTES) return INTERNAL_ERROR;
    this.#settings = detail;
    return SUCCESS;
  }

  async #execute({ body, flags }) {
    try {
      const size = Buffer.byteLength(body);
      this.requestSizes.push(size);
      refuseUnless(size <= PAYLOAD_BYTES, "RequestPayloadSizeLimitExceeded");
      const reply = JSON.stringify(await this.#run(JSON.parse(body), flags));
      refuseUnless(Buffer.byteLength(reply) <= PAYLOAD_BYTES, "ResponsePayloadSizeLimitExceeded");
      return reply;
    } catch (error) {
      if (!(error instanceof ExcelError)) this.problems.push(error.stack);
      return JSON.stringify({ Error: { Code: error.code ?? "GeneralException", Message: error.message } });
    }
  }

  async #run(batch, flags) {
    const services = {
      "Microsoft.ExcelServices.CustomFunctions": this.functions.service,
      "Microsoft.InternalService.AddinInternalService": {
        type: "AddinService",
        call: { NotifyActionHandlerReady() {} },
      },
      "Microsoft.AppRuntime.AppRuntimeService": {
        type: "AppRuntimeService",
        call: { SetAppRuntimeState: (state) => void (this.timesShown += Number(state === "Visible")) },
      },
    };
    const run = () => runBatch(batch, { workbook: workbook(this), services, references: this.#references });
    // A read may be waiting for these very results.
    if (Object.values(batch.ObjectPaths).some(({ Name }) => Object.hasOwn(services, Name))) return run();

    await this.faults.beforeRequest({
      writesCells: batch.Actions.some(({ Name }) => Name === "Values" || Name === "Formulas"),
      waitsForEdit: Boolean(flags & DELAY_FOR_CELL_EDIT),
    });
    const reply = this.#queue.then(run);
    this.#queue = reply.catch(() => {});
    return reply;
  }

  async close() {
    this.toPage = () => {};
    this.#listening.clear();
    await this.cells.close();
  }
}
