import { post, randomKey } from "../api.js";

/** One file on its way into the exam. If sending fails for any cause but the file itself, it can be sent again. */
export class UploadRow {
  element = document.createElement("li");
  #file;
  #site;
  #exam;
  #onChange;
  #state = "waiting";
  #guessed;
  #details;
  #copy;
  #key = randomKey();

  /** Whether a try got no sure answer. The file may then be stored, so the next try must be the same request. */
  #inDoubt = false;
  #message = document.createElement("p");
  #remove = Object.assign(document.createElement("button"), {
    type: "button",
    className: "link",
    textContent: "Remove",
    onclick: () => this.remove(),
  });

  /** `sites` is the list of positions, which is copied. */
  constructor(file, site, { exam, mostBytes, sites }, onChange) {
    this.#file = file;
    this.#exam = exam;
    this.#onChange = onChange;
    this.#site = Object.assign(sites.cloneNode(true), { value: site, disabled: false });
    this.#site.removeAttribute("id");
    this.#site.setAttribute("aria-label", `Position of ${file.name}`);
    const name = Object.assign(document.createElement("bdi"), { textContent: file.name });
    this.element.append(name, this.#site, this.#remove, this.#message);
    if (file.size > mostBytes) {
      this.#become("refused", `The file is larger than the limit of ${mostBytes / 2 ** 20} MB.`, "error");
    }
  }

  get waiting() {
    return this.#state === "waiting";
  }

  get unsent() {
    return this.waiting || this.#state === "sending";
  }

  /** For a take, whose round holds even if it can be sent only later. It has no other copy, so one can be saved. */
  recordedWith(details) {
    this.#details = details;
    const [href, download] = [URL.createObjectURL(this.#file), this.#file.name];
    this.#copy = Object.assign(document.createElement("a"), { href, download, textContent: "Download" });
    this.#remove.before(this.#copy);
  }

  /**
   * Never replaces a position that was chosen. A failed guess needs no word of its own: the list stays open, and sending
   * reports a server that is down.
   */
  guessSite() {
    this.#guessed = post("site-guess", { text: this.#file.name }).then(
      ({ site }) => {
        const chosen = this.#site.value;
        if (site && this.waiting && !chosen) {
          this.#site.value = site;
          this.#become("waiting", "Position guessed from the name.");
        } else if (site && this.waiting && !chosen.startsWith(site)) {
          const { text } = [...this.#site.options].find(({ value }) => value === site);
          this.#become("waiting", `The file's name suggests another position: ${text}.`, "warn");
        }
      },
      () => {},
    );
  }

  /** Returns the recording, once it is safely stored. */
  async send(details) {
    await this.#guessed;
    if (!this.waiting) {
      return undefined;
    }
    if (!this.#site.value) {
      return this.#become("waiting", "Choose this file's position.", "warn");
    }
    this.#become("sending", "Uploading and checking…");
    const form = new FormData();
    form.append("file", this.#file);
    try {
      const query = new URLSearchParams({ site: this.#site.value, ...(this.#details ?? details) });
      const recording = await post(`exams/${this.#exam}/recordings?${query}`, form, { "Idempotency-Key": this.#key });
      this.#showFiled(recording);
      return recording;
    } catch (error) {
      this.#inDoubt ||= !(error.status < 500);
      return this.#become(error.final ? "refused" : "waiting", `Not saved. ${error.message}`, "error");
    }
  }

  remove() {
    this.element.remove();
    URL.revokeObjectURL(this.#copy?.href);
    this.#become("removed", "");
  }

  #showFiled({ advice, warnings, alsoFiledUnder }) {
    const twin = alsoFiledUnder.length > 0 && "The identical file is also filed under another patient.";
    const remarks = [advice, ...warnings, twin].filter(Boolean);
    const verdict = remarks.length > 0 ? remarks.join(" ") : "The signal is usable.";
    this.#become("filed", `Saved. ${verdict}`, remarks.length > 0 ? "warn" : "");
  }

  #become(state, textContent, tone = "") {
    this.#state = this.element.className = state;
    this.#remove.hidden = !this.waiting;
    this.#site.disabled = !this.waiting || this.#inDoubt;
    Object.assign(this.#message, { textContent, className: tone && `notice ${tone}` });
    this.#onChange();
  }
}
