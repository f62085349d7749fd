import { activityHeaders } from "./activity.js";

/** A refusal by the server, or a failure to reach it. The message is fit to show. */
export class ApiError extends Error {
  /** @param {boolean} final whether sending the same request again would be pointless */
  constructor(message, final, status) {
    super(message);
    /** Undefined if there was no answer. */
    this.status = status;
    this.final = final;
  }
}

/** Calls the API with the page's session, and returns the response if it is a success. */
export async function request(path, options = {}) {
  let response;
  try {
    response = await fetch(`/api/v1/${path}`, {
      ...options,
      headers: { "X-Requested-With": "fetch", ...activityHeaders(), ...options.headers },
    });
  } catch (error) {
    throw error.name === "AbortError" ? error : new ApiError("The server cannot be reached.", false);
  }
  if (response.status === 401) {
    throw new ApiError("You have been logged out. Log in again in another tab, then try again here.", false, 401);
  }
  if (!response.ok) {
    const problem = await response.json().catch(() => ({ detail: `The server answered ${response.status}.` }));
    throw new ApiError(problem.detail, [413, 422].includes(response.status), response.status);
  }
  return response;
}

export async function post(path, body, headers = {}) {
  const options =
    body instanceof FormData
      ? { body, headers }
      : { body: JSON.stringify(body), headers: { "Content-Type": "application/json", ...headers } };
  return (await request(path, { method: "POST", ...options })).json();
}

/** Not crypto.randomUUID, which a page on plain HTTP lacks. */
export function randomKey() {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}
