import { poll } from "../poll.js";

const notice = document.querySelector("#arrival");

if (notice.dataset.state !== "delivered") {
  poll(`exams/${notice.dataset.exam}/delivery`, ({ state, text }) => {
    notice.classList.toggle("warn", state === "failed" || state === "discarded");
    if (notice.textContent !== text) {
      notice.textContent = text;
    }
  });
}
