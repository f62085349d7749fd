import { UploadRow } from "./upload-row.js";

/** The files on their way into the exam. A take that was kept is sent at once; files wait until their positions are checked. */
export class Uploads {
  #settings;
  #rows = [];
  #upload = document.getElementById("upload");

  /** @param settings `takeChosenSite()` gives the position for a single file, and `details()` the device and the tag */
  constructor(panel, settings) {
    this.#settings = settings;
    this.#upload.onclick = () => this.#send(this.#rows);
    document.getElementById("files").onchange = ({ target }) => {
      this.#addFiles([...target.files], panel);
      target.value = "";
    };
    document.addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
    document.addEventListener("drop", (event) => {
      if (hasFiles(event)) {
        event.preventDefault();
        this.#addFiles([...event.dataTransfer.files], panel);
      }
    });
  }

  get unsent() {
    return this.#rows.some((row) => row.unsent);
  }

  sendTake(file, site) {
    this.#removeFinished();
    const row = this.#addRow(file, site);
    row.recordedWith(this.#settings.details());
    this.#send([row]);
  }

  #addFiles(files, panel) {
    this.#removeFinished();
    // The chosen position can stand for one file, but hardly for several.
    const site = this.#settings.takeChosenSite();
    files.forEach((file) => this.#addRow(file, files.length === 1 ? site : "").guessSite());
    panel.open = true;
    this.#upload.scrollIntoView({ block: "nearest" });
  }

  #removeFinished() {
    this.#rows.filter((row) => !row.unsent).forEach((row) => row.remove());
    this.#rows = this.#rows.filter((row) => row.unsent);
  }

  #addRow(file, site) {
    const row = new UploadRow(file, site, this.#settings, () => this.#showProgress());
    this.#rows.push(row);
    document.getElementById("uploads").append(row.element);
    this.#showProgress();
    return row;
  }

  async #send(rows) {
    const details = this.#settings.details();
    for (const row of rows) {
      const recording = await row.send(details);
      if (recording) {
        this.#settings.onFiled(recording);
      } else if (row.waiting) {
        this.#settings.onNotFiled();
      }
    }
  }

  #showProgress() {
    const waiting = this.#rows.filter((row) => row.waiting).length;
    this.#upload.hidden = waiting === 0;
    this.#upload.textContent = waiting === 1 ? "Upload 1 file" : `Upload ${waiting} files`;
    if (!this.unsent) {
      this.#settings.onAllSent();
    }
  }
}

function hasFiles({ dataTransfer }) {
  return dataTransfer.types.includes("Files");
}
