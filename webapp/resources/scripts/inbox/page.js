import { recount } from "../counts.js";
import { post, request } from "../api.js";
import { isOutage } from "../outage.js";
import { attempt, byId, notify } from "../workbench/dom.js";
import { Kept } from "../workbench/kept.js";
import { droppedFiles } from "./dropped-files.js";
import { edited, Edits } from "./edits.js";
import { FiledExams } from "./filed-exams.js";
import { Grid } from "./grid.js";
import { PatientPicker } from "./patient-picker.js";
import { Uploads } from "./uploads.js";
import { count, localDay } from "./words.js";

const REFRESH_INTERVAL = 10_000;

const { user } = byId("session").dataset;
const device = new Kept("inbox-device");
const player = new Audio();
const picker = new PatientPicker();
const filedExams = new FiledExams();

/** As the server last listed them. Undefined until it has. */
let stored;
let playing;
let filing = false;

/** Counts requests for the list and changes to it, so that an answer that was overtaken is dropped. */
let revision = 0;

/** Why the last step failed, by the id of its file. */
const errors = new Map();

const grid = new Grid({ set, play, remove, choosePatient, onSelected: showBar });
const uploads = new Uploads(user, refresh);
const edits = new Edits(user, {
  onSaved: (edit) => change(edit.id, (file) => [edited(file, edit)]),
  onRefused: ({ id }, { message, status }) =>
    status === 404
      ? notify("problem", `A change was not saved. ${message}`)
      : errors.set(id, `Not changed. ${message}`),
  onOutage: showOutage,
  onIdle: () => refresh(),
});

async function refresh(guessAgain = false) {
  const asked = ++revision;
  try {
    const files = await (guessAgain ? post("inbox/guess", {}) : (await request("inbox")).json());
    if (asked === revision) {
      stored = files;
    }
    notify("outage", "");
  } catch (error) {
    showOutage(error);
  }
  show();
}

/** @param replacement gives the files that take its place */
function change(id, replacement) {
  revision++;
  stored = stored?.flatMap((file) => (file.id === id ? replacement(file) : [file]));
}

function showOutage({ message }) {
  const waiting = edits.length > 0 ? ` ${count(edits.length, "change")} will be saved when it answers again.` : "";
  notify("outage", message + waiting);
}

function show() {
  if (stored) {
    grid.show(
      stored.map((file) => edits.applyTo(file)),
      errors,
    );
    byId("waiting").hidden = stored.length === 0;
    byId("nothing").hidden = stored.length > 0;
    showPlayback();
    showBar();
  }
}

/** The selected files, or else all that have no warning. */
function toFile() {
  const files =
    grid.selected.length > 0
      ? grid.selected
      : grid.rows.map(({ file }) => file).filter(({ warnings }) => warnings.length === 0);
  return files.filter(isComplete);
}

function isComplete({ patientId, site, recordedOn }) {
  return patientId && site && recordedOn;
}

function showBar() {
  const files = grid.rows.map(({ file }) => file);
  const selected = grid.selected.length;
  const incomplete = (selected > 0 ? grid.selected : files).filter((file) => !file.fault && !isComplete(file)).length;
  const warned = selected > 0 ? 0 : files.filter((file) => isComplete(file) && file.warnings.length > 0).length;
  byId("summary").textContent = [
    selected > 0 ? `${selected} of ${files.length} selected.` : `${count(files.length, "file")}.`,
    incomplete > 0 && `${incomplete} without a patient, position or date.`,
    warned > 0 && `${warned} with a warning: select to file.`,
  ]
    .filter(Boolean)
    .join(" ");
  byId("bulk").hidden = selected === 0;
  byId("file").textContent = filing ? "Filing…" : `File ${count(toFile().length, "recording")}`;
  byId("file").disabled = filing || toFile().length === 0;
}

function set(file, field, value) {
  setEach([file], field, () => value);
}

function setEach(files, field, valueAt, patient) {
  files
    .filter(({ fault }) => !fault)
    .forEach((file, index) => {
      errors.delete(file.id);
      edits.add(file, field, valueAt(index), patient);
    });
  show();
}

