import { ApiError, request } from "./api.js";

const RETRY_INTERVAL = 3000;

/** Whether a request failed for want of a connection, a server or a login, any of which can come back. */
export function isOutage(error) {
  return error instanceof ApiError
    ? [undefined, 401, 429, 502, 503, 504].includes(error.status)
    : error?.cause && isOutage(error.cause);
}

/** Repeats a request until its outage is over, and then answers or fails as the request does. */
export async function requestAfterOutage(path, options, onOutage = () => {}) {
  for (;;) {
    try {
      return await request(path, options);
    } catch (error) {
      if (!isOutage(error)) {
        throw error;
      }
      onOutage(error);
      await new Promise((resolve) => setTimeout(resolve, RETRY_INTERVAL));
    }
  }
}
