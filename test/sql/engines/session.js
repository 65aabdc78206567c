/** Far from every tariff's zone, so that a query that leans on the session's zone shows it. */
export const SESSION_ZONE = "Asia/Tokyo";

/** The end of what a process has written to these streams, for when it fails. */
export function logOf(...streams) {
  let log = "";
  for (const stream of streams) stream.on("data", (data) => (log = (log + data).slice(-8000)));
  return () => log;
}

/** Resolves when a process has ended, or could not start. */
export const endOf = (child) => new Promise((resolve) => child.once("close", resolve).once("error", resolve));
