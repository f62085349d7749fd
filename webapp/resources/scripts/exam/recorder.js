import { WAV_HEADER_BYTES, wavFile } from "./wav.js";

const PROBLEMS = {
  NotAllowedError: "The browser may not use the microphone. Allow it beside the address bar, and try again.",
  NotFoundError: "No microphone or stethoscope was found. Plug one in, and try again.",
  OverconstrainedError: "The chosen microphone is no longer there. Plug it in, or reload the page.",
  NotReadableError: "Another program is using the microphone.",
};

/** Records plain samples. The browser's speech processing and its codecs would both erase lung sounds. */
export class Recorder {
  #stream;
  #context;
  #blocks = [];

  /** `onEnd` is called when the limit is reached or the device is unplugged. */
  static async start(deviceId, limits, listeners) {
    if (!navigator.mediaDevices) {
      throw new Error("Browsers allow recording only over HTTPS or on this computer's own address.");
    }
    const audio = { noiseSuppression: false, echoCancellation: false, autoGainControl: false };
    const stream = await navigator.mediaDevices
      .getUserMedia({ audio: deviceId ? { ...audio, deviceId: { exact: deviceId } } : audio })
      .catch((error) => Promise.reject(new Error(PROBLEMS[error.name] ?? error.message)));
    const context = new AudioContext();
    await context.audioWorklet.addModule(new URL("tap-worklet.js", import.meta.url));
    return new Recorder(stream, context, limits, listeners);
  }

  constructor(stream, context, { mostBytes, mostSeconds }, { onLevel, onEnd }) {
    this.#stream = stream;
    this.#context = context;
    const mostSamples = Math.min((mostBytes - WAV_HEADER_BYTES) / 2, mostSeconds * context.sampleRate);
    const tap = new AudioWorkletNode(context, "tap", { numberOfOutputs: 0 });
    tap.port.onmessage = ({ data: block }) => {
      if (!stream.active) {
        return;
      }
      const samples = this.#blocks.push(block) * block.length;
      const peak = block.reduce((highest, sample) => Math.max(highest, Math.abs(sample)), 1);
      onLevel(20 * Math.log10(peak / 32768), samples / context.sampleRate);
      if (samples + block.length > mostSamples) {
        onEnd();
      }
    };
    stream.getAudioTracks()[0].onended = onEnd;
    context.createMediaStreamSource(stream).connect(tap);
  }

  get deviceId() {
    return this.#stream.getAudioTracks()[0].getSettings().deviceId;
  }

  /** Returns what was recorded, as a WAV file. */
  stop() {
    this.#stream.getTracks().forEach((track) => track.stop());
    this.#context.close();
    return wavFile(this.#blocks, this.#context.sampleRate);
  }
}

/** Offers the choice when there is one. Browsers name the devices only once recording has been allowed. */
export async function listMicrophones(select, current) {
  const inputs = (await navigator.mediaDevices.enumerateDevices()).filter(({ kind }) => kind === "audioinput");
  select.replaceChildren(
    ...inputs.map(({ label, deviceId }) => new Option(label, deviceId, false, deviceId === current)),
  );
  select.parentElement.hidden = inputs.length < 2;
}
