import { findField, keyOf, setValue, valueOf } from "../fields.js";
import { enableReviewControls } from "./review-controls.js";

const TYPING_PAUSE = 700;
// A result usually takes a few tenths of a second, but a long file or a queue takes longer.
const FIRST_POLL = 100;
const SLOWEST_POLL = 1500;
const RETRY_INTERVAL = 5000;

/** Sends each change of the review to the server, and asks for results for as long as one is pending. */
export class ReviewSync {
  #form;
  #presentation;
  #onSynced;
  #lastEdits = new Map();
  #timer;
  #edits = 0;
  #savedEdits = 0;
  #pollPause = FIRST_POLL;
  #missedAnswer = false;
  #loggedOut = false;

  constructor(form, presentation, onSynced) {
    this.#form = form;
    this.#presentation = presentation;
    this.#onSynced = onSynced;
    enableReviewControls(form, document.getElementById("viewer"));
    form.addEventListener("input", ({ target }) => {
      this.#lastEdits.set(keyOf(target), { edit: ++this.#edits, value: valueOf(target) });
      form.classList.add("unsaved");
      document.getElementById("review:refusal").replaceChildren();
      this.#loggedOut = false;
      this.#later(target.type === "checkbox" ? 0 : TYPING_PAUSE);
    });
    form.addEventListener("click", ({ target }) => {
      if (target.dataset.discard) {
        this.#markSaved(this.#edits);
      } else if (this.unsaved && target.closest("[type=submit]")) {
        // Or the signature could overtake the last draft, which would then count as lost.
        this.now();
      }
    });
    window.jQuery(document).on("pfAjaxSuccess", (event, { responseXML }) => {
      this.#loggedOut = Boolean(responseXML?.querySelector("redirect[url^='/login']"));
      document.getElementById("logged-out").hidden = !this.#loggedOut;
    });
    // PrimeFaces gets its nonce when the document is ready, and the server refuses a request without it.
    window.jQuery(() => this.#pollIfPending());
  }

  get unsaved() {
    return this.#edits > this.#savedEdits;
  }

  async now() {
    clearTimeout(this.#timer);
    if (this.#loggedOut) {
      // The browser is on its way to the login, and a second redirect would ask again whether to leave.
      return;
    }
    const edits = this.#edits;
    const offline = document.getElementById("offline");
    try {
      const flags = [this.#missedAnswer && "redraw", this.#presentation.editing && "editing"].filter(Boolean);
      const { jqXHR } = await window.syncReview(flags.map((name) => ({ name, value: "true" })));
      this.#missedAnswer = false;
      offline.hidden = true;
      if (jqXHR.pfArgs?.saved) {
        this.#markSaved(edits);
      }
      this.#redoEditsAfter(edits);
      this.#onSynced();
      if (edits === this.#edits) {
        this.#pollIfPending();
      }
    } catch {
      this.#missedAnswer = true;
      offline.hidden = false;
      this.#later(RETRY_INTERVAL);
    }
  }

  #markSaved(edits) {
    this.#savedEdits = Math.max(this.#savedEdits, edits);
    this.#form.classList.toggle("unsaved", this.unsaved);
  }

  /** The answer may have redrawn the boxes as they were when the request left. */
  #redoEditsAfter(sent) {
    for (const [key, { edit, value }] of this.#lastEdits) {
      const field = findField(key);
      if (edit > sent && field && valueOf(field) !== value) {
        setValue(field, value);
      }
    }
  }

  #pollIfPending() {
    if (document.querySelector("#takes.pending")) {
      this.#later(this.#pollPause);
      this.#pollPause = Math.min(1.5 * this.#pollPause, SLOWEST_POLL);
    } else {
      this.#pollPause = FIRST_POLL;
    }
  }

  #later(milliseconds) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.now(), milliseconds);
  }
}
