import { poll } from "./poll.js";

const links = [...document.querySelectorAll("[data-count]")];

/** Brings the navigation's counts up to date at once. */
export const recount = poll("counts", (counts) => {
  for (const link of links.filter(({ dataset }) => dataset.value !== String(counts[dataset.count]))) {
    link.dataset.value = link.firstElementChild.textContent = counts[link.dataset.count];
    // A list is not redrawn unasked: a row that moves under the pointer opens the wrong patient.
    document.getElementById("list-changed")?.removeAttribute("hidden");
  }
});
