import { post, request } from "../api.js";
import { Kept } from "./kept.js";
import { read } from "./read.js";

const PAUSE = 400;
const RETRY_INTERVAL = 3000;

/** The most that a browser sends for a tab that is closing. */
const KEEPALIVE_BYTES = 60_000;

/** The recording is voided or erased, or the user is no specialist any more. */
const GONE = [403, 404];

/**
 * Saves a labelling after each change: in this browser at once, and on the server as soon as it can be reached. It
 * fires "status" when `worksheet`, `unsent`, `failure` or `rival` may have changed.
 */
export class Draft extends EventTarget {
  /** As the server last gave it. */
  worksheet;
  /** The labelling that the server does not have yet. */
  unsent;
  failure;
  /** The worksheet as another tab has saved it, until the user has chosen between the two. */
  rival;

  #path;
  #kept;
  #sender;
  #timer;
  #turn = Promise.resolve();

  constructor({ recording, specialist, worksheet }) {
    super();
    this.worksheet = worksheet;
    this.#path = `annotations/${recording.id}`;
    this.#kept = new Kept("draft", specialist, recording.id);
    const editor = crypto.getRandomValues(new Uint32Array(2)).join("-");
    const { labelling, ...sender } = this.#kept.value ?? { specialist, editor, revision: worksheet.revision };
    this.#sender = sender;
    if (labelling) {
      this.save(labelling);
    }
    document.addEventListener("visibilitychange", () => this.#saveAfter(0));
    addEventListener("pagehide", () => this.#trySaving());
  }

  /** Whether the last failure would only recur. */
  get refused() {
    return this.failure !== undefined && (this.failure.final || GONE.includes(this.failure.status));
  }

  /** Whether closing the tab now would lose something. */
  get atRisk() {
    return (
      this.unsent !== undefined &&
      !GONE.includes(this.failure?.status) &&
      this.#kept.value?.editor !== this.#sender.editor
    );
  }

  save(labelling) {
    this.unsent = labelling;
    this.#keep();
    this.#saveAfter(PAUSE);
    this.dispatchEvent(new Event("status"));
  }

  overruleRival(labelling) {
    this.#sender.revision = this.rival.revision;
    this.rival = this.failure = undefined;
    this.save(labelling);
  }

  /** Saves first, so that a rival or a dropped connection is met as at any other change. */
  submit(labelling) {
    this.save(labelling);
    return this.after("submit", () => ({ ...this.#sender, labelling }));
  }

  /** Saves what is unsent and then, given an action, posts to it. Requests take turns, so that none overtakes another. */
  after(action, body) {
    const done = this.#turn.then(async () => {
      await this.#send();
      if (action) {
        this.#adopt(await post(`${this.#path}/${action}`, body()));
      }
      return this.worksheet;
    });
    this.#turn = done.catch(() => {});
    return done;
  }

  #saveAfter(milliseconds) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#trySaving(), milliseconds);
  }

  async #trySaving() {
    try {
      await this.after();
    } catch (error) {
      this.failure = error;
      this.rival = await this.#findRival();
      if (error.status === 404) {
        this.#kept.value = null;
      }
      if (!this.refused && !this.rival) {
        this.#saveAfter(RETRY_INTERVAL);
      }
      this.dispatchEvent(new Event("status"));
    }
  }

  async #send() {
    const labelling = this.unsent;
    if (labelling) {
      const body = JSON.stringify({ ...this.#sender, labelling });
      const headers = { "Content-Type": "application/json" };
      const keepalive = body.length < KEEPALIVE_BYTES;
      const saved = await (await request(`${this.#path}/draft`, { method: "PUT", headers, body, keepalive })).json();
      if (this.unsent === labelling) {
        this.unsent = undefined;
      }
      this.#adopt(saved);
    }
  }

  #adopt(worksheet) {
    this.worksheet = worksheet;
    this.#sender.revision = worksheet.revision;
    this.failure = this.rival = undefined;
    this.#keep();
    this.dispatchEvent(new Event("status"));
  }

  async #findRival() {
    try {
      const { specialist, worksheet } = await read(this.#path);
      const { editor, revision } = worksheet;
      const mine = this.#sender;
      return specialist === mine.specialist && revision !== mine.revision && editor !== mine.editor
        ? worksheet
        : undefined;
    } catch {
      return undefined;
    }
  }

  /** Another tab's copy is left alone. */
  #keep() {
    if (this.unsent) {
      this.#kept.value = { ...this.#sender, labelling: this.unsent };
    } else if (this.#kept.value?.editor === this.#sender.editor) {
      this.#kept.value = null;
    }
  }
}
