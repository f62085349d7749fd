import { enter } from "../fields.js";

/** What the review's buttons and boxes do without the server. */
export function enableReviewControls(form, viewer) {
  const played = notePlays(form.elements["review:played"], viewer);
  form.addEventListener("input", ({ target }) => untickContradictions(target));
  form.addEventListener("click", ({ target }) => {
    if (target.dataset.accept) {
      acceptSuggestions(form, played);
    } else if (target.dataset.more) {
      unfold(target.closest(".chips"));
    }
  });
}

/** "Normal" and "Not interpretable" go with no other finding. */
function untickContradictions(box) {
  const others = box.checked ? (box.closest(".findings")?.querySelectorAll("input:checked") ?? []) : [];
  for (const other of others) {
    if (other !== box && [box, other].some((each) => each.dataset.alone === "true")) {
      enter(other, false);
    }
  }
}

/** Leaves the lines on which the physician has chosen something. Not detected is not normal, so that takes listening. */
function acceptSuggestions(form, played) {
  const boxes = [...form.querySelectorAll(".findings:not(:has(input:checked)) [data-suggested=true]")];
  const accepted = boxes.filter(
    (box) => !box.dataset.field.endsWith(" NORMAL") || played.has(box.closest(".findings").dataset.recording),
  );
  accepted.forEach((box) => enter(box, true));
  document.getElementById("unheard").hidden = accepted.length === boxes.length;
}

function unfold(chips) {
  chips.classList.add("unfolded");
  chips.querySelector(".rare input").focus();
}

/** The sign dialog lists the recordings that are not in this field. */
function notePlays(field, viewer) {
  const played = new Set();
  viewer.addEventListener("ready", () => {
    const { id } = JSON.parse(viewer.getAttribute("source"));
    viewer.timeline.wave.on("play", () => (field.value = [...played.add(id)].join(" ")));
  });
  return played;
}
