import { declareAudio } from "../audio-session.js";

const REMEMBERED = "auscult.microphone";

/** Made for speech, it erases lung sounds. */
const PROCESSING = {
  noiseSuppression: "noise suppression",
  echoCancellation: "echo cancelling",
  autoGainControl: "gain control",
  voiceIsolation: "voice isolation",
};

const GONE = "The chosen microphone is not connected. Plug it in, or choose another.";

const PROBLEMS = {
  NotAllowedError: "The browser may not use the microphone. Allow it beside the address bar, and try again.",
  NotFoundError: "No microphone or stethoscope was found. Plug one in, and try again.",
  OverconstrainedError: GONE,
  NotReadableError: "Another program is using the microphone.",
};

/** The choice of microphone, which this browser remembers. Another one is never used in its place. */
export class Microphones {
  #select = document.getElementById("microphone");
  #find = document.getElementById("find-microphones");
  #inputs = [];
  #chosen = JSON.parse(localStorage.getItem(REMEMBERED));

  constructor(onProblem) {
    this.#select.onchange = () => {
      this.#chosen = this.#inputs.find(({ deviceId }) => deviceId === this.#select.value) ?? null;
      localStorage.setItem(REMEMBERED, JSON.stringify(this.#chosen));
      this.#list();
    };
    this.#find.onclick = () => this.#askPermission().catch((error) => onProblem(error.message));
    navigator.mediaDevices?.addEventListener("devicechange", () => this.#list());
    this.#list();
  }

  /** Returns the chosen microphone's stream. */
  async open() {
    await this.#list();
    if (this.#chosen && this.#inputs.length === 0) {
      await this.#askPermission();
    }
    if (this.#chosen && !this.#connected()) {
      throw new Error(GONE);
    }
    const stream = await openStream(this.#connected()?.deviceId);
    this.#list();
    return stream;
  }

  /** Browsers name the devices only once recording has been allowed, and some only while one is open. */
  async #askPermission() {
    const stream = await openStream();
    await this.#list();
    stream.getTracks().forEach((track) => track.stop());
  }

  async #list() {
    const devices = (await navigator.mediaDevices?.enumerateDevices()) ?? [];
    const named = devices.filter(({ kind, label }) => kind === "audioinput" && label);
    if (named.length > 0) {
      this.#inputs = named
        .filter(({ deviceId }) => deviceId !== "default" || named.length === 1)
        .map(({ deviceId, label }) => ({ deviceId, label }));
    }
    const options = this.#inputs.map(({ label, deviceId }) => new Option(label, deviceId));
    if (this.#chosen && !this.#connected()) {
      const remark = this.#inputs.length > 0 ? " (not connected)" : "";
      options.push(new Option(this.#chosen.label + remark, this.#chosen.deviceId));
    }
    this.#select.replaceChildren(new Option("The system's default", ""), ...options);
    this.#select.value = (this.#connected() ?? this.#chosen)?.deviceId ?? "";
    this.#find.hidden = this.#inputs.length > 0;
  }

  /** Some browsers give a device a new id in each session. */
  #connected() {
    const same = (key) => this.#inputs.find((input) => input[key] === this.#chosen?.[key]);
    return same("deviceId") ?? same("label");
  }
}

/** What the browser left on although it was asked not to, in words; or an empty text. */
export function processingWarning(track) {
  const settings = track.getSettings();
  const on = Object.keys(PROCESSING).filter((name) => settings[name]);
  const names = new Intl.ListFormat("en").format(on.map((name) => PROCESSING[name]));
  return names && `The browser left its ${names} on, which can erase lung and heart sounds. Try another browser.`;
}

/** Browsers do not say how a microphone is connected, so this goes by its name. */
export function headsetWarning({ label }) {
  return /bluetooth|hands-?free|airpods|buds\b/i.test(label)
    ? "This looks like a Bluetooth headset, whose speech codec can erase lung and heart sounds. Use a wired microphone."
    : "";
}

async function openStream(deviceId) {
  if (!navigator.mediaDevices) {
    throw new Error("Browsers allow recording only over HTTPS or on this computer's own address.");
  }
  declareAudio("auto");
  const audio = Object.fromEntries(Object.keys(PROCESSING).map((name) => [name, false]));
  return navigator.mediaDevices
    .getUserMedia({ audio: deviceId ? { ...audio, deviceId: { exact: deviceId } } : audio })
    .catch((error) => Promise.reject(new Error(PROBLEMS[error.name] ?? error.message)));
}
