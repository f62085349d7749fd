import { post, request } from "../api.js";
import { attempt, byId, element } from "../workbench/dom.js";
import { count, dayText, fileNameOf, patientLabel } from "./words.js";

/** The exams that files went into during this visit of the page, each with the next step of its hand-over. */
export class FiledExams {
  #exams = new Map();

  add(file, { id, examId, advice, warnings }) {
    const exam = this.#exams.get(examId) ?? this.#begin(examId, file);
    exam.lastRecording = id;
    exam.tally.textContent = ` · ${count(++exam.recordings, "recording")} filed`;
    const remarks = [advice, ...warnings].filter(Boolean).join(" ");
    if (remarks) {
      exam.item.append(
        element("p", { className: "notice warn" }, element("bdi", {}, fileNameOf(file)), `: ${remarks}`),
      );
    }
    byId("filed").hidden = false;
  }

  /** To be called once all their files are in, so that no exam is sent half filled. */
  async showHandOvers() {
    for (const [id, exam] of this.#exams) {
      this.#showHandOver(id, exam, await (await request(`recordings/${exam.lastRecording}/exam-stage`)).json());
    }
  }

  #begin(id, { patient }) {
    const link = element("a", { href: `/physician/exam?id=${id}` }, ...patientLabel(patient));
    const [day, tally, steps] = [element("span"), element("span"), element("span", { className: "actions" })];
    const item = element(
      "li",
      {},
      element("div", { className: "actions" }, element("span", {}, link, day, tally), steps),
    );
    byId("filed").querySelector("ul").append(item);
    return this.#exams.set(id, { item, day, tally, steps, recordings: 0 }).get(id);
  }

  #showHandOver(id, exam, { recordedOn, stage, urgency, version }) {
    exam.day.textContent = ` · ${dayText(recordedOn)}`;
    const button = (label, chosen) => {
      const send = async () => {
        const { handOver } = await post(`exams/${id}/send?version=${version}`, { urgency: chosen });
        this.#showHandOver(id, exam, { recordedOn, ...handOver });
      };
      return element("button", { type: "button", className: "button quiet", onclick: () => attempt(send) }, label);
    };
    const tag = (text, tone = "") => element("span", { className: `tag ${tone}` }, text);
    const sent = [tag(urgency === "urgent" ? "Sent as urgent" : "Sent", "info")];
    const steps = {
      recording: [tag("Not sent", "warn"), button("Send", "routine"), button("Send as urgent", "urgent")],
      direct: [tag("On the worklist")],
      sent,
      claimed: sent,
      returned: [
        tag("Returned", "warn"),
        button(urgency === "urgent" ? "Send again as urgent" : "Send again", urgency),
      ],
    };
    exam.steps.replaceChildren(...(steps[stage] ?? []));
  }
}
