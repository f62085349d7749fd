/** Seconds as m:ss with the given number of decimals. */
export function clock(seconds, decimals) {
  const rounded = Number(seconds.toFixed(decimals));
  const rest = (rounded % 60).toFixed(decimals);
  return `${Math.floor(rounded / 60)}:${rest.padStart(decimals ? decimals + 3 : 2, "0")}`;
}

const STEPS = [0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600];

/** Round times from `from` to `to`, at most `most` of them, with their labels. */
export function ticks(from, to, most) {
  const step = STEPS.find((each) => (to - from) / each <= most) ?? STEPS.at(-1);
  const decimals = Math.max(0, Math.ceil(-Math.log10(step)));
  const found = [];
  for (let i = Math.ceil(from / step); i * step <= to; i++) {
    found.push({ time: i * step, label: clock(i * step, decimals) });
  }
  return found;
}
