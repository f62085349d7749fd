import { request } from "../api.js";
import { Waveform } from "../viewer/waveform.js";

/** Enough for a waveform, and little enough that two dozen recordings fit in memory. */
const RATE = 8000;

const all = () => [...document.querySelectorAll("compared-sound")];

/** <compared-sound recording label>: a waveform that plays. All on a page share one scale of time and one of amplitude. */
class ComparedSound extends HTMLElement {
  #audio = new Audio();
  #button = Object.assign(document.createElement("button"), {
    type: "button",
    className: "button quiet",
    disabled: true,
  });
  #canvas = document.createElement("canvas");
  #resizes = new ResizeObserver(() => ComparedSound.#drawAll());
  #waveform;
  #seconds = 0;

  connectedCallback() {
    const plot = document.createElement("div");
    plot.append(this.#canvas);
    this.replaceChildren(this.#button, plot);
    this.#button.onclick = () => this.#playOrPause();
    this.#audio.onplay = this.#audio.onpause = () => this.#showButton();
    this.#audio.ontimeupdate = () => this.style.setProperty("--played", this.#audio.currentTime);
    this.#showButton();
    this.#load().catch((error) => (plot.textContent = `The sound cannot be shown. ${error.message}`));
  }

  disconnectedCallback() {
    this.#audio.pause();
    this.#resizes.disconnect();
    URL.revokeObjectURL(this.#audio.src);
  }

  async #load() {
    const wav = await (await request(`sounds/${this.getAttribute("recording")}/audio`)).blob();
    const sound = await new OfflineAudioContext(1, 1, RATE).decodeAudioData(await wav.arrayBuffer());
    if (this.isConnected) {
      this.#audio.src = URL.createObjectURL(wav);
      [this.#waveform, this.#seconds] = [new Waveform(this.#canvas, sound), sound.duration];
      this.#button.disabled = false;
      this.#resizes.observe(this);
    }
  }

  #playOrPause() {
    const starting = this.#audio.paused;
    all().forEach((sound) => sound.#audio.pause());
    if (starting) {
      // A pause that comes before the sound has begun rejects this promise.
      this.#audio.play().catch(() => this.#showButton());
    }
  }

  #showButton() {
    this.#button.textContent = this.#audio.paused ? "Play" : "Pause";
    this.#button.setAttribute("aria-label", `${this.#button.textContent} ${this.getAttribute("label")}`);
  }

  static #drawAll() {
    const loaded = all().filter((sound) => sound.#waveform);
    const seconds = Math.max(...loaded.map((sound) => sound.#seconds));
    for (const sound of loaded) {
      sound.style.setProperty("--seconds", seconds);
      sound.#canvas.style.width = `${(100 * sound.#seconds) / seconds}%`;
    }
    loaded.forEach((sound) => sound.#waveform.measure({ from: 0, to: sound.#seconds }));
    const scale = Math.max(...loaded.map((sound) => sound.#waveform.scale));
    for (const sound of loaded) {
      sound.#waveform.draw(scale);
      sound.dataset.scale = scale;
    }
    document.getElementById("scale").textContent =
      `All waveforms have one scale: ±${scale} of full scale, and ${Math.round(seconds)} s across. A red tip is cut off.`;
  }
}

customElements.define("compared-sound", ComparedSound);
