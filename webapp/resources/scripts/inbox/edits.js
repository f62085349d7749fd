import { randomKey } from "../api.js";
import { requestAfterOutage } from "../outage.js";
import { Kept } from "../workbench/kept.js";

const ROUTES = { patientId: "patient", site: "site", recordedOn: "date" };

/** Changes to the grid that the server has not confirmed. They are kept in the browser, and sent in their order. */
export class Edits {
  #user;
  #listeners;
  #pending;
  #sending;

  /** @param listeners `onSaved(edit)`, `onRefused(edit, error)`, `onOutage(error)` and `onIdle()` */
  constructor(user, listeners) {
    this.#user = user;
    this.#listeners = listeners;
    this.#pending = this.#kept.value ?? [];
  }

  get #kept() {
    return new Kept("inbox", this.#user);
  }

  get length() {
    return this.#pending.length;
  }

  /** Whether leaving the page would lose a change. */
  get unsafe() {
    return this.length > 0 && !this.#kept.value;
  }

  /** The file as it will be. */
  applyTo(file) {
    return this.#pending.filter(({ id }) => id === file.id).reduce(edited, file);
  }

  /** @param patient for a change of `patientId`, what to show until the server has it */
  add(file, field, value, patient) {
    const edit = { key: randomKey(), id: file.id, field, value, seen: file[field], patient };
    this.#pending.push(edit);
    this.#kept.value = [...(this.#kept.value ?? []), edit];
    this.send();
  }

  /** Resolves when none is left. */
  send() {
    return (this.#sending ??= this.#sendAll().finally(() => {
      this.#sending = undefined;
      return this.length > 0 ? this.send() : this.#listeners.onIdle();
    }));
  }

  async #sendAll() {
    while (this.length > 0) {
      const [edit] = this.#pending;
      const options = {
        method: "PUT",
        headers: { "Content-Type": "application/json" },
        body: JSON.stringify({ value: edit.value, seen: edit.seen }),
      };
      await requestAfterOutage(`inbox/${edit.id}/${ROUTES[edit.field]}`, options, this.#listeners.onOutage).then(
        () => this.#listeners.onSaved(edit),
        (error) => this.#listeners.onRefused(edit, error),
      );
      this.#pending.shift();
      // Read again, since other tabs keep theirs in the same place.
      const others = (this.#kept.value ?? []).filter(({ key }) => key !== edit.key);
      this.#kept.value = others.length > 0 ? others : null;
    }
  }
}

export function edited(file, { field, value, patient }) {
  const guessed = file.guessed.filter((name) => name !== field);
  return { ...file, [field]: value, guessed, ...(field === "patientId" && { patient }) };
}
