/**
 * Keeps a list's filters and page with the browser's history entry, so that Back finds the list as it was left. They stay out
 * of the address, since a search is a patient's name. The form has the remote command `applyFilters` and the table `rows`.
 */
const form = document.querySelector("form:has(.filters)");
const fields = [...form.querySelectorAll(".filters :is(input, select)")];
const property = (field) => (field.type === "checkbox" ? "checked" : "value");
const values = () => fields.map((field) => field[property(field)]);
const paginator = () => window.PF("rows").getPaginator();

function remember() {
  history.replaceState({ filters: values(), page: paginator()?.getCurrentPage() ?? 0 }, "");
}

async function restore({ filters, page }) {
  if (page === 0 && JSON.stringify(filters) === JSON.stringify(values())) {
    return;
  }
  for (const [index, field] of fields.entries()) {
    if (field[property(field)] !== filters[index]) {
      field[property(field)] = filters[index];
      field.closest("details")?.setAttribute("open", "");
    }
  }
  form.setAttribute("aria-busy", "true");
  await window.applyFilters();
  form.removeAttribute("aria-busy");
  paginator().setPage(page);
}

for (const type of ["input", "click"]) {
  document.addEventListener(type, remember);
}
if (history.state?.filters) {
  const { state } = history;
  window.jQuery(() => restore(state));
}
