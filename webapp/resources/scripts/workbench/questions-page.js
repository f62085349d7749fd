import "../viewer/sound-viewer.js";
import { Answers } from "./answers.js";
import { attempt, byId } from "./dom.js";

const form = byId("question");

if (form) {
  const answers = new Answers(form.dataset.specialist);
  const send = async () => {
    if (!byId("answer").value.trim()) {
      throw new Error("The answer is missing.");
    }
    await answers.send("It is kept in this browser.");
    location.assign("/specialist/questions?sent");
  };
  const takes = [...form.querySelectorAll("[data-source]")];
  for (const chosen of takes) {
    chosen.onclick = () => {
      takes.forEach((take) => take.setAttribute("aria-pressed", String(take === chosen)));
      form.querySelector("sound-viewer").setAttribute("source", chosen.dataset.source);
      byId("workbench").search = `id=${chosen.dataset.id}`;
    };
  }
  byId("send").onclick = async ({ target }) => {
    target.disabled = true;
    await attempt(send);
    target.disabled = byId("answer").disabled;
  };
}
