import "../viewer/sound-viewer.js";
import { Answers } from "./answers.js";
import { attempt, byId, hint } from "./dom.js";
import { Draft } from "./draft.js";
import { Editor } from "./editor.js";
import { offerFiles } from "./files.js";
import { offerFinishing } from "./finish.js";
import { followKeyboard } from "./keyboard.js";
import { Lanes } from "./lanes.js";
import { showOpinions } from "./opinions.js";
import { showPalette } from "./palette.js";
import { followPointer } from "./pointer.js";
import { offerPrefilling } from "./prefill.js";
import { read } from "./read.js";
import { RecordingForm } from "./recording-form.js";
import { showRegionList } from "./region-list.js";
import { showSaveStatus } from "./save-status.js";
import { Sheet } from "./sheet.js";

const AFTER = { submitted: "Submitted. This is the next recording.", skipped: "Skipped. This is the next recording." };

const viewer = document.querySelector("sound-viewer");
const path = `annotations/${byId("workbench").dataset.recording}`;

async function open() {
  const [work, vocabulary] = await Promise.all([
    read(path),
    read("labels"),
    viewer.ready || new Promise((resolve) => viewer.addEventListener("ready", resolve)),
  ]);
  const labels = new Map(vocabulary.map((label) => [label.slug, label]));
  const draft = new Draft(work);
  const sheet = new Sheet(draft.unsent ?? work.worksheet.labelling);
  const editor = new Editor(sheet, viewer, labels, work.recording.seconds);
  const lanes = new Lanes(viewer, sheet, editor, labels);
  const bench = {
    path,
    viewer,
    labels,
    draft,
    sheet,
    editor,
    lanes,
    form: new RecordingForm(sheet),
    answers: new Answers(work.specialist),
  };
  const refreshOpinions = () => showOpinions(bench, work.specialist);

  sheet.addEventListener("edit", () => draft.save(sheet.labelling));
  showSaveStatus(draft, sheet);
  showPalette(labels, editor);
  showRegionList(bench);
  offerPrefilling(bench, work.suggestions);
  offerFiles(bench);
  offerFinishing(bench, refreshOpinions);
  followPointer(bench);
  followKeyboard(bench);
  if (work.worksheet.maySeeOthers) {
    await refreshOpinions();
  }
  const address = new URL(location);
  const after = AFTER[address.searchParams.get("after")];
  if (after) {
    hint(after);
    // It would be untrue after Back or a reload.
    address.searchParams.delete("after");
    history.replaceState(null, "", address);
  }
  byId("workbench").ariaBusy = "false";
  viewer.focus();
}

addEventListener("pageshow", ({ persisted }) => persisted && hint(""));
attempt(open);
