import { attempt, byId, hint } from "./dom.js";
import { coincide } from "./regions.js";

const NOTHING = { model: "The model has no further region to suggest.", import: "The import has no further region." };

/** Buttons that add suggestions from the sources that this recording allows. The server knows which were shown before. */
export function offerPrefilling({ sheet, editor, draft }, sources) {
  // The server cannot tell an undone pre-fill from a rejected one.
  const added = { model: new Set(), import: new Set() };

  const suggest = async (from, again) => {
    const { labelling } = await draft.after(`prefill?${new URLSearchParams({ from, again })}`, () => ({}));
    const undone = [...added[from]].filter(([first]) => !sheet.hasHeld(first));
    undone.forEach((regions) => added[from].delete(regions));
    const fresh = labelling.regions.filter(({ pending }) => pending);
    const regions = sheet.add([...fresh, ...undone.flat().filter((old) => !fresh.some((one) => coincide(one, old)))]);
    const found = regions.length > 0;
    Object.assign(byId("suggest-again"), { hidden: found || again, onclick: () => attempt(() => suggest(from, true)) });
    if (found) {
      added[from].add(regions);
      editor.visitSuggestion();
    } else {
      hint(NOTHING[from]);
    }
  };
  for (const source of sources) {
    Object.assign(byId(`suggest-${source}`), { hidden: false, onclick: () => attempt(() => suggest(source, false)) });
  }
}
