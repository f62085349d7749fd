import { requestAfterOutage } from "../outage.js";
import { ticks } from "./time.js";

const AXIS_HEIGHT = 20;
const SETTLE_MILLISECONDS = 80;

/**
 * The spectrogram and time axis of the stretch in view. The server draws only that stretch, so half an hour costs the
 * browser no more than a second. Until a new picture arrives, the last is drawn at its own times, and so stays aligned.
 */
export class Spectrogram {
  #canvas;
  #recording;
  #onError;
  #view;
  #settings;
  #picture;
  #timer;
  #loading = new AbortController();

  /** @param onError is given each failure, and `undefined` when a picture has arrived */
  constructor(canvas, recording, onError) {
    this.#canvas = canvas;
    this.#recording = recording;
    this.#onError = onError;
  }

  show(view, settings) {
    this.#view = view;
    this.#settings = settings;
    this.#draw();
    this.#canvas.setAttribute("aria-busy", "true");
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#fetch(view, settings), SETTLE_MILLISECONDS);
  }

  close() {
    clearTimeout(this.#timer);
    this.#loading.abort();
    this.#canvas.width = 0;
  }

  async #fetch(view, { high, contrast, boost }) {
    const { from, to } = view;
    this.#loading.abort();
    const { signal } = (this.#loading = new AbortController());
    const width = Math.max(1, Math.min(4096, this.#canvas.width));
    try {
      const query = new URLSearchParams({ from, to, width, hertz: high, contrast, boost });
      const response = await requestAfterOutage(
        `sounds/${this.#recording}/spectrogram?${query}`,
        { signal },
        this.#onError,
      );
      const image = await createImageBitmap(await response.blob());
      signal.throwIfAborted();
      this.#onError(undefined);
      this.#picture = { image, from, to, high };
      this.#draw();
      this.#canvas.setAttribute("aria-busy", String(this.#view !== view));
    } catch (error) {
      if (!signal.aborted) {
        this.#onError(error);
      }
    }
  }

  #draw() {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    this.#canvas.width = Math.round(width * devicePixelRatio);
    this.#canvas.height = Math.round(height * devicePixelRatio);
    const pen = this.#canvas.getContext("2d");
    pen.scale(devicePixelRatio, devicePixelRatio);
    const { from, to } = this.#view;
    const x = (time) => ((time - from) / (to - from)) * width;
    const bottom = height - AXIS_HEIGHT;
    if (this.#picture) {
      const { low, high } = this.#settings;
      const y = (hertz) => ((high - hertz) / (high - low)) * bottom;
      const [left, top] = [x(this.#picture.from), y(this.#picture.high)];
      pen.drawImage(this.#picture.image, left, top, x(this.#picture.to) - left, y(0) - top);
      pen.clearRect(0, bottom, width, AXIS_HEIGHT);
    }
    pen.fillStyle = "#51626d";
    pen.font = "11px system-ui, sans-serif";
    pen.fillRect(0, bottom, width, 1);
    for (const { time, label } of ticks(from, to, width / 70)) {
      pen.fillRect(x(time), bottom, 1, 7);
      if (x(time) + 4 + pen.measureText(label).width < width) {
        pen.fillText(label, x(time) + 4, height - 6);
      }
    }
  }
}
