// PrimeFaces only logs a request that got no answer, so the user would not know that it failed.
const notice = document.getElementById("no-answer");

window
  .jQuery?.(document)
  .on("pfAjaxError", (event, request) => (notice.hidden = request.statusText === "abort"))
  .on("pfAjaxSuccess", () => (notice.hidden = true));
