import { byId } from "./dom.js";

const COARSE_SECONDS = 0.01;
const FINE_SECONDS = 0.001;

/** Four keys in a row: the left pair moves a region's start, and the right pair its end. */
const NUDGES = { g: ["start", -1], h: ["start", 1], j: ["end", -1], k: ["end", 1] };

/** Keys that press a button of the page, so that key and button cannot differ. */
const BUTTONS = {
  "ctrl+enter": "submit",
  "ctrl+z": "undo",
  "ctrl+shift+z": "redo",
  "ctrl+y": "redo",
  "shift+enter": "accept-all",
  "shift+p": "suggest-model",
  "shift+i": "suggest-import",
  "shift+s": "skip",
};

/** The workbench's keys, wherever the focus is. Those that it does not know go to the viewer. */
export function followKeyboard({ viewer, editor, labels, form }) {
  const actions = {
    n: () => editor.step(1),
    p: () => editor.step(-1),
    enter: () => editor.confirm(),
    delete: () => editor.remove(),
    backspace: () => editor.remove(),
    escape: () => editor.cancel(),
    "shift+arrowleft": () => editor.nudge("both", -COARSE_SECONDS),
    "shift+arrowright": () => editor.nudge("both", COARSE_SECONDS),
    q: () => form.nextQuality(),
    d: () => byId("diagnosis").focus(),
  };
  for (const [chord, id] of Object.entries(BUTTONS)) {
    actions[chord] = () => byId(id).hidden || byId(id).click();
  }
  for (const [key, [edge, direction]] of Object.entries(NUDGES)) {
    actions[key] = () => editor.nudge(edge, direction * COARSE_SECONDS);
    actions[`shift+${key}`] = () => editor.nudge(edge, direction * FINE_SECONDS);
  }
  for (const { key, slug } of [...labels.values()].filter((label) => label.key)) {
    actions[key] = (event) => event.repeat || editor.mark(slug);
    actions[`shift+${key}`] = () => editor.relabel(slug);
  }

  const press = (event) => {
    const chord = chordOf(event);
    const { target } = event;
    if (target.closest("dialog") || event.altKey) {
      return;
    }
    if (target.matches("input, select, textarea") && chord !== "ctrl+enter") {
      if (chord === "escape" || (chord === "enter" && target.matches("select, [inputmode=decimal]"))) {
        event.preventDefault();
        viewer.focus();
      }
    } else if (actions[chord] && !(chord === "enter" && target.matches("a, button, summary"))) {
      event.preventDefault();
      event.stopPropagation();
      // Leaving a field commits what was typed in it.
      viewer.focus();
      actions[chord](event);
    } else if (!viewer.contains(target)) {
      viewer.press(event);
    }
  };
  document.addEventListener("keydown", press, { capture: true });
  returnFocusAfterMouse(viewer);
}

/** A digit is told by its place, since Shift turns it into another sign. */
function chordOf({ key, code, ctrlKey, metaKey, shiftKey }) {
  const name = /^Digit[1-9]$/.test(code) ? code.at(-1) : key.toLowerCase();
  return `${ctrlKey || metaKey ? "ctrl+" : ""}${shiftKey ? "shift+" : ""}${name}`;
}

/** Or else Space would press the last button again, and a label's key would type into the last list. */
function returnFocusAfterMouse(viewer) {
  let byMouse = false;
  document.addEventListener("pointerdown", () => (byMouse = true));
  document.addEventListener("keydown", () => (byMouse = false), { capture: true });
  const refocus = (selector) => (event) => {
    if (
      byMouse &&
      event.composedPath().some((part) => part.matches?.(selector)) &&
      !document.querySelector("dialog[open]")
    ) {
      viewer.focus();
    }
  };
  document.addEventListener("click", refocus("button, summary"));
  document.addEventListener("change", refocus("select, [type=range]"));
}
