// Carries what was typed and not saved through an ended login or a restart, in this tab's storage.
import { enter, findField, keyOf, valueOf } from "./fields.js";

const STORAGE_KEY = "auscult.unsent";
const KEPT_FIELDS =
  "main form:not([autocomplete=off]) :is(input, select, textarea):not([type=password], [type=file], [type=search], [autocomplete=one-time-code])";

const user = document.querySelector("#session")?.dataset.user;
const address = location.pathname + location.search;
const touched = new Set();

if (user) {
  addEventListener("input", ({ target }) => target.matches(KEPT_FIELDS) && keyOf(target) && touched.add(keyOf(target)));
  document.querySelector("#session button").addEventListener("click", () => touched.clear());
  addEventListener("pagehide", keep);
  addEventListener("load", resume);
} else if (document.getElementById("unsent-kept") && read()) {
  write({ ...read(), interrupted: true });
  document.getElementById("unsent-kept").hidden = false;
}

/** A form that saves itself as a draft has a revision, and says whether it is unsaved. Of others that is not known yet. */
function keep() {
  const fields = [...touched]
    .map(findField)
    .filter((field) => field && (revisionOf(field) === undefined || field.form.classList.contains("unsaved")))
    .map((field) => ({ key: keyOf(field), value: valueOf(field), label: labelOf(field), revision: revisionOf(field) }));
  if (fields.length > 0) {
    write({ user, address, fields });
  }
}

function resume() {
  const kept = read();
  write(null);
  if (kept?.user !== user) {
    return;
  }
  if (kept.address === address) {
    restore(kept.fields.filter((field) => kept.interrupted || field.revision !== undefined));
  } else if (kept.interrupted && !kept.returning) {
    write({ ...kept, returning: true });
    location.replace(kept.address);
  }
}

/** What cannot go back into its field, or would overwrite a colleague's newer draft, is shown for copying. */
function restore(kept) {
  const notice = document.getElementById("unsent");
  for (const { key, value, label, revision } of kept) {
    const field = findField(key);
    if (field && valueOf(field) === value) {
      continue;
    }
    if (field && !field.closest(".ui-dialog") && revisionOf(field) === revision) {
      field.closest("details")?.setAttribute("open", "");
      enter(field, value);
      notice.querySelector(".restored").hidden = false;
    } else {
      const text = typeof value === "boolean" ? (value ? "ticked" : "not ticked") : value;
      const item = Object.assign(document.createElement("li"), {
        textContent: `${label}: ${text}`,
        className: "prose",
      });
      notice.querySelector("ul").append(item);
      notice.querySelector(".left-over").hidden = false;
    }
    notice.hidden = false;
  }
}

function revisionOf(field) {
  return field.form.querySelector("[data-revision]")?.dataset.revision;
}

function labelOf(field) {
  const group = field.closest("[role=group]")?.ariaLabel;
  return [group, field.ariaLabel ?? field.labels[0]?.textContent.trim()].filter(Boolean).join(", ");
}

function read() {
  try {
    return JSON.parse(sessionStorage.getItem(STORAGE_KEY));
  } catch {
    return null;
  }
}

function write(kept) {
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(kept));
  } catch {
    // The storage is full or forbidden, and the login page then promises nothing.
  }
}
