import { onDrag } from "../viewer/drag.js";
import { shifted } from "./regions.js";

/** The mouse, pen or finger on the lanes. No drag touches the playback. */
export function followPointer({ viewer, lanes, sheet, editor }) {
  const move = (region, edge, from, gesture) => (time) => {
    sheet.choose(region);
    editor.correct(shifted(region, edge, time - from, editor.seconds), gesture);
  };

  const draw = (label, from, gesture) => {
    let drawn;
    return (time) => {
      if (drawn) {
        const edge = time < from ? "start" : "end";
        const anchor = { ...drawn, start: from, end: from };
        editor.correct(shifted(anchor, edge, time - from, editor.seconds), gesture);
      } else {
        drawn = editor.draw(label, from, time, gesture);
      }
    };
  };

  onDrag(lanes.root, viewer, ({ target }, from) => {
    const region = lanes.regionAt(target);
    const { label } = target.closest(".lane")?.dataset ?? {};
    if (!target.closest(".rows")) {
      return undefined;
    }
    const gesture = Symbol();
    viewer.focus();
    if (region?.id) {
      const { edge } = target.dataset;
      // A press that was meant as a drag may hardly move, and must not rewind.
      const click = () => (edge || viewer.timeline.isListening ? editor.choose(region) : editor.visit(region));
      return { drag: move(region, edge ?? "both", from, gesture), click };
    }
    return {
      drag: label ? draw(label, from, gesture) : viewer.timeline.selectingFrom(from),
      click: () => (region ? editor.play(region) : viewer.timeline.seek(from)),
    };
  });
}
