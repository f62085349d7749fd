import { element } from "../workbench/dom.js";

export function count(number, noun) {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

/** As YYYY-MM-DD, in the browser's time zone. */
export function localDay(milliseconds) {
  const offset = new Date(milliseconds).getTimezoneOffset() * 60_000;
  return new Date(milliseconds - offset).toISOString().slice(0, 10);
}

/** A day that is given as YYYY-MM-DD, as the other pages write it. */
export function dayText(day) {
  return new Date(day).toLocaleDateString("en-GB", {
    day: "numeric",
    month: "short",
    year: "numeric",
    timeZone: "UTC",
  });
}

export function nameOf({ familyName, givenName }) {
  return givenName ? `${familyName}, ${givenName}` : familyName;
}

/** The name and the number, each isolated, since either may run from right to left. */
export function patientLabel(patient) {
  return [element("bdi", {}, nameOf(patient)), " (", element("bdi", {}, patient.mrn), ")"];
}

export function folderOf({ path }) {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

export function fileNameOf({ path }) {
  return path.slice(path.lastIndexOf("/") + 1);
}
