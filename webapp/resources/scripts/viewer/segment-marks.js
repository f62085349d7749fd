/** The text tells the marks apart as well as the colour does. A murmur has its own lane, above the beats. */
const MARKS = {
  s1: { text: "S1", color: "#0b5566", row: 1 },
  s2: { text: "S2", color: "#8a5a00", row: 1 },
  murmur: { text: "M", color: "#5d4f8c", row: 2 },
  breath: { text: "Breath", color: "#3f6474", row: 1 },
};
const ROW_HEIGHT = 15;

/** Heart sounds or breaths below the waveform. Only those in view are drawn, as there can be thousands. */
export function drawSegments(lane, segments, { from, to }) {
  const pixels = (seconds) => (seconds / (to - from)) * lane.clientWidth;
  const known = segments.filter(({ label }) => label in MARKS);
  const inView = known.filter(({ start, end }) => end > from && start < to);
  const shown = inView.length < lane.clientWidth / 2 ? inView : [];
  lane.style.height = `${ROW_HEIGHT * known.reduce((rows, { label }) => Math.max(rows, MARKS[label].row), 0) + 2}px`;
  lane.replaceChildren(
    ...shown.map(({ label, start, end }) => {
      const { text, color, row } = MARKS[label];
      const width = pixels(end - start);
      const textContent = width >= 7 * text.length - 4 ? text : "";
      const mark = Object.assign(document.createElement("span"), { textContent });
      mark.dataset.label = label;
      Object.assign(mark.style, {
        left: `${pixels(start - from)}px`,
        width: `${width}px`,
        bottom: `${(row - 1) * ROW_HEIGHT}px`,
        background: color,
      });
      return mark;
    }),
  );
}
