/**
 * Runs in the page before office.js, and looks to it like Excel for Windows. It holds no workbook: each request goes to
 * `window.toHost`, and the host speaks through `window.fromHost`. It is sent as text, so it refers to nothing outside.
 */
export function bridge({ sets, settings, theme }) {
  const [EXECUTE_BATCH, BATCH_MESSAGE, SUCCESS] = [93, 33, 0];
  const safeArray = (items) => ({ toArray: () => items, dimensions: () => 1 });
  let listener;

  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "tariff",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 0,
    GetSolutionToken: () => "",
    GetHostFullVersion: () => "16.0.18000.1",
    GetSupportedMatrix: () => JSON.stringify(sets),
    GetOfficeThemeInfo: () => JSON.stringify(theme),
    GetSettings: () => ({
      Read(keys, values) {
        keys.push(...Object.keys(settings));
        values.push(...Object.values(settings));
      },
      WriteAsync(keys, values, done) {
        window.toHost("saveSettings", Object.fromEntries(keys.map((key, index) => [key, values[index]]))).then(done);
      },
    }),
  };

  Object.defineProperty(window, "external", {
    configurable: true,
    value: {
      GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
      GetContext: () => context,
      async Execute(id, [request], done) {
        // office.js knows the requirement set of every API, but ships with its check of them turned off.
        window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
        if (id !== EXECUTE_BATCH) return done(safeArray([await window.toHost("unknownCall", id)]));
        const reply = await window.toHost("execute", { body: request[4], flags: request[6] });
        done(safeArray([SUCCESS, safeArray([200, safeArray([]), reply])]));
      },
      RegisterEvent(id, _target, handler, done) {
        if (id === BATCH_MESSAGE) listener = handler;
        setTimeout(() => done(safeArray([SUCCESS])));
      },
      UnregisterEvent: (_id, _target, done) => done(safeArray([SUCCESS])),
    },
  });

  window.fromHost = {
    messages: (entries) => void listener?.(BATCH_MESSAGE, safeArray(entries.map(safeArray))),
    theme: (colors) => void (theme = colors),
  };
}
