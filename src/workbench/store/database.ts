// The browser's IndexedDB holds one text, and beside it a revision that changes at every save.

const DATABASE = "tariff-workbench";
const STORE = "work";

export interface Stored {
  text: unknown;
  revision: unknown;
}

export const newRevision = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

function connect(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Runs one transaction. `work` returns a function that gives the result once all of it is committed. */
async function transact<T>(mode: IDBTransactionMode, work: (store: IDBObjectStore) => () => T): Promise<T> {
  const database = await connect();
  try {
    return await new Promise((resolve, reject) => {
      const transaction = database.transaction(STORE, mode);
      const result = work(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(result());
      transaction.onabort = () => reject(transaction.error ?? new Error("The browser cancelled the request."));
    });
  } finally {
    database.close();
  }
}

export function readStored(): Promise<Stored> {
  return transact("readonly", (store) => {
    const [text, revision] = [store.get("text"), store.get("revision")];
    return () => ({ text: text.result, revision: revision.result });
  });
}

/** Stores `next` only if the revision is still `expected`, so that one tab never writes over another's work unseen. */
export function replaceStored(expected: unknown, next: Stored): Promise<boolean> {
  return transact("readwrite", (store) => {
    const revision = store.get("revision");
    revision.onsuccess = () => {
      if (revision.result !== expected) return;
      store.put(next.text, "text");
      store.put(next.revision, "revision");
    };
    return () => revision.result === expected;
  });
}

/** Replaces whatever is stored. Without `text`, nothing is left. */
export function resetStored(text?: string): Promise<void> {
  return transact("readwrite", (store) => {
    store.clear();
    if (text !== undefined) {
      store.put(text, "text");
      store.put(newRevision(), "revision");
    }
    return () => undefined;
  });
}
