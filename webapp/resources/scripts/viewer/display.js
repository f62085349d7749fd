import { Kept } from "../workbench/kept.js";

/** In hertz. The server draws up to a multiple of 125. */
const RANGES = [
  [0, 250],
  [0, 500],
  [0, 1000],
  [0, 2000],
  [0, 4000],
  [0, 8000],
  [100, 1000],
  [200, 2000],
];

/** How the plots are drawn. The browser remembers it for each kind of sound, so that it holds for the next recording. */
export class Display {
  #panel;
  #usual;
  #kept;

  constructor(panel, { rate, hertz }) {
    this.#panel = panel;
    this.#usual = { range: `0–${hertz}`, contrast: "1", boost: "0", height: "normal" };
    this.#kept = new Kept("display", hertz);
    const ranges = RANGES.filter(([, high]) => high <= rate / 2).map((range) => range.join("–"));
    this.#control("range").replaceChildren(...ranges.map((range) => new Option(`${range} Hz`, range)));
    this.#set({ ...this.#usual, ...this.#kept.value });
    panel.open ||= this.#isChanged();
  }

  get settings() {
    const { range, contrast, boost, height } = this.#values();
    const [low, high] = (range || this.#usual.range).split("–").map(Number);
    return { low, high, contrast, boost, tall: height === "tall" };
  }

  remember() {
    this.#kept.value = this.#isChanged() ? this.#values() : null;
  }

  reset() {
    this.#set(this.#usual);
  }

  #isChanged() {
    return JSON.stringify(this.#values()) !== JSON.stringify(this.#usual);
  }

  #values() {
    return Object.fromEntries(Object.keys(this.#usual).map((name) => [name, this.#control(name).value]));
  }

  #set(values) {
    Object.keys(this.#usual).forEach((name) => (this.#control(name).value = values[name]));
  }

  #control(name) {
    return this.#panel.querySelector(`[name=${name}]`);
  }
}
