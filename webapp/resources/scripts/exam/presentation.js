/** The form for the complaint and the vital signs. The server draws it anew at each save, so it is looked up each time. */
export class PresentationForm {
  constructor() {
    document.addEventListener("input", ({ target }) => target.closest("#presentation")?.classList.add("unsaved"));
  }

  get unsaved() {
    return document.querySelector("#presentation.unsaved") !== null;
  }

  /** Whether drawing the form anew could lose what is being typed. */
  get editing() {
    return this.unsaved || document.activeElement.matches("#presentation input");
  }

  warn(textContent) {
    const reminder = Object.assign(document.getElementById("presentation-reminder"), { textContent, hidden: false });
    reminder.closest("details").open = true;
    reminder.scrollIntoView({ block: "center" });
  }
}
