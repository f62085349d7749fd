// After a request without an answer, PrimeFaces says nothing and leaves its button disabled.
const notice = document.getElementById("no-answer");

function enableSourceOf(settings) {
  const { PrimeFaces } = window;
  const widget = PrimeFaces.getWidgetById(PrimeFaces.ajax.Utils.getSourceId(settings));
  if (widget?.jq.hasClass("ui-state-loading")) {
    PrimeFaces.buttonEndAjaxDisabled(widget, widget.jq);
  }
}

window
  .jQuery?.(document)
  .on("pfAjaxError", (event, request, settings) => {
    notice.hidden = request.statusText === "abort";
    enableSourceOf(settings);
  })
  .on("pfAjaxSuccess", () => (notice.hidden = true));
