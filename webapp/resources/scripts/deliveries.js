// A command names its delivery by id, since the rows move as deliveries come and go.
document.addEventListener("click", ({ target }) => {
  if (target.dataset.command) {
    window[target.dataset.command]([{ name: "id", value: target.closest("[data-delivery]").dataset.delivery }]);
  }
});
