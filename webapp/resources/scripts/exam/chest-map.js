/** Shows the lungs or the heart, and rings the position that is recorded next. The server redraws the map at each change. */
export class ChestMap {
  #exam = document.querySelector(".exam");
  #aimed;

  show(view) {
    this.#exam.dataset.view = view;
    this.refresh();
  }

  /** Turns to the view that has the position. */
  reveal(site) {
    this.show(this.#spots().find((spot) => spot.dataset.site === site)?.dataset.view ?? this.#exam.dataset.view);
  }

  aimAt(site) {
    this.#aimed = site;
    this.reveal(site);
  }

  refresh() {
    this.#spots().forEach((spot) => spot.classList.toggle("aimed", spot.dataset.site === this.#aimed));
    for (const button of this.#exam.querySelectorAll("[data-show]")) {
      button.setAttribute("aria-pressed", String(button.dataset.show === this.#exam.dataset.view));
    }
  }

  #spots() {
    return [...this.#exam.querySelectorAll(".spot")];
  }
}
