import { post } from "../api.js";
import { attempt, byId, hint } from "./dom.js";
import { read } from "./read.js";

const WITHOUT_ANSWER = "Clear it to go on without it.";

/** Submitting and skipping. A recording that came from the queue is followed by the next; on any other, `stay` is called. */
export function offerFinishing({ sheet, draft, editor, answers }, stay) {
  const fromQueue = !draft.worksheet.maySeeOthers;

  const submit = async () => {
    if (editor.begun.size > 0) {
      throw new Error("A region has been begun but not ended. Press its key again, or Esc to drop it.");
    }
    await draft.submit(sheet.labelling);
    await answers.send(WITHOUT_ANSWER);
    hint("Submitted.");
    await (fromQueue ? goOn("submitted") : stay());
    if (draft.worksheet.adjudicating) {
      await offerNextDispute();
    }
  };

  const skip = async () => {
    await answers.send(WITHOUT_ANSWER);
    await draft.after("skip", () => ({ reason: byId("reason").value }));
    await goOn("skipped");
  };

  byId("submit").onclick = async ({ target }) => {
    target.disabled = true;
    await attempt(submit, "refusal");
    target.disabled = false;
  };
  Object.assign(byId("skip"), { hidden: !fromQueue, onclick: () => byId("skipping").showModal() });
  byId("stay").onclick = () => byId("skipping").close();
  byId("skipping").onsubmit = (event) => {
    event.preventDefault();
    attempt(skip, "skip-refusal");
  };
}

async function goOn(after) {
  const [next] = (await read("queue?limit=1")).items;
  location.assign(next ? `/specialist/recording?id=${next.recording.id}&after=${after}` : "/specialist/queue");
}

/** It takes a press, since opening a dispute ends the chance to give an opinion on it. */
async function offerNextDispute() {
  const [next] = (await read("queue/disagreements?limit=1")).items;
  const free = next && (next.begun || (!next.leftToOthers && next.adjudicators.length === 0));
  const adjudicate = async () => {
    await post(`annotations/${next.recording.id}/adjudicate`, {});
    location.assign(`/specialist/recording?id=${next.recording.id}`);
  };
  Object.assign(byId("next-dispute"), { hidden: !free, onclick: () => attempt(adjudicate, "refusal") }).focus();
  hint(free ? "Submitted. Enter opens the next disagreement." : "Submitted. No other disagreement waits for you.");
}
