import WaveSurfer from "../../wavesurfer/dist/wavesurfer.esm.js";
import Regions from "../../wavesurfer/dist/plugins/regions.esm.js";

/** A crackle of 10 ms is then 40 pixels wide, and half an hour is still narrower than a browser can lay out. */
const MOST_PIXELS_PER_SECOND = 4000;

/** One recording's time axis: its zoom, its selection and its playback. */
export class Timeline {
  wave;
  regions = Regions.create();
  selection;
  looping = false;

  /** The stretch that is being played, when it is not the whole. */
  #stretch;
  #stretchEnded = false;

  constructor(container, audio, rate) {
    this.wave = WaveSurfer.create({
      container,
      sampleRate: rate,

      // `Waveform` draws the stretch in view, at a scale that suits it.
      renderFunction: () => {},
      autoCenter: false,
      cursorColor: "#17252e",
      plugins: [this.regions],
    });
    // Given as an option, an element that has played before would have its last sound loaded again.
    this.wave.setMediaElement(audio);
    this.wave.on("interaction", () => (this.#stretch = undefined));
    this.wave.on("timeupdate", (time) => this.wave.isPlaying() && time >= this.#stretch?.end && this.#reachEnd());
    this.wave.on("finish", () => this.#reachEnd());
  }

  get duration() {
    return this.wave.getDuration();
  }

  get time() {
    return this.wave.getCurrentTime();
  }

  /** Whether the recording is playing on, and not just a stretch of it. */
  get isListening() {
    return this.wave.isPlaying() && !this.#stretch;
  }

  /** The seconds at the left and right edges. */
  get view() {
    const perPixel = this.duration / this.wave.getWrapper().clientWidth;
    const from = Math.max(0, this.wave.getScroll()) * perPixel;
    return { from, to: from + this.wave.getWidth() * perPixel };
  }

  /** Keeps the time `around` where it is on the screen. By default that is the cursor, if it is in view. */
  zoomBy(factor, around = this.time) {
    const { from, to } = this.view;
    const fixed = around >= from && around <= to ? around : (from + to) / 2;
    const width = this.wave.getWidth();
    const perSecond = Math.min(MOST_PIXELS_PER_SECOND, (factor * width) / (to - from));
    this.wave.zoom(perSecond * this.duration > width + 1 ? perSecond : 0);
    this.wave.setScroll(this.#pixelAt(fixed) - ((fixed - from) / (to - from)) * width);
  }

  seek(time) {
    const target = Math.max(0, Math.min(this.duration, time));
    this.#stretch = undefined;
    this.#moveTo(target);
    const { from, to } = this.view;
    if (target < from || target > to) {
      this.wave.setScroll(this.#pixelAt(target) - this.wave.getWidth() / 4);
    }
  }

  /** Goes on with a stretch that was paused or is looped. Otherwise plays the selection, or from the cursor on. */
  playOrPause() {
    if (this.wave.isPlaying()) {
      this.wave.pause();
    } else if (this.#stretch && !this.#stretchEnded) {
      this.wave.play();
    } else if (this.#stretch && this.looping) {
      this.playStretch(this.#stretch);
    } else if (this.selection) {
      this.playStretch(this.selection);
    } else {
      this.#stretch = undefined;
      this.wave.play();
    }
  }

  playStretch(stretch) {
    this.seek(stretch.start);
    this.#stretch = stretch;
    this.#stretchEnded = false;
    this.wave.play();
  }

  /** Leaves the cursor alone, so that one can select while listening. */
  select(start, end) {
    if (end > start) {
      this.clearSelection();
      this.selection = this.regions.addRegion({ id: "selection", start, end, color: "rgb(11 85 102 / 14%)" });
      // A press on an edge that hardly moves would count as a click on the waveform, and seek.
      this.selection.on("click", (click) => click.target.matches("[part~=region-handle]") && click.stopPropagation());
    }
  }

  /** What a drag that began at `from` does at each time that it reaches. */
  selectingFrom(from) {
    return (time) => this.select(Math.max(0, Math.min(from, time)), Math.min(this.duration, Math.max(from, time)));
  }

  clearSelection() {
    this.selection?.remove();
    this.selection = this.#stretch = undefined;
  }

  #reachEnd() {
    if (this.looping) {
      this.#moveTo(Math.max(0, this.#stretch?.start ?? 0));
      this.wave.play();
    } else {
      this.#stretchEnded = true;
      this.wave.pause();
      if (this.time > this.#stretch?.end) {
        this.#moveTo(this.#stretch.end);
      }
    }
  }

  /** wavesurfer.js holds back a move that comes during another, and then drops it. */
  #moveTo(time) {
    const audio = this.wave.getMediaElement();
    if (audio.seeking) {
      audio.currentTime = time;
    }
    this.wave.setTime(time);
  }

  #pixelAt(time) {
    return (time / this.duration) * this.wave.getWrapper().clientWidth;
  }
}
