import { byId, element } from "../workbench/dom.js";
import { dayText, fileNameOf, localDay, patientLabel } from "./words.js";

const OLD = 24 * 60 * 60 * 1000;

/** One file of the grid. It is updated in place, so that the focus and what is being typed survive. */
export class Row {
  element = element("tr", { className: "file", role: "row" });
  box = element("input", { type: "checkbox" });
  file;
  #shown = {};
  #play = element("button", { type: "button", className: "button quiet" });
  #notices = element("div");
  #controls = {
    patientId: element("button", { type: "button", className: "value" }),
    site: element("select", { className: "value" }, new Option("Choose…", "")),
    recordedOn: element("input", { type: "date", className: "value", min: "1900-01-01", required: true }),
  };

  /** @param actions `choosePatient(files)`, `set(file, field, value)`, `play(file)` and `remove(files)` */
  constructor(file, actions) {
    const name = fileNameOf(file);
    const label = element("label", { title: `Added by ${file.addedBy}` }, this.box, element("bdi", {}, name));
    const first = element(
      "td",
      { role: "cell" },
      element("div", { className: "name" }, label, this.#play),
      this.#notices,
    );
    this.element.append(first);
    if (file.fault) {
      first.colSpan = 4;
      Object.assign(this.#play, {
        textContent: "Remove",
        ariaLabel: `Remove ${name}`,
        onclick: () => actions.remove([this.file]),
      });
      return;
    }
    const { patientId, site, recordedOn } = this.#controls;
    site.append(...byId("sites").cloneNode(true).children);
    site.ariaLabel = `Position of ${name}`;
    recordedOn.ariaLabel = `Date of ${name}`;
    recordedOn.onfocus = () => (recordedOn.max = localDay(Date.now()));
    this.#play.onclick = () => actions.play(this.file);
    patientId.onclick = () => actions.choosePatient([this.file]);
    site.onchange = () => actions.set(this.file, "site", site.value || null);
    recordedOn.onchange = () => recordedOn.validity.valid && actions.set(this.file, "recordedOn", recordedOn.value);
    recordedOn.onblur = () => (recordedOn.value = this.file.recordedOn ?? "");
    for (const control of Object.values(this.#controls)) {
      this.element.append(element("td", { role: "cell" }, control, element("small")));
    }
  }

  /** @param error why the last thing that was done to this file failed */
  show(file, error) {
    this.file = file;
    const notices = [
      ["error", file.fault],
      ["error", error],
      ...file.warnings.map((warning) => ["warn", warning]),
      [
        "",
        Date.now() - Date.parse(file.addedAt) > OLD && `Waiting since ${dayText(localDay(Date.parse(file.addedAt)))}.`,
      ],
    ].filter(([, text]) => text);
    if (this.#hasChanged("notices", notices)) {
      this.#notices.replaceChildren(
        ...notices.map(([tone, text]) => element("p", { className: `notice ${tone}` }, text)),
      );
    }
    if (file.fault) {
      return;
    }
    for (const [field, control] of Object.entries(this.#controls)) {
      const guessed = file.guessed.includes(field);
      const born = field === "patientId" && file.patient && `Born ${dayText(file.patient.birthDate)}`;
      control.parentElement.className = guessed ? "guessed" : file[field] ? "" : "missing";
      control.nextElementSibling.textContent = [guessed && "Guessed", born].filter(Boolean).join(" · ");
      if (field === "patientId") {
        if (this.#hasChanged(field, file.patient ?? null)) {
          control.replaceChildren(...(file.patient ? patientLabel(file.patient) : ["Choose…"]));
        }
        control.ariaLabel = `Patient of ${fileNameOf(file)}: ${control.textContent}`;
      } else if (this.#hasChanged(field, file[field]) && control.value !== (file[field] ?? "")) {
        control.value = file[field] ?? "";
      }
    }
  }

  /** @param second how far it has been played; undefined while it is not playing */
  showPlayback(second) {
    if (!this.file.fault) {
      const verb = second === undefined ? "Play" : "Stop";
      const whole = Math.round(second ?? this.file.seconds);
      this.#play.textContent = `${verb} ${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, "0")}`;
      this.#play.ariaLabel = `${verb} ${fileNameOf(this.file)}`;
    }
  }

  #hasChanged(part, value) {
    const before = this.#shown[part];
    this.#shown[part] = JSON.stringify(value);
    return before !== this.#shown[part];
  }
}
