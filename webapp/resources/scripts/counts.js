import { poll } from "./poll.js";

/** The counts that the page's title and the browser's notifications tell of. They name no patient. */
const NEWS = {
  emergencies: "A physician has signed a plan of emergency care",
  urgent: "An urgent exam needs a physician",
  returned: "A physician asks for a retake",
  referrals: "A physician has signed a referral",
  answers: "A specialist has answered",
};

const links = [...document.querySelectorAll("[data-count]")];
const title = document.title;
const allow = document.getElementById("allow-notifications");

/** Brings the navigation's counts up to date at once. */
export const recount = poll("counts", show, {
  inBackground: true,
  onLoggedOut: () => (document.title = `(Logged out) ${title}`),
});

showInTitle();
if (allow && window.Notification?.permission === "default") {
  allow.hidden = false;
  allow.onclick = async () => (allow.hidden = (await Notification.requestPermission()) !== "default");
}

function show(counts) {
  for (const link of links.filter(({ dataset }) => dataset.value !== String(counts[dataset.count]))) {
    const { count, value } = link.dataset;
    link.dataset.value = link.firstElementChild.textContent = counts[count];
    // A list is not redrawn unasked: a row that moves under the pointer opens the wrong patient.
    document.getElementById("list-changed")?.removeAttribute("hidden");
    if (count in NEWS && counts[count] > Number(value)) {
      notify(count, link.href);
    }
  }
  showInTitle();
}

function showInTitle() {
  const waiting = links
    .filter(({ dataset }) => dataset.count in NEWS && dataset.value !== "0")
    .map((link) => link.textContent);
  document.title = waiting.length > 0 ? `(${waiting.join(", ")}) ${title}` : title;
}

/** The tag makes one of the notifications of several tabs. */
function notify(tag, address) {
  if (window.Notification?.permission !== "granted") {
    return;
  }
  try {
    new Notification("Auscult", { body: NEWS[tag], tag, renotify: true, requireInteraction: true }).onclick = () =>
      open(address);
  } catch {
    // Phones allow notifications only to service workers, which leaves them the title.
  }
}
