import { Microphones } from "./microphones.js";
import { TakePanel } from "./take-panel.js";
import { Uploads } from "./uploads.js";

const REMEMBERED_DEVICE = "auscult.device";

/** Time to move the chest piece to the next position. */
const COUNTDOWN_SECONDS = 5;

const DOUBLE_TAP_MILLISECONDS = 500;

const part = (id) => document.getElementById(id);

/** The "Record or upload" panel. It records one position, or steps through those of a protocol. */
export class Capture {
  #panel;
  #limits;
  #page;
  #uploads;
  #microphones = new Microphones((problem) => this.#say("capture-problem", problem));
  #take = new TakePanel((warning) => this.#show(warning));
  #site = part("capture-site");
  #protocol = part("protocol");
  #device = part("capture-device");

  /** The positions of the chosen protocol; none while single positions are recorded. */
  #steps = [];
  #starting = false;
  #shown;
  #settling;

  /** @param page has `onFiled(recording)`, `onNotFiled()`, `onAimed(site)` and `recordedSites()` */
  constructor(panel, page) {
    const { exam, mostBytes, mostSeconds, secondsPerSite } = panel.dataset;
    this.#panel = panel;
    this.#page = page;
    this.#limits = { mostBytes: Number(mostBytes), mostSeconds: Number(mostSeconds), perSite: Number(secondsPerSite) };
    this.#uploads = new Uploads(panel, {
      exam,
      mostBytes: this.#limits.mostBytes,
      sites: this.#site,
      takeChosenSite: () => this.#takeChosenSite(),
      details: () => ({ device: this.#device.value, tag: part("capture-tag").value }),
      onFiled: page.onFiled,
      onNotFiled: page.onNotFiled,
      onAllSent: () => this.#busy || this.#say("capture-reminder", ""),
    });
    this.#device.value = localStorage.getItem(REMEMBERED_DEVICE) ?? "";
    this.#device.oninput = () => localStorage.setItem(REMEMBERED_DEVICE, this.#device.value);
    this.#protocol.value = this.#site.value = "";
    this.#protocol.onchange = () => this.#chooseProtocol();
    this.#site.onchange = () => this.aimAt(this.#site.value);
    part("record").onclick = part("retake").onclick = () => this.#record();
    part("stop").onclick = () => this.#take.stop();
    part("pause").onclick = part("discard").onclick = () => this.#take.clear();
    part("keep").onclick = () => this.#keep();
    part("skip").onclick = () => this.#advance(this.#take.state === "counting");
    panel.firstElementChild.onclick = (event) => this.#busy && panel.open && event.preventDefault();
    panel.open = page.recordedSites().length === 0;
    // On a phone, opening it puts the map and this panel above the player.
    panel.firstElementChild.addEventListener("click", () =>
      setTimeout(() => panel.scrollIntoView({ block: "nearest" })),
    );
  }

  get unsaved() {
    return this.#busy || this.#uploads.unsent;
  }

  get #busy() {
    return this.#starting || this.#take.state !== "idle";
  }

  /** Makes the position the next to be recorded. One outside the protocol ends the protocol. */
  aimAt(site) {
    if (this.#busy) {
      return;
    }
    if (!this.#steps.includes(site)) {
      [this.#steps, this.#protocol.value] = [[], ""];
    }
    this.#site.value = site;
    this.#page.onAimed(site);
    this.#say("capture-news", "");
    this.#show("");
  }

  open() {
    this.#panel.open = true;
  }

  warn(problem) {
    this.open();
    this.#say("capture-reminder", problem);
    part("capture-reminder").scrollIntoView({ block: "center" });
  }

  #chooseProtocol() {
    const { value } = this.#protocol;
    this.#steps = value === "again" ? this.#page.recordedSites() : value.split(" ").filter(Boolean);
    this.aimAt(this.#steps[0] ?? "");
    if (value === "again" && this.#steps.length === 0) {
      this.#say("capture-problem", "Nothing has been recorded in this exam yet.");
    }
  }

  /** A position that was clicked stands for the next file only. A protocol's position was not clicked. */
  #takeChosenSite() {
    const site = this.#busy || this.#steps.length > 0 ? "" : this.#site.value;
    if (site) {
      this.aimAt("");
    }
    return site;
  }

  async #record() {
    const site = this.#site.value;
    if (this.#starting) {
      return;
    }
    if (!site) {
      return this.#say("capture-problem", "Choose a protocol, or a position on the chest or in the list.");
    }
    const { mostBytes, mostSeconds, perSite } = this.#limits;
    const timed = this.#steps.length > 0;
    const timing = {
      timed,
      mostBytes,
      countdown: timed ? COUNTDOWN_SECONDS : 0,
      seconds: timed ? perSite : mostSeconds,
    };
    const step = timed ? ` (${this.#steps.indexOf(site) + 1} of ${this.#steps.length})` : "";
    this.#starting = true;
    this.#say("capture-news", "");
    try {
      await this.#take.record(await this.#microphones.open(), site, this.#site.selectedOptions[0].text + step, timing);
    } catch (error) {
      this.#say("capture-problem", error.message);
    } finally {
      this.#starting = false;
    }
  }

  #keep() {
    this.#uploads.sendTake(this.#take.file, this.#site.value);
    this.#advance(true);
  }

  #advance(recording) {
    const guided = this.#steps.length > 0;
    const next = this.#steps[this.#steps.indexOf(this.#site.value) + 1];
    this.#take.clear();
    this.aimAt(next ?? "");
    if (next && recording) {
      this.#record();
    } else if (guided && !next) {
      this.#say("capture-news", "That was the protocol's last position.");
    }
  }

  #show(warning) {
    const { state } = this.#take;
    for (const element of this.#panel.querySelectorAll("[data-in]")) {
      const applies = element.id !== "skip" || this.#steps.length > 0;
      element.hidden = !applies || !element.dataset.in.includes(state);
    }
    this.#say("capture-problem", warning);
    if (state !== (this.#shown ?? "idle")) {
      this.#shown = state;
      this.#ignoreSecondTap();
      if (state !== "checking") {
        this.#say("capture-reminder", "");
      }
      // The button that was pressed is gone, and the focus would fall back to the page.
      part(state === "idle" ? "record" : "take").focus({ preventScroll: true });
      // On a phone, the map shows where to go next, if it fits above the buttons.
      document
        .querySelectorAll(".chest-window, .capture-actions")
        .forEach((it) => it.scrollIntoView({ block: "nearest" }));
    }
  }

  /** Another button has taken the place of the one that was tapped. */
  #ignoreSecondTap() {
    const buttons = this.#panel.querySelector(".capture-actions");
    buttons.classList.add("settling");
    clearTimeout(this.#settling);
    this.#settling = setTimeout(() => buttons.classList.remove("settling"), DOUBLE_TAP_MILLISECONDS);
  }

  #say(id, textContent) {
    if (part(id).textContent !== textContent) {
      Object.assign(part(id), { textContent, hidden: !textContent });
    }
  }
}
