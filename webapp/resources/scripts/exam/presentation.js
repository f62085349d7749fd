/** The form for the complaint and the vital signs. The server draws it anew at each save, so it is looked up each time. */
export class PresentationForm {
  constructor() {
    document.addEventListener("input", ({ target }) => {
      target.closest("#presentation")?.classList.add("unsaved");
      judgeSigns();
    });
    window.jQuery(document).on("pfAjaxComplete", judgeSigns);
    judgeSigns();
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

/** Marks what is typed by the server's limits for the age, of which the dangerous ones come first. */
function judgeSigns() {
  const fields = document.querySelector("[data-limits]");
  if (!fields) {
    return;
  }
  const limits = JSON.parse(fields.dataset.limits);
  for (const input of fields.querySelectorAll("[data-sign]")) {
    const typed = Number(input.value.trim().replace(",", ".") || NaN);
    const crossed = limits.find(
      ({ sign, high, value }) => sign === input.dataset.sign && (high ? typed >= value : typed < value),
    );
    const verdict = crossed ? `${crossed.level === "dangerous" ? "very " : ""}${crossed.high ? "high" : "low"}` : "";
    Object.assign(input.parentElement.dataset, { level: crossed?.level ?? "", verdict });
  }
  document.getElementById("danger").hidden = !document.querySelector(
    "#presentation.unsaved :is([data-level=dangerous], .danger-signs :checked)",
  );
}
