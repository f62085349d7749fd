import { request } from "../api.js";
import { Kept } from "./kept.js";

/** The answers to physicians' questions. Each is kept in this browser until it is sent. */
export class Answers {
  #fields;

  constructor(specialist) {
    this.#fields = [...document.querySelectorAll("[data-question]")].map((field) => {
      const kept = new Kept("answer", specialist, field.dataset.question);
      field.value = kept.value ?? "";
      field.oninput = () => (kept.value = field.value || null);
      return { field, kept };
    });
  }

  /** Sends those that are not blank. `advice` follows the cause of a failure. */
  async send(advice) {
    for (const { field, kept } of this.#fields.filter(({ field }) => field.value.trim() && !field.disabled)) {
      try {
        await request(`questions/${field.dataset.question}/answer`, {
          method: "POST",
          headers: { "Content-Type": "application/json" },
          body: JSON.stringify({ text: field.value }),
        });
      } catch (error) {
        throw new Error(`Your answer was not sent. ${error.message} ${advice}`, { cause: error });
      }
      field.disabled = true;
      kept.value = null;
    }
  }
}
