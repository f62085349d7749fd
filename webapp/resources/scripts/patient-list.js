// The server keeps nothing between the preview and the import, so either can be sent again.
import { post } from "./api.js";

const form = document.querySelector("#list");
const { file, clinic, duplicates, register } = form.elements;
const state = form.querySelector("#state");
const choice = form.querySelector("#choice");
const table = form.querySelector("#rows");

/** In the order in which they are listed: what needs attention first. */
const OUTCOMES = {
  refused: "Refused",
  "likely-duplicate": "Likely duplicate",
  new: "New",
  registered: "Registered",
  "registered-already": "Registered already",
};

let rows = [];
let latest;

const having = (outcome) => rows.filter((row) => row.outcome === outcome);

function say(text, failed = false) {
  state.textContent = text;
  state.classList.toggle("error", failed);
  state.hidden = false;
}

function cell(text, detail = "") {
  const element = document.createElement("td");
  element.append(
    Object.assign(document.createElement("bdi"), { textContent: text }),
    Object.assign(document.createElement("small"), { textContent: detail }),
  );
  return element;
}

function lineOf({ row, details, outcome, remark }) {
  const line = document.createElement("tr");
  const name = [details?.familyName, details?.givenName].filter(Boolean).join(", ");
  line.append(cell(row), cell(name, details ? `${details.mrn}, born ${details.birthDate}` : ""));
  line.append(cell(OUTCOMES[outcome], remark));
  return line;
}

function show() {
  const count = having("new").length + (duplicates.checked ? having("likely-duplicate").length : 0);
  register.textContent = `Register ${count} ${count === 1 ? "patient" : "patients"}`;
  register.disabled = count === 0;
  choice.hidden = having("new").length + having("likely-duplicate").length === 0;
  table.hidden = rows.length === 0;
  table.tBodies[0].replaceChildren(...Object.keys(OUTCOMES).flatMap(having).map(lineOf));
}

async function send(preview) {
  const body = new FormData();
  body.append("file", file.files[0]);
  const query = new URLSearchParams({
    preview,
    duplicates: duplicates.checked,
    ...(clinic && { clinic: clinic.value }),
  });
  const request = post(`patients/import?${query}`, body);
  latest = request;
  register.disabled = true;
  say(preview ? "Reading the list…" : "Registering…");
  const { items, failure } = await request.catch((error) => ({ failure: error }));
  if (request !== latest) {
    return;
  }
  if (failure) {
    say(failure.message, true);
    if (preview) {
      // So that the same file can be chosen again.
      file.value = "";
    }
  } else {
    rows = items;
    const counts = Object.entries(OUTCOMES).filter(([outcome]) => having(outcome).length > 0);
    say(counts.map(([outcome, label]) => `${label}: ${having(outcome).length}.`).join(" ") || "The list has no rows.");
  }
  show();
}

form.addEventListener("change", ({ target }) => {
  if (target !== duplicates) {
    rows = [];
    latest = null;
    state.hidden = true;
    if (file.files.length > 0) {
      send(true);
    }
  }
  show();
});

form.addEventListener("submit", (event) => {
  event.preventDefault();
  send(false);
});
