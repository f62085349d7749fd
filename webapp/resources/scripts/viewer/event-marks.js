import { clock } from "./time.js";

/** A sound is played with a little around it, since a crackle alone is too short to place. */
const MARGIN_SECONDS = 0.15;
const COLOURS = { Wheeze: "168 50 31", Crackles: "138 90 0" };

/** The sounds that a model detected, on the waveform and as a list of buttons. Either plays the sound. */
export class EventMarks {
  #timeline;
  #list;
  #play;
  #events = [];
  #regions = [];
  #current = -1;

  constructor(timeline, list, play) {
    this.#timeline = timeline;
    this.#list = list;
    this.#play = play;
  }

  show(events) {
    this.#regions.forEach((region) => region.remove());
    this.#events = events;
    this.#regions = events.map((event, index) => this.#region(event, index));
    this.#list.replaceChildren(...events.map((event, index) => this.#button(event, index)));
  }

  step(by) {
    if (this.#events.length > 0) {
      this.#choose(Math.max(0, Math.min(this.#events.length - 1, this.#current + by)));
    }
  }

  #choose(index) {
    const { start, end } = this.#events[index];
    this.#current = index;
    [...this.#list.children].forEach((button, i) => button.setAttribute("aria-current", String(i === index)));
    this.#play({ start: start - MARGIN_SECONDS, end: end + MARGIN_SECONDS });
  }

  #region({ label, start, end }, index) {
    const colour = COLOURS[label] ?? "91 63 148";
    const content = Object.assign(document.createElement("span"), { textContent: label[0] });
    Object.assign(content.style, { font: "bold 11px system-ui, sans-serif", color: "#17252e", padding: "1px 2px" });
    const region = this.#timeline.regions.addRegion({
      start,
      end,
      content,
      color: `rgb(${colour} / 18%)`,
      drag: false,
      resize: false,
    });
    region.element.title = label;
    Object.assign(region.element.style, { borderTop: `3px solid rgb(${colour})`, cursor: "pointer", minWidth: "3px" });
    region.on("click", (click) => {
      click.stopPropagation();
      this.#choose(index);
    });
    return region;
  }

  #button({ label, start, probability }, index) {
    return Object.assign(document.createElement("button"), {
      type: "button",
      className: "chip",
      textContent: `▸ ${label} ${clock(start, 1)}`,
      title: `Probability ${Math.min(99, Math.round(100 * probability))}%`,
      onclick: () => this.#choose(index),
    });
  }
}
