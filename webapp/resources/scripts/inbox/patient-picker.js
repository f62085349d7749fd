import { request } from "../api.js";
import { byId, element } from "../workbench/dom.js";
import { count, dayText, folderOf, nameOf } from "./words.js";

const MOST_SHOWN = 8;

/** The dialog that finds a patient by name or record number. */
export class PatientPicker {
  #dialog = byId("picker");
  #search = byId("picker-search");
  #onChosen;
  #searching;

  constructor() {
    this.#search.oninput = () => this.#find();
    this.#search.onkeydown = (event) => {
      if (["Enter", "ArrowDown"].includes(event.key)) {
        event.preventDefault();
        byId("picker-found").querySelector("button")?.focus();
      }
    };
    byId("picker-none").onclick = () => this.#choose(null);
    byId("picker-cancel").onclick = () => this.#dialog.close();
    // The patient may have been registered in another tab.
    addEventListener("focus", () => this.#dialog.open && this.#find());
  }

  /** Begins with a search for the first word of the nearest folder, which is often a family name. */
  open(files, onChosen) {
    const [first] = files;
    this.#onChosen = onChosen;
    byId("picker-files").textContent =
      first.path + (files.length > 1 ? ` and ${count(files.length - 1, "other file")}` : "");
    byId("picker-found").replaceChildren();
    this.#search.value = first.patient
      ? ""
      : (folderOf(first)
          .split("/")
          .at(-1)
          .match(/^\p{L}{2,}/u)?.[0] ?? "");
    this.#dialog.showModal();
    this.#search.select();
    this.#find();
  }

  async #find() {
    this.#searching?.abort();
    const { signal } = (this.#searching = new AbortController());
    try {
      const query = new URLSearchParams({ search: this.#search.value, limit: MOST_SHOWN });
      const { items, total } = await (await request(`patients?${query}`, { signal })).json();
      byId("picker-found").replaceChildren(...items.map((patient) => this.#choice(patient)));
      const more = total > items.length ? `The first ${items.length} of ${total}. Type more to narrow them down.` : "";
      byId("picker-note").textContent = total === 0 ? "No patient matches." : more;
    } catch (error) {
      if (!signal.aborted) {
        byId("picker-found").replaceChildren();
        byId("picker-note").textContent = error.message;
      }
    }
  }

  #choice(patient) {
    const facts = [`born ${dayText(patient.birthDate)}`, byId("clinic") && patient.clinic].filter(Boolean);
    const onclick = () => this.#choose(patient);
    return element(
      "li",
      {},
      element(
        "button",
        { type: "button", onclick },
        element("bdi", {}, nameOf(patient)),
        element("small", {}, element("bdi", {}, patient.mrn), ` · ${facts.join(" · ")}`),
      ),
    );
  }

  #choose(patient) {
    this.#dialog.close();
    this.#onChosen(patient);
  }
}
