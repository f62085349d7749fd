import "../viewer/sound-viewer.js";
import { Capture } from "./capture.js";
import { ReviewSync } from "./review-sync.js";
import { Takes } from "./takes.js";

const panel = document.getElementById("capture");
const takes = new Takes(document.getElementById("viewer"));
const sync = new ReviewSync(document.getElementById("review"), () => takes.refresh());
const capture =
  panel &&
  new Capture(panel, (recording) => {
    takes.expect(recording.id);
    sync.now();
  });

/** For the page's own buttons, after they have changed something on the server. */
window.syncExam = () => sync.now();

document.addEventListener("click", ({ target }) => {
  const { site, choose } = target.closest("[data-site], [data-choose]")?.dataset ?? {};
  if (site) {
    capture?.aimAt(site);
    takes.chooseAt(site);
  } else if (choose) {
    takes.choose(choose);
  }
});

addEventListener("beforeunload", (event) => {
  if (sync.unsaved || capture?.unsaved) {
    event.preventDefault();
  }
});
