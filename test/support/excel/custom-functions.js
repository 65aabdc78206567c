// Excel's side of a custom function call: a message to office.js, and later a batch that carries the result.
const [FUNCTION_MESSAGE, INVOCATION] = [1, 1000];
const ALLOWS_ERRORS = 4;

/** With this feature office.js sends results every 200 ms, and not every 500. */
const QUICK_RESULTS = 2;

const ERRORS = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 7: "#VALUE!", 8: "#NULL!" };

/** Only these two errors carry a message. */
const failure = (code, message) => ({
  error: ERRORS[code] ?? "#VALUE!",
  message: [1, 7].includes(code) ? message : "",
});

/** An error cell as a function receives it. */
export const errorCell = (code) => ({ type: "CustomFunctionError", code });

export function customFunctions(metadata, send) {
  const waiting = new Map();
  let nextId = 1;
  let isReady = false;

  function invoke(ids) {
    const flags = metadata.allowErrorForDataTypeAny ? ALLOWS_ERRORS : 0;
    const message = (id) => JSON.stringify([id, waiting.get(id).name, waiting.get(id).args, null, flags]);
    if (isReady && ids.length > 0) send(ids.map((id) => [FUNCTION_MESSAGE, INVOCATION, "", message(id), "", false]));
  }

  const service = {
    type: "CustomFunctions",
    call: {
      _GetEnabledFeatures: () => [QUICK_RESULTS],
      _SetOsfControlContainerReadyForCustomFunctions() {
        isReady = true;
        invoke([...waiting.keys()]);
      },
      SetInvocationArrayResults(results) {
        for (const [id, succeeded, value, code] of results) {
          waiting.get(id)?.resolve(succeeded ? { value } : failure(code, value));
          waiting.delete(id);
        }
      },
    },
  };

  return {
    service,
    isReady: () => isReady,
    /** Calls wait from now until a new page says that it is ready. */
    disconnect: () => void (isReady = false),
    /** Resolves to `{ value }` or `{ error, message }` for each `{ name, args }`. */
    call(calls) {
      const ids = calls.map(() => nextId++);
      const results = calls.map(
        (call, index) => new Promise((resolve) => waiting.set(ids[index], { ...call, resolve })),
      );
      invoke(ids);
      return Promise.all(results);
    },
  };
}
