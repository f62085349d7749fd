import { attempt, byId, hint } from "./dom.js";

const NOTHING = { model: "The model has no further region to suggest.", import: "The import has no further region." };

/** Buttons that add suggestions from the sources that this recording allows. The server knows which were shown before. */
export function offerPrefilling({ sheet, editor, draft }, sources) {
  const suggest = async (from, again) => {
    const { labelling } = await draft.after(`prefill?${new URLSearchParams({ from, again })}`, () => ({}));
    const found = sheet.add(labelling.regions.filter(({ pending }) => pending)).length > 0;
    Object.assign(byId("suggest-again"), { hidden: found || again, onclick: () => attempt(() => suggest(from, true)) });
    if (found) {
      editor.visitSuggestion();
    } else {
      hint(NOTHING[from]);
    }
  };
  for (const source of sources) {
    Object.assign(byId(`suggest-${source}`), { hidden: false, onclick: () => attempt(() => suggest(source, false)) });
  }
}
