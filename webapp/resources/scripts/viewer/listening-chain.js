import { declareAudio } from "../audio-session.js";

/** Pass bands in hertz, after the modes of electronic stethoscopes. */
const BANDS = { bell: [20, 200], diaphragm: [100, 1000] };

/** Filter and gain between an audio element and the speakers. They change what is heard, never what is stored. */
export class ListeningChain {
  #context = new AudioContext();
  #input = new GainNode(this.#context);
  #excerpt;
  #highPass = new BiquadFilterNode(this.#context, { type: "highpass", Q: -3 });
  #lowPass = new BiquadFilterNode(this.#context, { type: "lowpass", Q: -3 });
  #gain = new GainNode(this.#context);

  constructor(audio) {
    this.#context.createMediaElementSource(audio).connect(this.#input);
    this.#highPass.connect(this.#lowPass).connect(this.#gain).connect(this.#context.destination);
  }

  set(filter, decibels) {
    const band = BANDS[filter];
    if (band) {
      [this.#highPass.frequency.value, this.#lowPass.frequency.value] = band;
    }
    this.#input.disconnect();
    this.#input.connect(band ? this.#highPass : this.#gain);
    this.#gain.gain.value = 10 ** (decibels / 20);
  }

  /** Before each play. An iPhone's silent switch mutes Web Audio unless the page declares playback. */
  resume() {
    declareAudio("playback");
    this.#context.resume();
  }

  /** Plays a stretch of decoded sound to the sample, where an audio element stops a frame or two late. */
  playExactly(buffer, { start, end }) {
    this.stopExcerpt();
    this.#excerpt = new AudioBufferSourceNode(this.#context, { buffer });
    this.#excerpt.connect(this.#input);
    this.#excerpt.start(0, start, end - start);
  }

  stopExcerpt() {
    this.#excerpt?.stop();
  }
}
