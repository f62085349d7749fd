/** Pass bands in hertz, after the modes of electronic stethoscopes. */
const BANDS = { bell: [20, 200], diaphragm: [100, 1000] };

/** Filter and gain between an audio element and the speakers. They change what is heard, never what is stored. */
export class ListeningChain {
  #context = new AudioContext();
  #source;
  #highPass = new BiquadFilterNode(this.#context, { type: "highpass", Q: -3 });
  #lowPass = new BiquadFilterNode(this.#context, { type: "lowpass", Q: -3 });
  #gain = new GainNode(this.#context);

  constructor(audio) {
    this.#source = this.#context.createMediaElementSource(audio);
    this.#highPass.connect(this.#lowPass).connect(this.#gain).connect(this.#context.destination);
  }

  set(filter, decibels) {
    const band = BANDS[filter];
    if (band) {
      [this.#highPass.frequency.value, this.#lowPass.frequency.value] = band;
    }
    this.#source.disconnect();
    this.#source.connect(band ? this.#highPass : this.#gain);
    this.#gain.gain.value = 10 ** (decibels / 20);
    this.#context.resume();
  }

  close() {
    this.#context.close();
  }
}
