/** Scales come in steps, so that the picture holds still while the view moves a little. */
const STEPS = [1, 1.5, 2, 3, 5, 7, 10];
const SMALLEST_SCALE = 0.001;

/** In a longer view, a sound that fills less than this share of it and is far louder than the rest is cut off. */
const CLICK_SHARE = 0.02;
const CLOSE_UP_SECONDS = 2;

/**
 * The waveform of the stretch in view, from the lowest to the highest sample of each pixel. wavesurfer.js would mirror
 * the magnitude about the axis, which hides the shape of a crackle.
 */
export class Waveform {
  /** The amplitude at the upper edge that suits what is in view. */
  scale = SMALLEST_SCALE;

  #canvas;
  #sound;
  #columns = [];

  constructor(canvas, sound) {
    this.#canvas = canvas;
    this.#sound = sound;
  }

  measure({ from, to }) {
    const samples = this.#sound.getChannelData(0);
    const first = from * this.#sound.sampleRate;
    const length = Math.round(this.#canvas.clientWidth * devicePixelRatio);
    const perPixel = ((to - from) * this.#sound.sampleRate) / length;
    // Up to the next pixel's first sample, so that the line has no gaps.
    this.#columns = Array.from({ length }, (_, x) => extremes(samples, first + x * perPixel, perPixel));
    const peaks = Float32Array.from(this.#columns, ({ low, high }) => Math.max(0, -low, high)).sort();
    const usual = to - from > CLOSE_UP_SECONDS ? peaks[Math.floor(length * (1 - CLICK_SHARE))] : Infinity;
    this.scale = roundedUp(Math.max(SMALLEST_SCALE, Math.min(peaks.at(-1), 2 * usual) || 0));
  }

  /** What is cut off gets a red tip. */
  draw(scale) {
    const height = Math.round(this.#canvas.clientHeight * devicePixelRatio);
    const pen = Object.assign(this.#canvas, { width: this.#columns.length, height }).getContext("2d");
    const y = (sample) => (height / 2) * (1 - sample / scale);
    const tip = 4 * devicePixelRatio;
    pen.fillStyle = "#2c6575";
    this.#columns.forEach(({ low, high }, x) => pen.fillRect(x, y(high) - 0.5, 1, y(low) - y(high) + 1));
    pen.fillStyle = "#a8321f";
    this.#columns.forEach(({ low, high }, x) => {
      pen.fillRect(x - 1, 0, 3, high > scale ? tip : 0);
      pen.fillRect(x - 1, height - tip, 3, low < -scale ? tip : 0);
    });
  }

  close() {
    this.#canvas.width = 0;
  }
}

function extremes(samples, first, count) {
  let [low, high] = [Infinity, -Infinity];
  const last = Math.min(first + count, samples.length - 1);
  for (let i = Math.floor(first); i <= last; i++) {
    low = Math.min(low, samples[i]);
    high = Math.max(high, samples[i]);
  }
  return { low, high };
}

function roundedUp(amplitude) {
  const unit = 10 ** Math.floor(Math.log10(amplitude));
  return Number((unit * (STEPS.find((step) => step * unit >= amplitude) ?? 10)).toPrecision(2));
}