function choosePatient(files, afterwards) {
  picker.open(files, (patient) => {
    setEach(files, "patientId", () => patient?.id ?? null, patient);
    afterwards?.();
  });
}

function play({ id }) {
  player.pause();
  playing = playing === id ? undefined : id;
  if (playing) {
    player.src = `/api/v1/inbox/${id}/audio`;
    player.play().catch(({ name }) => {
      if (name !== "AbortError") {
        playing = undefined;
        errors.set(id, "It could not be played. Check the connection, and try again.");
        show();
      }
    });
    errors.delete(id);
  }
  show();
}

function showPlayback() {
  if (playing && !grid.rows.some(({ file }) => file.id === playing)) {
    player.pause();
    playing = undefined;
  }
  grid.rows.forEach((row) => row.showPlayback(row.file.id === playing ? player.currentTime : undefined));
}

/** A file that is refused keeps its row, with the cause, and the others go on. An outage stops all. */
async function takeOut(files, step) {
  for (const file of files) {
    try {
      errors.delete(file.id);
      await step(file);
      change(file.id, () => []);
    } catch (error) {
      if (isOutage(error)) {
        throw error;
      }
      errors.set(file.id, error.message);
    }
    show();
  }
}

async function remove(files) {
  const sounds = files.filter(({ fault }) => !fault).length;
  if (sounds === 0 || confirm(`Delete ${count(sounds, "audio file")} from the inbox? This cannot be undone.`)) {
    await attempt(() => takeOut(files, ({ id }) => request(`inbox/${id}`, { method: "DELETE" })));
    refresh();
    recount();
  }
}

async function fileAll() {
  const files = toFile();
  const query = new URLSearchParams({ device: byId("device").value });
  filing = true;
  showBar();
  await edits.send();
  await attempt(async () => {
    await takeOut(files, async (file) => {
      const { id, patientId, site, recordedOn } = file;
      filedExams.add(file, await post(`inbox/${id}/file?${query}`, { patientId, site, recordedOn }));
    });
    await filedExams.showHandOvers();
    const refused = files.filter(({ id }) => errors.has(id)).length;
    notify("problem", refused > 0 ? `Not filed here: ${count(refused, "file")}. Any that still waits says why.` : "");
  });
  filing = false;
  await refresh(true);
  recount();
  (byId("problem").hidden ? byId("filed") : byId("problem")).scrollIntoView({ block: "nearest" });
  byId("filed").focus({ preventScroll: true });
}

player.ontimeupdate = showPlayback;
player.onended = () => {
  playing = undefined;
  showPlayback();
};

byId("files").onchange = ({ target }) => {
  uploads.add([...target.files].map((file) => ({ path: file.name, file })));
  target.value = "";
};
addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", async (event) => {
  if (event.dataTransfer.types.includes("Files")) {
    event.preventDefault();
    uploads.add(await droppedFiles(event.dataTransfer));
  }
});

// The next selection is usually another patient's files, and must not include these.
byId("bulk-patient").onclick = () => choosePatient(grid.selected, () => grid.unselect());
byId("bulk-site").onchange = ({ target }) => {
  const sites = target.value.split(" ");
  target.value = "";
  setEach(grid.selected, "site", (index) => sites[index % sites.length]);
};
byId("bulk-date").onchange = ({ target }) =>
  target.value && target.validity.valid && setEach(grid.selected, "recordedOn", () => target.value);
byId("bulk-date").onfocus = ({ target }) => (target.max = localDay(Date.now()));
byId("bulk-date").onblur = ({ target }) => (target.value = "");
byId("remove").onclick = () => remove(grid.selected);
byId("unselect").onclick = () => grid.unselect();
byId("file").onclick = fileAll;
byId("device").value = device.value ?? "";
byId("device").oninput = ({ target }) => (device.value = target.value);

addEventListener("beforeunload", (event) => (uploads.unsafe || edits.unsafe) && event.preventDefault());
addEventListener("focus", () => refresh(true));
setInterval(() => document.hidden || refresh(), REFRESH_INTERVAL);
refresh(true).then(() => edits.send());
