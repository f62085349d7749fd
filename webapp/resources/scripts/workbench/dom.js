import { isOutage, requestAfterOutage } from "../outage.js";

export const byId = (id) => document.getElementById(id);

/** Children that are strings become text, never markup. */
export function element(tag, properties = {}, ...children) {
  const { dataset, ...rest } = properties;
  const made = Object.assign(document.createElement(tag), rest);
  Object.assign(made.dataset, dataset);
  made.append(...children);
  return made;
}

/** Shows a notice with the text, or hides it when there is none. */
export function notify(id, textContent) {
  Object.assign(byId(id), { textContent, hidden: !textContent });
}

/** Runs what the user asked for, and shows why if it fails. */
export async function attempt(action, noticeId = "problem") {
  notify(noticeId, "");
  try {
    await action();
  } catch (error) {
    notify(noticeId, error.message);
    if (isOutage(error)) {
      noteEndOfOutage(noticeId, error.message);
    }
  }
}

/** The notice stays, since what was asked for is still not done. */
async function noteEndOfOutage(noticeId, message) {
  await requestAfterOutage("labels").catch(() => {});
  if (byId(noticeId).textContent === message) {
    notify(noticeId, "That did not go through, but the server answers again. Try once more.");
  }
}

/** Tells what just happened or what to do next, also to a screen reader. */
export function hint(text) {
  byId("hint").textContent = text;
}
