import { clock } from "./time.js";

/** A sound is played with a little around it, since a crackle alone is too short to place. */
const MARGIN_SECONDS = 0.15;

/** Each kind has a lane along an edge of the waveform, which leaves the rest free for seeking and selecting. */
const LANES = { Wheeze: { top: "0", color: "#5d4f8c" }, Crackles: { top: "calc(100% - 16px)", color: "#7a4a78" } };
const OTHER_LANE = { top: "16px", color: "#5b3f94" };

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
    const { top, color } = LANES[label] ?? OTHER_LANE;
    const region = this.#timeline.regions.addRegion({ start, end, color, drag: false, resize: false });
    Object.assign(region.element, { title: label, textContent: label[0] });
    // The waveform is in a shadow root, which the page's styles do not reach.
    Object.assign(region.element.style, {
      top,
      height: "16px",
      minWidth: "4px",
      overflow: "hidden",
      zIndex: 6,
      color: "white",
      font: "bold 11px/16px system-ui, sans-serif",
      textIndent: "4px",
      cursor: "pointer",
    });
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
