import { request } from "../api.js";
import { attempt, byId, element, hint, notify } from "./dom.js";

/** Import and export of label files. */
export function offerFiles({ path, sheet, draft }) {
  const importFile = async (file, unit) => {
    byId("unit").hidden = true;
    const form = new FormData();
    form.append("file", file);
    const before = sheet.regions.length;
    const { labelling, warnings } = await draft
      .after(unit ? `file?unit=${unit}` : "file", () => form)
      .catch((error) => {
        if (unit || error.message.includes("unit of its times")) {
          const onchange = ({ target }) => attempt(() => importFile(file, target.value));
          Object.assign(byId("unit"), { hidden: false, value: "", onchange }).focus();
        }
        throw error;
      });
    sheet.replace(labelling);
    notify("left-out", warnings.join(" "));
    hint(`Regions added from the file: ${sheet.regions.length - before}.`);
  };

  const download = async (what) => {
    await draft.after();
    const response = await request(`${path}/${what}?format=${byId("format").value}`);
    const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
    const href = URL.createObjectURL(await response.blob());
    element("a", { href, download: name }).click();
    URL.revokeObjectURL(href);
    notify("left-out", decodeURIComponent(response.headers.get("Auscult-Left-Out") ?? ""));
  };

  byId("import").onclick = () => byId("file").click();
  byId("file").onchange = async ({ target }) => {
    await attempt(() => importFile(target.files[0]));
    target.value = "";
  };
  byId("export").onclick = () => attempt(() => download("file"));
  byId("export-agreed").onclick = () => attempt(() => download("file/agreed"));
}
