/** The text tells the marks apart as well as the colour does. A murmur has its own lane, above the beats. */
const MARKS = {
  s1: { text: "S1", color: "#0b5566", bottom: 0 },
  s2: { text: "S2", color: "#8a5a00", bottom: 0 },
  murmur: { text: "M", color: "#a8321f", bottom: 15 },
};
const HEIGHT = 14;

/** S1, S2 and any murmur along the lower edge of the waveform. Only those in view are drawn, as there can be thousands. */
export function drawBeats(lane, beats, { from, to }) {
  const pixels = (seconds) => (seconds / (to - from)) * lane.clientWidth;
  const inView = beats.filter(({ start, end }) => end > from && start < to);
  const shown = inView.length < lane.clientWidth / 2 ? inView : [];
  lane.replaceChildren(
    ...shown.map(({ label, start, end }) => {
      const { text, color, bottom } = MARKS[label];
      const width = pixels(end - start);
      const mark = Object.assign(document.createElement("span"), { textContent: width >= 5 * text.length ? text : "" });
      mark.dataset.label = label;
      Object.assign(mark.style, {
        left: `${pixels(start - from)}px`,
        width: `${width}px`,
        bottom: `${bottom}px`,
        height: `${HEIGHT}px`,
        background: color,
      });
      return mark;
    }),
  );
}
