import { byTime, coincide } from "./regions.js";

/**
 * The labelling being edited, with its history and its chosen region. It fires "edit" when the labelling changes, and
 * "show" whenever the page should be redrawn. A labelling is never changed in place, so history is a list of them.
 */
export class Sheet extends EventTarget {
  labelling;
  #chosenId;
  #past = [];
  #future = [];
  #lastGesture;
  #ids = 0;

  constructor(labelling) {
    super();
    this.labelling = { ...labelling, regions: this.#identified(labelling.regions) };
  }

  get regions() {
    return this.labelling.regions;
  }

  get chosen() {
    return this.regions.find(({ id }) => id === this.#chosenId);
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /** Whether the region is here, or was before it was deleted. It is not if its adding has been undone. */
  hasHeld({ id }) {
    return [this, ...this.#past].some(({ labelling }) => labelling.regions.some((region) => region.id === id));
  }

  choose(region) {
    this.#chosenId = region?.id;
    this.dispatchEvent(new Event("show"));
  }

  /** Successive changes with the same `gesture`, such as one drag or a run of typing, are undone together. */
  change(changes, gesture) {
    if (gesture === undefined || gesture !== this.#lastGesture) {
      this.#past.push(this.#snapshot());
    }
    this.#future = [];
    const labelling = { ...this.labelling, ...changes };
    this.#become({ ...labelling, regions: labelling.regions.toSorted(byTime) }, gesture);
  }

  replace(labelling) {
    this.change({ ...labelling, regions: this.#identified(labelling.regions) });
  }

  /** Adds those that are not there yet, chooses the first of them, and returns them. */
  add(regions, gesture) {
    const added = this.#identified(regions.filter((region) => !this.regions.some((old) => coincide(old, region))));
    if (added.length > 0) {
      this.change({ regions: [...this.regions, ...added] }, gesture);
      this.choose(added[0]);
    }
    return added;
  }

  /** Whoever corrects a suggestion has accepted it. */
  correct(region, gesture) {
    const regions = this.regions.map((old) => (old.id === region.id ? { ...region, pending: false } : old));
    this.change({ regions }, gesture);
  }

  remove(region) {
    this.change({ regions: this.regions.filter(({ id }) => id !== region.id) });
  }

  undo() {
    this.#travel(this.#past, this.#future);
  }

  redo() {
    this.#travel(this.#future, this.#past);
  }

  #travel(from, to) {
    if (from.length > 0) {
      to.push(this.#snapshot());
      const { labelling, chosenId } = from.pop();
      this.#chosenId = chosenId;
      this.#become(labelling);
    }
  }

  #snapshot() {
    return { labelling: this.labelling, chosenId: this.#chosenId };
  }

  #become(labelling, gesture) {
    this.labelling = labelling;
    this.#lastGesture = gesture;
    this.dispatchEvent(new Event("edit"));
    this.dispatchEvent(new Event("show"));
  }

  #identified(regions) {
    return regions.map((region) => ({ origin: "person", ...region, id: ++this.#ids })).sort(byTime);
  }
}
