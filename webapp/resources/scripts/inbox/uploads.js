import { randomKey } from "../api.js";
import { requestAfterOutage } from "../outage.js";
import { byId, element, notify } from "../workbench/dom.js";
import { FileStore } from "./file-store.js";
import { count, localDay } from "./words.js";

/** Dropped files on their way to the server. The browser keeps each until it has arrived, also through a reload. */
export class Uploads {
  #store;
  #onAdded;
  #queue = [];
  #sending = false;
  #storing = 0;

  /** The keys of the files that the browser could not keep. */
  #unkept = new Set();

  constructor(user, onAdded) {
    this.#store = new FileStore(user);
    this.#onAdded = onAdded;
    this.#store
      .all()
      .then((kept) =>
        this.#enqueue(kept.sort((one, other) => one.keptAt - other.keptAt || one.path.localeCompare(other.path))),
      );
  }

  /** Whether leaving the page would lose a file. */
  get unsafe() {
    return this.#storing > 0 || this.#unkept.size > 0;
  }

  async add(files) {
    const mostBytes = Number(byId("intake").dataset.mostBytes);
    const entries = [];
    for (const { path, file } of files) {
      if (!file || file.size > mostBytes) {
        this.#showRefused(
          { path },
          file ? `The file is larger than the limit of ${mostBytes / 2 ** 20} MB.` : "It cannot be read.",
        );
      } else {
        entries.push({ key: randomKey(), path, file, clinic: byId("clinic")?.value });
      }
    }
    this.#storing++;
    if (!(await this.#store.put(entries))) {
      entries.forEach(({ key }) => this.#unkept.add(key));
    }
    this.#storing--;
    this.#enqueue(entries);
  }

  async #enqueue(entries) {
    this.#queue.push(...entries);
    this.#showProgress();
    if (this.#sending) {
      return;
    }
    this.#sending = true;
    while (this.#queue.length > 0) {
      await this.#send(this.#queue[0]);
      this.#queue.shift();
      this.#showProgress();
    }
    this.#sending = false;
  }

  async #send(entry) {
    const { key, path, file, clinic } = entry;
    try {
      // Another tab may have sent it.
      if (this.#unkept.has(key) || (await this.#store.has(entry))) {
        const body = new FormData();
        body.append("file", await inMemory(file), path);
        const query = new URLSearchParams({ modifiedOn: localDay(file.lastModified), ...(clinic && { clinic }) });
        await requestAfterOutage(`inbox?${query}`, { method: "POST", body }, ({ message }) =>
          this.#showProgress(message),
        );
      }
      await this.#forget(entry);
      this.#onAdded();
    } catch (error) {
      this.#showRefused(entry, error.message);
    }
  }

  #forget(entry) {
    this.#unkept.delete(entry.key);
    return this.#store.delete(entry);
  }

  #showProgress(outage) {
    const keeping =
      this.#unkept.size > 0 ? "Keep this page open." : "They stay in this browser until they have arrived.";
    const left = `${count(this.#queue.length, "file")} to upload.`;
    notify("arriving", this.#queue.length === 0 ? "" : outage ? `${outage} ${left} ${keeping}` : left);
  }

  #showRefused(entry, cause) {
    const item = element(
      "li",
      { className: "notice error", role: "alert" },
      element("bdi", {}, entry.path),
      ` was not added. ${cause}`,
    );
    const action = (label, act) =>
      element(
        "button",
        {
          type: "button",
          className: "link",
          onclick: () => {
            item.remove();
            act();
          },
        },
        label,
      );
    if (entry.file) {
      item.append(action("Try again", () => this.#enqueue([entry])));
    }
    item.append(action("Dismiss", () => entry.file && this.#forget(entry)));
    byId("not-added").append(item);
  }
}

/** Sending a file that has left its disk would fail like an outage, and be tried for ever. */
async function inMemory(file) {
  try {
    return new Blob([await file.arrayBuffer()]);
  } catch {
    throw new Error("It can no longer be read. Add it again.");
  }
}
