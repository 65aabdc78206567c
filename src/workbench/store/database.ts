// The browser's IndexedDB holds one text, and beside it a revision that changes at every save.

const DATABASE = "tariff-workbench";
const STORE = "work";

export interface Stored {
  text: unknown;
  revision: unknown;
}

export const newRevision = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

function answer<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Runs `work` as one transaction, and gives its result once all of it is committed. */
async function transact<T>(mode: IDBTransactionMode, work: (store: IDBObjectStore) => Promise<T>): Promise<T> {
  const opening = indexedDB.open(DATABASE);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const database = await answer(opening);
  try {
    return await new Promise((resolve, reject) => {
      const transaction = database.transaction(STORE, mode);
      const result = work(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(result);
      transaction.onabort = () => reject(transaction.error ?? new Error("The browser cancelled the request."));
      result.catch((error) => {
        reject(error);
        if (!transaction.error) transaction.abort();
      });
    });
  } finally {
    database.close();
  }
}

function put(store: IDBObjectStore, { text, revision }: Stored): void {
  store.put(text, "text");
  store.put(revision, "revision");
}

export function readStored(): Promise<Stored> {
  return transact("readonly", async (store) => ({
    text: await answer(store.get("text")),
    revision: await answer(store.get("revision")),
  }));
}

/** Stores `next` only if the revision is still `expected`, so that one tab never writes over another's work unseen. */
export function replaceStored(expected: unknown, next: Stored): Promise<boolean> {
  return transact("readwrite", async (store) => {
    if ((await answer(store.get("revision"))) !== expected) return false;
    put(store, next);
    return true;
  });
}

/** Replaces whatever is stored. Without `text`, nothing is left. */
export function resetStored(text?: string): Promise<void> {
  return transact("readwrite", async (store) => {
    store.clear();
    if (text !== undefined) put(store, { text, revision: newRevision() });
  });
}
