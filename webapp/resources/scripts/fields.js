/** A field's name for as long as it means the same thing. The id of a repeated field is only its place in the list. */
export const keyOf = (field) => field.dataset.field ?? field.id;

export const valueOf = (field) => (isTicked(field) ? field.checked : field.value);

export function findField(key) {
  return document.querySelector(`[data-field="${CSS.escape(key)}"]`) ?? document.getElementById(key);
}

export function setValue(field, value) {
  field[isTicked(field) ? "checked" : "value"] = value;
}

/** As if the user had done it. */
export function enter(field, value) {
  setValue(field, value);
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

function isTicked(field) {
  return field.type === "checkbox" || field.type === "radio";
}
