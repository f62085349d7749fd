import { recount } from "../counts.js";
import { poll } from "../poll.js";
import "../viewer/sound-viewer.js";
import { Capture } from "./capture.js";
import { ChestMap } from "./chest-map.js";
import { PresentationForm } from "./presentation.js";
import { ReviewSync } from "./review-sync.js";
import { Takes } from "./takes.js";

const PREVIEW_PAUSE = 250;

const panel = document.getElementById("capture");
const map = new ChestMap();
const presentation = new PresentationForm();
const takes = new Takes(document.getElementById("viewer"), (site) => map.reveal(site));
const sync = new ReviewSync(document.getElementById("review"), presentation, () => {
  takes.refresh();
  map.refresh();
});
const capture =
  panel &&
  new Capture(panel, {
    recordedSites: () => takes.sites,
    onAimed: (site) => map.aimAt(site),
    // The cause may be that someone has signed the exam, which the page must then show.
    onNotFiled: () => sync.now(),
    onFiled: (recording) => {
      takes.expect(recording.id);
      sync.now();
    },
  });

const shownProgress = () => document.querySelector("[data-progress]").dataset.progress;

poll(`exams/${document.querySelector(".exam").dataset.id}/progress`, ({ progress }) => {
  if (progress !== shownProgress()) {
    window.syncExam();
  }
});

/** For the page's own buttons, after they have changed something on the server. */
window.syncExam = () => {
  sync.now();
  recount();
};

/** On a phone, the buttons are far from the review's messages. */
window.showRefusal = () => document.getElementById("review:refusal").scrollIntoView({ block: "center" });

document.getElementById("details").onclick = ({ target }) =>
  (target.ariaExpanded = String(target.ariaExpanded !== "true"));

let previewTimer;
document.addEventListener("input", ({ target }) => {
  if (target.closest("#prompt")?.querySelector(".preview")) {
    clearTimeout(previewTimer);
    previewTimer = setTimeout(() => window.previewQuestion(), PREVIEW_PAUSE);
  }
});

document.addEventListener("click", ({ target }) => {
  const { site, choose, show, retake } =
    target.closest("[data-site], [data-choose], [data-show], [data-retake]")?.dataset ?? {};
  if (site) {
    capture?.aimAt(site);
    if (takes.sites.includes(site)) {
      takes.chooseAt(site);
    } else {
      capture?.open();
    }
  } else if (choose) {
    takes.choose(choose);
  } else if (show) {
    map.show(show);
  } else if (retake) {
    capture.aimAt(retake);
    capture.open();
    document.getElementById("record").focus();
  }
});

// Before the button's own handler: an exam that is closed takes nothing more.
document.addEventListener(
  "click",
  (event) => {
    if (event.target.closest(".closes-exam") && (capture?.unsaved || presentation.unsaved)) {
      event.preventDefault();
      event.stopPropagation();
      if (capture.unsaved) {
        capture.warn("A recording is not in the exam yet. Save it or discard it first.");
      } else {
        presentation.warn("These changes are not saved yet. First choose Save or Cancel.");
      }
    }
  },
  { capture: true },
);

addEventListener("beforeunload", (event) => {
  if (sync.unsaved || capture?.unsaved || presentation.unsaved) {
    event.preventDefault();
  }
});
