import { post } from "../api.js";
import { Recorder } from "./recorder.js";

const part = (id) => document.getElementById(id);

/** One take, from the countdown until it is kept or dropped. Until then it exists only in this page. */
export class TakePanel {
  #onState;
  #recorder;
  #site;
  #audio = part("take-audio");

  /** "idle", "counting", "recording" or "checking". */
  state = "idle";
  file;

  constructor(onState) {
    this.#onState = onState;
  }

  /** @param timing as for the recorder, with `timed` if the take is meant to run until its end */
  async record(stream, site, title, timing) {
    document.querySelectorAll("sound-viewer").forEach((viewer) => viewer.pause());
    const recorder = await Recorder.start(stream, timing, {
      onProgress: (decibels, seconds) => this.#showProgress(decibels, seconds, timing),
      onEnd: () => this.stop(),
    });
    this.#release();
    [this.#recorder, this.#site] = [recorder, site];
    part("take-site").textContent = title;
    part("take-microphone").textContent = `Microphone: ${recorder.microphone}`;
    this.#showProgress(-Infinity, -timing.countdown, timing);
  }

  /** Ends the recording, and offers it to be heard while the server checks it. */
  async stop() {
    const { warning } = this.#recorder;
    const file = (this.file = new File([this.#recorder.stop()], `${this.#site}.wav`));
    this.#recorder = undefined;
    this.#audio.src = URL.createObjectURL(new Blob([file], { type: "audio/wav" }));
    this.#showVerdict("Checking the signal…");
    this.#become("checking", warning);
    const verdict = await check(file, this.#site);
    if (this.file === file) {
      this.#showVerdict(verdict.text, verdict.poor);
    }
  }

  clear() {
    this.#release();
    this.#become("idle", "");
  }

  #release() {
    this.#recorder?.stop();
    URL.revokeObjectURL(this.#audio.src);
    this.#audio.removeAttribute("src");
    this.#audio.load();
    this.#recorder = this.file = undefined;
  }

  #showProgress(decibels, elapsed, { seconds, timed }) {
    const [meter, remark] = part("level").children;
    meter.value = Math.max(meter.min, decibels);
    remark.textContent = decibels > meter.high ? "Too loud" : decibels < meter.low ? "Very quiet" : "Level is good";
    const progress = timed ? `${Math.ceil(seconds - elapsed)} s left` : `${Math.floor(elapsed)} s`;
    part("take-clock").textContent = elapsed < 0 ? `Starts in ${Math.ceil(-elapsed)}` : `Recording, ${progress}`;
    this.#become(elapsed < 0 ? "counting" : "recording", this.#recorder.warning);
  }

  /** A poor take makes "Record again" the obvious choice. */
  #showVerdict(textContent, poor = false) {
    Object.assign(part("take-verdict"), { textContent, className: poor ? "notice warn" : "" });
    part("keep").textContent = poor ? "Keep anyway" : "Keep";
    part("keep").classList.toggle("quiet", poor);
    part("retake").classList.toggle("quiet", !poor);
  }

  #become(state, warning) {
    this.state = state;
    this.#onState(warning);
  }
}

async function check(file, site) {
  const form = new FormData();
  form.append("file", file);
  try {
    const { retake, advice, warnings } = await post(`signal-check?site=${site}`, form);
    return { text: [advice, ...warnings].join(" "), poor: retake };
  } catch (error) {
    return { text: `The signal could not be checked. ${error.message}`, poor: error.final };
  }
}
