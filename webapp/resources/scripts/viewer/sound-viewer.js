import { requestAfterOutage } from "../outage.js";
import { Display } from "./display.js";
import { onDrag } from "./drag.js";
import { EventMarks } from "./event-marks.js";
import { actionFor } from "./keys.js";
import { ListeningChain } from "./listening-chain.js";
import { drawSegments } from "./segment-marks.js";
import { Spectrogram } from "./spectrogram.js";
import { TEMPLATE } from "./template.js";
import { clock } from "./time.js";
import { Timeline } from "./timeline.js";
import { Waveform } from "./waveform.js";

/** A heart is first shown at so many pixels a second, at which its beats can be read. */
const BEAT_PIXELS_PER_SECOND = 130;

const WAVEFORM_HEIGHT = 96;

/**
 * The one viewer: <sound-viewer source='{"id", "rate", "hertz", "events", "segments"}'>. It fires "ready" when a recording
 * can be played, "ended" when it has been played to its end, and "view" after a scroll or zoom. An editor can build on its
 * `timeline`. Viewers with the same `scale-group` attribute draw their waveforms at one scale, the largest that any needs.
 */
class SoundViewer extends HTMLElement {
  static observedAttributes = ["source"];

  timeline;
  #source;
  /** One for all recordings: Safari lets an element play without a tap only after it has played with one. */
  #audio = new Audio();
  #loading;
  #chain;
  #spectrogram;
  #waveform;
  #display;
  #marks;

