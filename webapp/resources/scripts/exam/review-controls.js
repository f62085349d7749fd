import { enter } from "../fields.js";

/** What the review's buttons and boxes do without the server. */
export function enableReviewControls(form, viewer) {
  form.addEventListener("input", ({ target }) => untickContradictions(target));
  form.addEventListener("click", ({ target }) => {
    if (target.dataset.accept) {
      acceptSuggestions(form);
    } else if (target.dataset.more) {
      unfold(target.closest(".chips"));
    }
  });
  notePlays(form.elements["review:played"], viewer);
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

/** Leaves the lines on which the physician has chosen something. */
function acceptSuggestions(form) {
  for (const box of form.querySelectorAll(".findings:not(:has(input:checked)) [data-suggested=true]")) {
    enter(box, true);
  }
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
}
