/** Shows one of the exam's recordings at a time. The server renders them all, so a change needs no round trip. */
export class Takes {
  #viewer;
  #playAll = document.getElementById("play-all");
  #chosen = new URLSearchParams(location.search).get("take");
  #onChosen;
  #expected;
  #playingAll = false;
  #playWhenReady = false;
  #next = document.getElementById("next");

  /** `onChosen` is told the position of each recording that the user turns to. */
  constructor(viewer, onChosen) {
    this.#viewer = viewer;
    this.#onChosen = onChosen;
    this.#playAll.onclick = () => (this.#playingAll ? this.#stop() : this.#start());
    this.#next?.addEventListener("click", () => this.#step());
    viewer.addEventListener("ready", () => {
      if (this.#playingAll || this.#playWhenReady) {
        viewer.playFromStart();
      }
      this.#playWhenReady = false;
    });
    viewer.addEventListener("ended", () => this.#playingAll && this.#playNext());
    document.addEventListener("keydown", (event) => {
      // Elsewhere the arrows scroll the page, as usual.
      const free = event.target === document.body && !/^Arrow(Up|Down)/.test(event.key);
      if (free) {
        viewer.press(event);
      }
    });
    this.#turnTo(this.#chosen);
  }

  /** Each position once, in the order of the list. */
  get sites() {
    return [...new Set(this.#all().map((take) => take.dataset.position))];
  }

  choose(id) {
    this.#setPlayingAll(false);
    this.#playWhenReady = false;
    this.#turnTo(id);
    document.getElementById("take-title").scrollIntoView({ block: "nearest" });
    this.#viewer.focus();
  }

  /** Goes round the recordings of a position, if it has any. */
  chooseAt(site) {
    const ids = this.#all()
      .filter((take) => take.dataset.position === site)
      .map((take) => take.dataset.id);
    if (ids.length > 0) {
      this.choose(ids[(ids.indexOf(this.#chosen) + 1) % ids.length]);
    }
  }

  /** Chooses a new recording as soon as the page has it. */
  expect(id) {
    this.#expected = id;
  }

  /** To be called whenever the server has redrawn part of the page. */
  refresh() {
    const all = this.#all();
    if (all.some((take) => take.dataset.id === this.#expected)) {
      [this.#chosen, this.#expected] = [this.#expected, undefined];
    }
    const chosen = all.find((take) => take.dataset.id === this.#chosen) ?? all[0];
    const { id, position, title = "Recordings", source = "null" } = chosen?.dataset ?? {};
    this.#chosen = id;
    all.forEach((take) => (take.hidden = take !== chosen));
    document.getElementById("take-title").textContent = title;
    for (const button of document.querySelectorAll("[data-site], [data-choose]")) {
      const current = chosen !== undefined && (button.dataset.choose === id || button.dataset.site === position);
      button.setAttribute("aria-current", String(current));
    }
    this.#playAll.hidden = all.length < 2;
    if (this.#next) {
      Object.assign(this.#next, {
        hidden: all.length < 2,
        textContent: `Next (${all.indexOf(chosen) + 1} of ${all.length})`,
      });
    }
    this.#viewer.hidden = !chosen;
    if (this.#viewer.getAttribute("source") !== source) {
      this.#viewer.setAttribute("source", source);
    }
  }

  #start() {
    this.choose(this.#all()[0].dataset.id);
    this.#setPlayingAll(true);
    if (this.#viewer.ready) {
      this.#viewer.playFromStart();
    }
  }

  /** Plays the next recording, and after the last the first. */
  #step() {
    const ids = this.#all().map((take) => take.dataset.id);
    this.choose(ids[(ids.indexOf(this.#chosen) + 1) % ids.length]);
    this.#playWhenReady = true;
    document.getElementById("listening").scrollIntoView();
  }

  #playNext() {
    const ids = this.#all().map((take) => take.dataset.id);
    const next = ids[ids.indexOf(this.#chosen) + 1];
    this.#setPlayingAll(next !== undefined);
    this.#turnTo(next ?? this.#chosen);
  }

  #turnTo(id) {
    this.#chosen = id;
    this.refresh();
    this.#onChosen(this.#all().find((take) => !take.hidden)?.dataset.position);
  }

  #stop() {
    this.#setPlayingAll(false);
    this.#viewer.pause();
  }

  #setPlayingAll(playing) {
    this.#playingAll = playing;
    this.#playAll.textContent = playing ? "Stop playing all" : "Play all positions";
  }

  #all() {
    return [...document.querySelectorAll(".take")];
  }
}
