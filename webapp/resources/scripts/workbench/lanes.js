import { element } from "./dom.js";
import { inRows, times } from "./regions.js";

/**
 * Regions on the viewer's time axis: a lane for each label in use and, above those, the same for each other opinion. They
 * are a picture for the eye and the mouse; the list of regions is their accessible twin.
 */
export class Lanes {
  root = element("div", { className: "lanes", ariaHidden: "true" });

  #viewer;
  #sheet;
  #editor;
  #labels;
  #opinions = [];
  #shade = element("div", { className: "shade" });
  #cursor = element("div", { className: "cursor" });
  #regionOf = new WeakMap();

  constructor(viewer, sheet, editor, labels) {
    this.#viewer = viewer;
    this.#sheet = sheet;
    this.#editor = editor;
    this.#labels = labels;
    viewer.querySelector(".viewer-plots").append(this.root);
    viewer.querySelector(".spectrogram").append(this.#shade);
    const draw = () => this.#draw();
    viewer.addEventListener("view", draw);
    sheet.addEventListener("show", draw);
    viewer.timeline.wave.on("timeupdate", () => (editor.begun.size > 0 ? draw() : this.#drawCursor()));
    for (const change of ["region-created", "region-updated", "region-removed"]) {
      viewer.timeline.regions.on(change, () => queueMicrotask(() => this.#drawShade()));
    }
    draw();
  }

  /** @param opinions each with a `name` and `regions` */
  stack(opinions) {
    this.#opinions = opinions;
    this.#draw();
  }

  regionAt(target) {
    return this.#regionOf.get(target.closest(".bar"));
  }

  #draw() {
    const { time, view } = this.#viewer.timeline;
    const growing = [...this.#editor.begun].map(([label, from]) => ({
      label,
      start: Math.min(from, time),
      end: Math.max(from, time),
      pending: true,
    }));
    const own = this.#byLabel([...this.#sheet.regions, ...growing]).map(([label, regions]) =>
      this.#lane(label.name, inRows(regions), view, { label: label.slug }),
    );
    const others = this.#opinions.flatMap(({ name, regions }) => {
      const lanes = this.#byLabel(regions).map(([label, same]) =>
        this.#lane(label.name, inRows(same), view, { opinion: name }),
      );
      return [headingOf(name), ...(lanes.length > 0 ? lanes : [this.#lane("", [], view, { opinion: name })])];
    });
    const heading = others.length > 0 ? [headingOf("Your labels")] : [];
    this.root.replaceChildren(...others, ...heading, ...(own.length > 0 ? own : [this.#lane("", [], view, {})]));
    this.root.append(element("div", { className: "over" }, this.#cursor));
    this.#drawCursor();
    this.#drawShade();
  }

  #drawCursor() {
    const { time, view } = this.#viewer.timeline;
    place(this.#cursor, { start: time, end: time }, view);
  }

  #byLabel(regions) {
    return [...this.#labels.values()]
      .map((label) => [label, regions.filter((region) => region.label === label.slug)])
      .filter(([, same]) => same.length > 0);
  }

  #lane(name, rows, view, dataset) {
    const inView = ({ start, end }) => end >= view.from && start <= view.to;
    const drawn = rows.map((row) =>
      element("div", { className: "row" }, ...row.filter(inView).map((region) => this.#bar(region, view))),
    );
    return element(
      "div",
      { className: "lane", dataset },
      element("span", { className: "name", title: name }, name),
      element(
        "div",
        { className: "rows" },
        ...(drawn.length > 0 ? drawn : [element("div", { className: "row none" }, "No regions")]),
      ),
    );
  }

  #bar(region, view) {
    const { name, group } = this.#labels.get(region.label);
    const bar = element(
      "div",
      { className: "bar", title: `${name}, ${times(region)}`, dataset: { group } },
      element("span", {}, region.id && region.pending ? "?" : ""),
      ...(region.id ? ["start", "end"] : []).map((edge) => element("i", { dataset: { edge } })),
    );
    bar.classList.toggle("pending", region.pending === true);
    bar.classList.toggle("chosen", region === this.#sheet.chosen);
    this.#regionOf.set(bar, region);
    return place(bar, region, view);
  }

  /** Carries the selection, or else the chosen region, up into the spectrogram, where edges are judged. */
  #drawShade() {
    const { selection, view } = this.#viewer.timeline;
    const stretch = selection ?? this.#sheet.chosen;
    this.#shade.hidden = !stretch;
    if (stretch) {
      place(this.#shade, stretch, view);
    }
  }
}

const headingOf = (text) => element("div", { className: "lanes-heading" }, element("bdi", {}, text));

/** Cut off just outside the view, so that a long suggestion's mark stays in sight. */
function place(box, { start, end }, { from, to }) {
  const percent = (time) => Math.max(-1, Math.min(101, (100 * (time - from)) / (to - from)));
  box.style.left = `${percent(start)}%`;
  box.style.width = `${percent(end) - percent(start)}%`;
  return box;
}
