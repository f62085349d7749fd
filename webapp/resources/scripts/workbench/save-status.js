import { byId } from "./dom.js";

/** Says whether the draft is saved, and lets the user choose when two tabs have changed it. */
export function showSaveStatus(draft, sheet) {
  const show = () => {
    const { failure, rival } = draft;
    byId("saved").textContent = wording(draft);
    byId("unsaved").hidden = !failure || rival !== undefined;
    byId("unsaved-cause").textContent = failure?.message ?? "";
    byId("unsaved-kept").hidden = draft.atRisk || draft.refused;
    byId("unsaved-final").hidden = !draft.refused;
    byId("rival").hidden = rival === undefined;
  };
  byId("keep-mine").onclick = () => draft.overruleRival(sheet.labelling);
  byId("take-theirs").onclick = () => {
    sheet.replace(draft.rival.labelling);
    draft.overruleRival(sheet.labelling);
  };
  addEventListener("beforeunload", (event) => draft.atRisk && event.preventDefault());
  draft.addEventListener("status", show);
  show();
}

function wording({ unsent, failure, worksheet }) {
  if (unsent) {
    return failure ? "Not saved" : "Saving…";
  }
  const draft = worksheet.revision === 0 ? "Not started" : "Draft saved";
  return { draft, submitted: "Submitted", skipped: `Skipped: ${worksheet.skipReason}` }[worksheet.state];
}
