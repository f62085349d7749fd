const INTERVAL = 10_000;

/**
 * Reads an address of the API now and then while the tab is in view or `inBackground`, and gives each answer to `use`. It never
 * says that the user is active, so an idle login ends as usual. Returns a function that reads at once.
 */
export function poll(path, use, { inBackground = false, onLoggedOut } = {}) {
  let timer;
  async function read() {
    clearTimeout(timer);
    timer = setTimeout(read, INTERVAL);
    const response = document.hidden && !inBackground ? null : await fetch(`/api/v1/${path}`).catch(() => null);
    if (response?.ok) {
      await response.json().then(use, () => {});
    } else if (response && response.status < 500) {
      // The login has ended. Coming back from another tab, where it may have been renewed, starts again.
      clearTimeout(timer);
      onLoggedOut?.();
    }
  }
  timer = setTimeout(read, INTERVAL);
  document.addEventListener("visibilitychange", read);
  return read;
}
