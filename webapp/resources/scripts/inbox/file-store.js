const STORE = "files";

/** The browser's copies of files that the server does not have yet. Its storage can be full or forbidden. */
export class FileStore {
  #user;
  #database;

  constructor(user) {
    this.#user = user;
  }

  /** The user's own. */
  async all() {
    const kept = (await this.#run((store) => store.getAll()))?.result ?? [];
    return kept.filter((entry) => entry.user === this.#user);
  }

  /** Returns whether they are kept. */
  async put(entries) {
    const stamp = { user: this.#user, keptAt: Date.now() };
    return Boolean(await this.#run((store) => entries.map((entry) => store.put({ ...entry, ...stamp }))));
  }

  async has({ key }) {
    return (await this.#run((store) => store.count(key)))?.result !== 0;
  }

  delete({ key }) {
    return this.#run((store) => store.delete(key));
  }

  /** Returns what the work did once that is committed, and undefined after any failure. */
  async #run(work) {
    try {
      const transaction = (await (this.#database ??= open())).transaction(STORE, "readwrite");
      const done = work(transaction.objectStore(STORE));
      await new Promise((oncomplete, onabort) => Object.assign(transaction, { oncomplete, onabort }));
      return done;
    } catch {
      return undefined;
    }
  }
}

function open() {
  const opening = indexedDB.open("auscult.inbox");
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE, { keyPath: "key" });
  return new Promise((resolve, reject) => {
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = reject;
  });
}
