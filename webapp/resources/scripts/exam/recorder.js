import { headsetWarning, processingWarning } from "./microphones.js";
import { WAV_HEADER_BYTES, wavFile } from "./wav.js";

const MUTED = "The microphone was muted during this take, by its own switch or by the system.";
const INTERRUPTED = "This take was cut short, because the screen was locked or another app took over.";
const UNPLUGGED = "The microphone was disconnected during this take.";

/** Records one take as plain samples, since a browser's codecs would erase lung sounds. It keeps time by the samples. */
export class Recorder {
  #stream;
  #context;
  #blocks = [];
  #listening = new AbortController();
  /** Keeps the screen on. It is refused when the battery is low. */
  #wakeLock = navigator.wakeLock?.request().catch(() => null);
  #warnings = new Set();

  /**
   * @param timing `countdown` seconds pass before it records, and it ends after `seconds` or at `mostBytes`
   * @param listeners `onProgress` gets the level and the seconds, which are negative in the countdown
   */
  static async start(stream, timing, listeners) {
    const context = new AudioContext();
    try {
      await context.audioWorklet.addModule(new URL("tap-worklet.js", import.meta.url));
    } catch {
      stream.getTracks().forEach((track) => track.stop());
      context.close();
      throw new Error("The recorder could not be loaded. Check the connection, and try again.");
    }
    context.resume();
    return new Recorder(stream, context, timing, listeners);
  }

  constructor(stream, context, { countdown, seconds, mostBytes }, { onProgress, onEnd }) {
    this.#stream = stream;
    this.#context = context;
    const [track] = stream.getAudioTracks();
    const mostSamples = Math.min((mostBytes - WAV_HEADER_BYTES) / 2, seconds * context.sampleRate);
    let samples = -countdown * context.sampleRate;
    const tap = new AudioWorkletNode(context, "tap", { numberOfOutputs: 0 });
    tap.port.onmessage = ({ data: block }) => {
      if (!stream.active) {
        return;
      }
      const [from, to] = [Math.max(0, -samples), mostSamples - samples];
      this.#blocks.push(block.subarray(from, to));
      samples += block.length;
      if (track.muted && samples > 0) {
        this.#warnings.add(MUTED);
      }
      const peak = block.reduce((highest, sample) => Math.max(highest, Math.abs(sample)), 1);
      onProgress(20 * Math.log10(peak / 32768), samples / context.sampleRate);
      if (samples >= mostSamples) {
        onEnd();
      }
    };
    const { signal } = this.#listening;
    const end = (warning) => {
      this.#warnings.add(warning);
      onEnd();
    };
    track.addEventListener("ended", () => end(UNPLUGGED), { signal });
    document.addEventListener("visibilitychange", () => document.hidden && end(INTERRUPTED), { signal });
    context.addEventListener("statechange", () => context.state === "interrupted" && end(INTERRUPTED), { signal });
    this.#warnings.add(processingWarning(track)).add(headsetWarning(track));
    context.createMediaStreamSource(stream).connect(tap);
  }

  get microphone() {
    return this.#stream.getAudioTracks()[0].label;
  }

  /** What may have spoilt the take so far, in words; or an empty text. */
  get warning() {
    return [...this.#warnings].filter(Boolean).join(" ");
  }

  /** Returns what was recorded, as a WAV file. */
  stop() {
    this.#listening.abort();
    this.#wakeLock?.then((lock) => lock?.release());
    this.#stream.getTracks().forEach((track) => track.stop());
    this.#context.close();
    return wavFile(this.#blocks, this.#context.sampleRate);
  }
}
