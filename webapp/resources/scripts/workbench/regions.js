const MILLISECOND = 0.001;

export const toMillisecond = (seconds) => Math.round(seconds * 1000) / 1000;

export const byTime = (a, b) => a.start - b.start || a.end - b.end || a.label.localeCompare(b.label);

export const coincide = (a, b) => byTime(a, b) === 0;

export const times = ({ start, end }) => `${start.toFixed(3)} – ${end.toFixed(3)} s`;

/** The region with its "start", its "end" or, for "both", all of it moved, but not out of the recording or down to no length. */
export function shifted(region, edge, seconds, duration) {
  const { start, end } = region;
  const least = edge === "end" ? start - end + MILLISECOND : -start;
  const most = edge === "start" ? end - start - MILLISECOND : duration - end;
  const by = Math.max(least, Math.min(most, seconds));
  return {
    ...region,
    start: toMillisecond(edge === "end" ? start : start + by),
    end: toMillisecond(edge === "start" ? end : end + by),
  };
}

/** Seconds with a decimal point or comma. Undefined if they are no number, or leave the region no room in the recording. */
export function typedEdge(text, edge, duration) {
  const time = /^\s*(\d+[.,]?\d*|[.,]\d+)\s*$/.test(text) ? toMillisecond(Number(text.replace(",", "."))) : NaN;
  const last = toMillisecond(duration);
  return (edge === "start" ? time < last : time > 0 && time <= last) ? time : undefined;
}

/** The region with one edge at a time. If that passes the other edge, the other moves along and keeps the length. */
export function withEdgeAt(region, edge, time, duration) {
  const { start, end } = region;
  if (edge === "start") {
    return { ...region, start: time, end: time < end ? end : toMillisecond(Math.min(duration, time + end - start)) };
  }
  return { ...region, start: time > start ? start : toMillisecond(Math.max(0, time - end + start)), end: time };
}

/** Shares regions out over as few rows as keep them from hiding each other. */
export function inRows(regions) {
  const rows = [];
  for (const region of regions) {
    const row = rows.find((each) => each.at(-1).end <= region.start);
    if (row) {
      row.push(region);
    } else {
      rows.push([region]);
    }
  }
  return rows;
}
