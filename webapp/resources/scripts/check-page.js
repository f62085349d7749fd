import "./viewer/sound-viewer.js";

/** Plays a listed recording in the page's one viewer. */
document.addEventListener("click", ({ target }) => {
  const { source, title } = target.closest("[data-source]")?.dataset ?? {};
  if (source) {
    const panel = document.getElementById("hearing");
    const viewer = panel.querySelector("sound-viewer");
    panel.hidden = false;
    panel.querySelector("h2").textContent = title;
    viewer.setAttribute("source", source);
    panel.scrollIntoView({ block: "nearest" });
    viewer.focus();
    if (viewer.ready) {
      viewer.playFromStart();
    }
  }
});

document.addEventListener("ready", ({ target }) => target.playFromStart(), { capture: true });
