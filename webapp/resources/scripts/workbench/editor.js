import { hint } from "./dom.js";
import { coincide, shifted, times, toMillisecond } from "./regions.js";

/** How much is played beside an edge that was nudged, and the least that is played of a short region. */
const EARSHOT_SECONDS = 0.4;

/** What can be done to regions, by key or button. Each action says what it did, and plays what needs hearing. */
export class Editor {
  /** The length of the recording. */
  seconds;
  /** The times at which regions were begun that have no end yet, by label. */
  begun = new Map();

  #sheet;
  #viewer;
  #labels;

  constructor(sheet, viewer, labels, seconds) {
    this.#sheet = sheet;
    this.#viewer = viewer;
    this.#labels = labels;
    this.seconds = seconds;
  }

  /** Labels the selection. Without one, the first call begins a region at the cursor and the second ends it. */
  mark(label) {
    const { selection, time } = this.#viewer.timeline;
    const { name, key } = this.#labels.get(label);
    if (selection) {
      this.draw(label, selection.start, selection.end);
      this.#viewer.timeline.clearSelection();
    } else if (this.begun.has(label)) {
      const start = this.begun.get(label);
      this.begun.delete(label);
      this.draw(label, start, time);
    } else {
      this.begun.set(label, time);
      this.#sheet.choose(undefined);
      hint(`${name} begins at ${time.toFixed(3)} s. Press ${key?.toUpperCase() ?? "its button"} again where it ends.`);
    }
  }

  /** Returns the region, unless it would have no length. */
  draw(label, from, to, gesture) {
    const [start, end] = [Math.min(from, to), Math.max(from, to)].map((time) => this.#inside(time));
    if (start === end) {
      this.#sheet.choose(undefined);
      hint("Nothing was marked: a region needs a length. Play or move the cursor between the two presses.");
      return undefined;
    }
    this.#sheet.add([{ label, start, end }], gesture);
    this.choose(this.#sheet.regions.find((region) => coincide(region, { label, start, end })));
    return this.#sheet.chosen;
  }

  choose(region) {
    this.#sheet.choose(region);
    this.#describe();
  }

  /** Chooses and plays the next or the previous region: from the chosen one, or else from the cursor. */
  step(by) {
    const { regions, chosen } = this.#sheet;
    const { time } = this.#viewer.timeline;
    const fromCursor =
      by > 0 ? regions.find(({ start }) => start >= time) : regions.findLast(({ start }) => start < time);
    this.visit(chosen ? regions.at((regions.indexOf(chosen) + by) % regions.length) : (fromCursor ?? regions[0]));
  }

  visit(region) {
    if (region) {
      this.choose(region);
      this.play(region);
    }
  }

  play({ start, end }) {
    const margin = Math.max(0, EARSHOT_SECONDS - (end - start)) / 2;
    this.#viewer.play({ start: start - margin, end: end + margin });
  }

  /** Moves an edge, or "both", and plays up to or from it. */
  nudge(edge, seconds) {
    this.#withChosen((chosen) => {
      const region = shifted(chosen, edge, seconds, this.seconds);
      this.correct(region);
      const start = edge === "end" ? Math.max(region.start, region.end - EARSHOT_SECONDS) : region.start;
      const end = edge === "start" ? Math.min(region.end, region.start + EARSHOT_SECONDS) : region.end;
      this.#viewer.timeline.seek(edge === "end" ? end : start);
      this.#viewer.playExactly({ start, end });
    });
  }

  relabel(label) {
    this.#withChosen((chosen) => this.correct({ ...chosen, label }));
  }

  correct(region, gesture) {
    this.#sheet.correct(region, gesture);
    this.#describe();
  }

  /** Accepts the chosen suggestion and goes on to the next. When none is left, it plays the chosen region again. */
  confirm() {
    const { chosen } = this.#sheet;
    if (chosen?.pending) {
      this.correct(chosen);
    }
    this.visit(this.#nextSuggestion() ?? (chosen?.pending ? undefined : chosen));
  }

  acceptAll() {
    if (this.#sheet.regions.some(({ pending }) => pending)) {
      this.#sheet.change({ regions: this.#sheet.regions.map((region) => ({ ...region, pending: false })) });
      hint("All suggestions are accepted.");
    }
  }

  remove() {
    this.#withChosen((chosen) => {
      this.#sheet.remove(chosen);
      hint(`${this.#labels.get(chosen.label).name} deleted.`);
      if (chosen.pending) {
        this.visitSuggestion();
      }
    });
  }

  visitSuggestion() {
    this.visit(this.#nextSuggestion());
  }

  undo() {
    this.#sheet.undo();
    hint("Undone.");
  }

  redo() {
    this.#sheet.redo();
    hint("Redone.");
  }

  cancel() {
    this.begun.clear();
    this.#viewer.timeline.clearSelection();
    this.#sheet.choose(undefined);
    hint("Nothing is chosen.");
  }

  #nextSuggestion() {
    return this.#sheet.regions.find(({ pending }) => pending);
  }

  #withChosen(action) {
    if (this.#sheet.chosen) {
      action(this.#sheet.chosen);
    } else {
      hint("Choose a region first: click it, or press N.");
    }
  }

  #describe() {
    const region = this.#sheet.chosen;
    const advice = region.pending ? " Suggested: Enter accepts it, Delete rejects it." : "";
    hint(`${this.#labels.get(region.label).name}, ${times(region)}.${advice}`);
  }

  #inside(time) {
    return toMillisecond(Math.max(0, Math.min(this.seconds, time)));
  }
}
