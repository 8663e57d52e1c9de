// The server's stream of events, kept open.

const NAMES = ["state", "printer", "watch", "job", "cleared", "trouble"];
const RECONNECT_MS = 1000;

/** @typedef {{ name: string, data?: any }} ServerEvent Besides the server's own, there are `open` and `closed`. */

/**
 * Starts afresh on each connection, since the server may be another one, with other jobs under the same ids.
 * @param {(event: ServerEvent) => void} listener
 */
export function openStream(listener) {
  const source = new EventSource("api/events");
  source.addEventListener("open", () => listener({ name: "open" }));
  source.addEventListener("error", () => {
    source.close();
    listener({ name: "closed" });
    setTimeout(() => openStream(listener), RECONNECT_MS);
  });
  for (const name of NAMES) {
    source.addEventListener(name, (event) => listener({ name, data: JSON.parse(event.data) }));
  }
}