  #actions = {
    play: () => this.#listen().playOrPause(),
    back: () => this.#skip(-1),
    forward: () => this.#skip(1),
    rewind: () => this.timeline.seek(0),
    zoomIn: () => this.timeline.zoomBy(2),
    zoomOut: () => this.timeline.zoomBy(0.5),
    fit: () => this.timeline.zoomBy(0),
    nextEvent: () => this.#marks.step(1),
    previousEvent: () => this.#marks.step(-1),
    selectFrom: () => this.timeline.select(this.timeline.time, this.timeline.selection?.end ?? this.timeline.duration),
    selectTo: () => this.timeline.select(this.timeline.selection?.start ?? 0, this.timeline.time),
    clearSelection: () => this.timeline.clearSelection(),
    loop: () => (this.timeline.looping = !this.timeline.looping),
    louder: () => this.#control("gain").stepUp(),
    softer: () => this.#control("gain").stepDown(),
    nextSpeed: () => this.#cycle(this.#control("speed")),
    nextFilter: () => this.#cycle(this.#control("filter")),
    resetDisplay: () => {
      this.#display.reset();
      this.#changeDisplay();
    },
  };

  connectedCallback() {
    if (!this.firstElementChild) {
      this.#build();
    }
    this.attributeChangedCallback();
  }

  disconnectedCallback() {
    this.#close();
  }

  attributeChangedCallback() {
    if (!this.isConnected || !this.firstElementChild) {
      return;
    }
    const source = JSON.parse(this.getAttribute("source"));
    if (source?.id === this.#source?.id) {
      this.#source = source;
      if (this.ready) {
        this.#showMarks();
      }
    } else {
      this.#close();
      this.#source = source;
      if (source) {
        this.#open(source);
      }
    }
  }

  get ready() {
    return this.#marks !== undefined;
  }

  playFromStart() {
    this.play({ start: 0, end: Infinity });
  }

  /** Plays from `start` to `end` seconds, through the filter and gain. */
  play(stretch) {
    this.#listen().playStretch(stretch);
  }

  /** For judging an edge: plays a short stretch once, at its own speed and without moving the cursor. */
  playExactly(stretch) {
    this.#listen().wave.pause();
    this.#chain.playExactly(this.timeline.wave.getDecodedData(), stretch);
  }

  /** The time under a pointer, anywhere above or below the plots. */
  timeAt({ clientX }) {
    const { left, width } = this.#part(".spectrogram").getBoundingClientRect();
    const { from, to } = this.timeline.view;
    return from + ((clientX - left) / width) * (to - from);
  }

  focus() {
    this.#part(".viewer-plots").focus({ preventScroll: true });
  }

  pause() {
    this.timeline?.wave.pause();
  }

  /** Carries out the action of a key, if it has one. */
  press(event) {
    const action = actionFor(event);
    if (action && this.ready) {
      event.preventDefault();
      this.#act(action);
    }
  }

  #build() {
    this.innerHTML = TEMPLATE;
    this.setAttribute("role", "group");
    this.addEventListener("click", (event) => this.#act(event.target.dataset.action));
    this.addEventListener("keydown", (event) => this.press(event));
    this.addEventListener("input", () => this.#applySettings());
    this.#part(".viewer-display").oninput = () => this.#source && this.#changeDisplay();
    this.#part(".spectrogram").onclick = (event) => this.ready && this.timeline.seek(this.timeAt(event));
    this.#selectByDragOn(this.#part(".spectrogram"));
    new ResizeObserver(() => this.ready && this.#showView()).observe(this.#part(".spectrogram canvas"));
    this.#part(".viewer-plots").addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
  }

  async #open(source) {
    const { id, rate } = source;
    this.#part(".clock").textContent = "Loading…";
    this.#display = new Display(this.#part(".viewer-display"), source);
    const timeline = (this.timeline = new Timeline(this.#part(".waveform"), this.#audio, rate));
    this.#showDisplay();
    this.#spectrogram = new Spectrogram(this.#part(".spectrogram canvas"), id, (error) => this.#fail(error));
    const { signal } = (this.#loading = new AbortController());
    try {
      const sound = await (
        await requestAfterOutage(`sounds/${id}/audio`, { signal }, (error) => this.#fail(error))
      ).blob();
      if (this.timeline === timeline) {
        await timeline.wave.loadBlob(sound);
      }
      if (this.timeline === timeline) {
        this.#start(timeline);
      }
    } catch (error) {
      if (this.timeline === timeline) {
        this.#fail(error);
      }
    }
  }

  #start(timeline) {
    this.#waveform = new Waveform(this.#part(".waveform > canvas"), timeline.wave.getDecodedData());
    this.#marks = new EventMarks(timeline, this.#part(".viewer-events"), (part) => this.play(part));
    this.#showMarks();
    this.#selectByDragOn(timeline.wave.getWrapper());
    ["scroll", "redraw"].forEach((name) => timeline.wave.on(name, () => this.#showView()));
    ["timeupdate", "play", "pause"].forEach((name) => timeline.wave.on(name, () => this.#showTime()));
    timeline.wave.on("play", () => document.querySelectorAll("sound-viewer").forEach((v) => v !== this && v.pause()));
    timeline.wave.on("finish", () => timeline.looping || this.dispatchEvent(new Event("ended")));
    this.#part("[data-action=play]").disabled = false;
    this.#applySettings();
    this.#showView();
    this.dispatchEvent(new Event("ready"));
  }

  #showMarks() {
    const { events, segments = [] } = this.#source;
    const lane = this.#part(".segments");
    const firstBeats = lane.hidden && segments.some(({ label }) => label === "s1");
    this.#marks.show(events);
    lane.hidden = segments.length === 0;
    if (firstBeats && !this.timeline.wave.isPlaying()) {
      const { from, to } = this.timeline.view;
      this.timeline.zoomBy(Math.max(1, (BEAT_PIXELS_PER_SECOND * (to - from)) / lane.clientWidth));
    }
    this.#showView();
  }

  /** The selection itself and the marks on the waveform look after their own presses. */
  #selectByDragOn(surface) {
    onDrag(
      surface,
      this,
      ({ target }, from) => !target.closest("[part~=region]") && { drag: this.timeline.selectingFrom(from) },
    );
  }

  #close() {
    // Stops it, and ends its loading before wavesurfer.js withdraws the sound's address.
    this.#audio.removeAttribute("src");
    this.#audio.load();
    this.#loading?.abort();
    this.#spectrogram?.close();
    this.#waveform?.close();
    this.#chain?.stopExcerpt();
    this.timeline?.wave.destroy();
    this.timeline = this.#source = this.#marks = this.#spectrogram = this.#waveform = undefined;
    this.#drawWaveforms();
    this.#part(".viewer-events").replaceChildren();
    this.#part(".segments").hidden = true;
    this.#part("[role=alert]").hidden = true;
    Object.assign(this.#part("[data-action=play]"), { disabled: true, textContent: "Play" });
  }

  #act(name) {
    if (name && this.ready) {
      this.#actions[name]();
      this.#applySettings();
    }
  }

  /** Browsers allow sound only after a click or a key, so the chain is made at the first play. */
  #listen() {
    this.#chain ??= new ListeningChain(this.#audio);
    this.#chain.resume();
    this.#applySettings();
    return this.timeline;
  }

  #applySettings() {
    const decibels = this.#control("gain").valueAsNumber;
    this.#part(".gain").textContent = `${decibels > 0 ? "+" : ""}${decibels} dB`;
    this.#part("[data-action=loop]").setAttribute("aria-pressed", String(this.timeline?.looping ?? false));
    this.timeline?.wave.setPlaybackRate(Number(this.#control("speed").value), true);
    this.#chain?.set(this.#control("filter").value, decibels);
  }

  #changeDisplay() {
    this.#display.remember();
    this.#showDisplay();
    if (this.ready) {
      this.#showView();
    }
  }

  #showDisplay() {
    const { low, high, tall } = this.#display.settings;
    this.#label(".hertz", [`${high} Hz`, (low + high) / 2, low]);
    this.#part(".viewer-plots").classList.toggle("tall", tall);
    const height = tall ? 2 * WAVEFORM_HEIGHT : WAVEFORM_HEIGHT;
    this.style.setProperty("--waveform-height", `${height}px`);
    if (this.timeline.wave.options.height !== height) {
      this.timeline.wave.setOptions({ height });
    }
  }

  #drawWaveforms() {
    const group = this.getAttribute("scale-group");
    const viewers = [...document.querySelectorAll("sound-viewer")].filter(
      (viewer) =>
        #waveform in viewer &&
        viewer.#waveform &&
        (group ? viewer.getAttribute("scale-group") === group : viewer === this),
    );
    const scale = Math.max(...viewers.map((viewer) => viewer.#waveform.scale));
    for (const viewer of viewers) {
      viewer.#waveform.draw(scale);
      viewer.#label(".amplitude", [scale, 0, `−${scale}`]);
    }
  }

  #showView() {
    const { view } = this.timeline;
    if (view.to > view.from) {
      this.#spectrogram.show(view, this.#display.settings);
      this.#waveform.measure(view);
      this.#drawWaveforms();
      drawSegments(this.#part(".segments"), this.#source.segments ?? [], view);
      this.dispatchEvent(new Event("view"));
    }
    this.#showTime();
  }

  #showTime() {
    const { time, duration, view, wave } = this.timeline;
    this.#part(".cursor").style.left = `${(100 * (time - view.from)) / (view.to - view.from)}%`;
    this.#part(".clock").textContent = `${clock(time, 2)} / ${clock(duration, 1)}`;
    this.#part("[data-action=play]").textContent = wave.isPlaying() ? "Pause" : "Play";
  }

  #wheel(event) {
    if (event.ctrlKey && this.ready) {
      event.preventDefault();
      this.timeline.zoomBy(event.deltaY < 0 ? 1.3 : 1 / 1.3, this.timeAt(event));
    }
  }

  #skip(direction) {
    const { time, view } = this.timeline;
    this.timeline.seek(time + (direction * (view.to - view.from)) / 20);
  }

  #cycle(select) {
    select.selectedIndex = (select.selectedIndex + 1) % select.length;
  }

  #label(axis, texts) {
    const labels = texts.map((textContent) => Object.assign(document.createElement("span"), { textContent }));
    this.#part(axis).replaceChildren(...labels);
  }

  /** Without an error, the last one is taken back. */
  #fail(error) {
    const textContent = error ? `The sound cannot be shown. ${error.message}` : "";
    Object.assign(this.#part("[role=alert]"), { hidden: !error, textContent });
  }

  #control(name) {
    return this.#part(`[name=${name}]`);
  }

  #part(selector) {
    return this.querySelector(selector);
  }
}

customElements.define("sound-viewer", SoundViewer);
