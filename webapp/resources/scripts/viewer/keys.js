/** The viewer's action for each key. */
const KEYS = {
  " ": "play",
  arrowleft: "back",
  arrowright: "forward",
  arrowup: "louder",
  arrowdown: "softer",
  home: "rewind",
  "+": "zoomIn",
  "=": "zoomIn",
  "-": "zoomOut",
  0: "fit",
  n: "nextEvent",
  p: "previousEvent",
  i: "selectFrom",
  o: "selectTo",
  escape: "clearSelection",
  l: "loop",
  s: "nextSpeed",
  f: "nextFilter",
};

/** Undefined for a key that belongs to the browser or to the control that has the focus. */
export function actionFor({ key, target, ctrlKey, metaKey, altKey }) {
  const taken = target.matches("input, select, textarea") || (key === " " && target.matches("button, summary"));
  return taken || ctrlKey || metaKey || altKey ? undefined : KEYS[key.toLowerCase()];
}
