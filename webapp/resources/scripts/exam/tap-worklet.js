const BLOCK_SAMPLES = 8192;

/** Hands the microphone's samples to the page, mixed to mono, in blocks of 16-bit values. */
class Tap extends AudioWorkletProcessor {
  #block = new Int16Array(BLOCK_SAMPLES);
  #filled = 0;

  process([channels]) {
    for (let i = 0; i < (channels[0]?.length ?? 0); i++) {
      const mean = channels.reduce((sum, channel) => sum + channel[i], 0) / channels.length;
      this.#block[this.#filled++] = Math.round(32767 * Math.max(-1, Math.min(1, mean)));
      if (this.#filled === BLOCK_SAMPLES) {
        this.port.postMessage(this.#block.slice());
        this.#filled = 0;
      }
    }
    return true;
  }
}

registerProcessor("tap", Tap);
