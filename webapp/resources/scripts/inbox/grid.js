import { byId, element } from "../workbench/dom.js";
import { Row } from "./row.js";
import { folderOf } from "./words.js";

const { compare } = new Intl.Collator("en", { numeric: true });

/** The waiting files by folder, and which of them are selected. */
export class Grid {
  #table = byId("grid");
  #actions;
  #rows = new Map();
  #folders = new Map();
  #lastClicked;

  /** @param actions as for a row, with `onSelected()` */
  constructor(actions) {
    this.#actions = actions;
    byId("all").onchange = ({ target }) => this.#select(this.rows, target.checked);
  }

  /** From top to bottom. */
  get rows() {
    return [...this.#rows.values()];
  }

  get selected() {
    return this.rows.filter(({ box }) => box.checked).map(({ file }) => file);
  }

  unselect() {
    this.#select(this.rows, false);
  }

  /** @param errors by the id of their file */
  show(files, errors) {
    const before = this.#rows;
    const sorted = files.toSorted(
      (one, other) => compare(titleOf(one), titleOf(other)) || compare(one.path, other.path),
    );
    this.#rows = new Map(sorted.map((file) => [file.id, before.get(file.id) ?? this.#newRow(file)]));
    sorted.forEach((file) => this.#rows.get(file.id).show(file, errors.get(file.id)));

    const folders = new Map();
    for (const row of this.rows) {
      const title = titleOf(row.file);
      if (!folders.has(title)) {
        folders.set(title, Object.assign(this.#folders.get(title) ?? this.#newFolder(title), { rows: [] }));
      }
      folders.get(title).rows.push(row);
    }
    this.#folders = folders;
    folders.forEach(({ body, head, rows }) => arrange(body, [head, ...rows.map((row) => row.element)]));
    arrange(this.#table, [this.#table.tHead, ...[...folders.values()].map(({ body }) => body)]);
    this.#showSelection();
  }

  /** With Shift, a click also takes the rows back to the one that was clicked before. */
  #newRow(file) {
    const row = new Row(file, this.#actions);
    row.box.onclick = ({ shiftKey }) => {
      const ends = [row, shiftKey && this.rows.includes(this.#lastClicked) ? this.#lastClicked : row].map((end) =>
        this.rows.indexOf(end),
      );
      this.#lastClicked = row;
      this.#select(this.rows.slice(Math.min(...ends), Math.max(...ends) + 1), row.box.checked);
    };
    return row;
  }

  #newFolder(title) {
    const box = element("input", {
      type: "checkbox",
      onchange: () => this.#select(this.#folders.get(title).rows, box.checked),
    });
    const label = element("label", {}, box, element("bdi", {}, title || "In no folder"));
    const head = element("tr", { className: "folder" }, element("th", { colSpan: 4, scope: "rowgroup" }, label));
    return { box, head, body: element("tbody") };
  }

  #select(rows, checked) {
    rows.forEach(({ box }) => (box.checked = checked));
    this.#showSelection();
    this.#actions.onSelected();
  }

  #showSelection() {
    for (const { box, rows } of [...this.#folders.values(), { box: byId("all"), rows: this.rows }]) {
      const checked = rows.filter((row) => row.box.checked).length;
      Object.assign(box, {
        checked: checked > 0 && checked === rows.length,
        indeterminate: checked > 0 && checked < rows.length,
      });
    }
  }
}

/** Only a member of several clinics has the list of them. */
function titleOf(file) {
  return [byId("clinic") && file.clinic, folderOf(file)].filter(Boolean).join(": ");
}

/** Moves only the children that are out of place, since one that is moved loses the focus. */
function arrange(parent, children) {
  [...parent.children].filter((child) => !children.includes(child)).forEach((child) => child.remove());
  children.forEach(
    (child, index) => parent.children[index] === child || parent.insertBefore(child, parent.children[index] ?? null),
  );
}
