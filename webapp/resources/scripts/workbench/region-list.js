import { byId, element, notify } from "./dom.js";
import { times, typedEdge, withEdgeAt } from "./regions.js";

const ORIGINS = { person: "", import: "Import", model: "Model" };

/** The regions in order of time, and the fields in which the chosen one is set exactly. */
export function showRegionList({ sheet, editor, labels }) {
  const list = byId("regions");
  let listed = [];

  const row = (region) => {
    const { name, group } = labels.get(region.label);
    const remark = [ORIGINS[region.origin], region.pending ? "to decide" : ""].filter(Boolean).join(", ");
    const button = element(
      "button",
      { type: "button", tabIndex: -1, dataset: { group }, onclick: () => editor.visit(region) },
      element("span", {}, name),
      element("small", { className: region.pending ? "pending" : "" }, remark),
      element("span", { className: "times" }, times(region)),
    );
    return element("li", {}, button);
  };

  const show = () => {
    const { regions, chosen } = sheet;
    if (listed !== regions) {
      // Only the rows that changed are made anew, since a heart recording can have thousands.
      const old = listed.map((region, index) => [region, list.children[index]]);
      const staying = new Set(regions);
      old.forEach(([region, item]) => staying.has(region) || item.remove());
      const kept = new Set(listed);
      regions.forEach(
        (region, index) => kept.has(region) || list.insertBefore(row(region), list.children[index] ?? null),
      );
      listed = regions;
    }
    list.querySelector("[aria-current]")?.removeAttribute("aria-current");
    const current = list.children[regions.indexOf(chosen)];
    if (current) {
      current.firstChild.ariaCurrent = "true";
      list.scrollTop = current.offsetTop - list.clientHeight / 2;
    }
    const pending = regions.filter((region) => region.pending).length;
    byId("region-count").textContent = regions.length;
    byId("pending-count").textContent = `${pending} to decide`;
    byId("pending").hidden = pending === 0;
    byId("undo").disabled = !sheet.canUndo;
    byId("redo").disabled = !sheet.canRedo;
    showChosen(chosen);
  };

  byId("label").append(...[...labels.values()].map(({ slug, name }) => new Option(name, slug)));
  byId("label").onchange = ({ target }) => editor.relabel(target.value);
  for (const edge of ["start", "end"]) {
    byId(edge).onchange = ({ target }) => {
      const { chosen } = sheet;
      const time = typedEdge(target.value, edge, editor.seconds);
      const refusal = `“${target.value}” is not a time within this recording’s ${editor.seconds.toFixed(3)} s.`;
      if (chosen && time !== undefined) {
        editor.correct(withEdgeAt(chosen, edge, time, editor.seconds));
      }
      showChosen(sheet.chosen);
      notify("time-refusal", time === undefined ? refusal : "");
    };
  }
  byId("accept").onclick = () => editor.confirm();
  byId("delete").onclick = () => editor.remove();
  byId("next-pending").onclick = () => editor.visitSuggestion();
  byId("accept-all").onclick = () => editor.acceptAll();
  byId("undo").onclick = () => editor.undo();
  byId("redo").onclick = () => editor.redo();
  sheet.addEventListener("show", show);
  show();
}

function showChosen(region) {
  byId("chosen").hidden = !region;
  notify("time-refusal", "");
  if (region) {
    byId("label").value = region.label;
    byId("start").value = region.start.toFixed(3);
    byId("end").value = region.end.toFixed(3);
    byId("accept").hidden = !region.pending;
  }
}
