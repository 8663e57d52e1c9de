// A shared worker that hands one stream of events to every tab.
// A browser opens only six connections to a server, so six tabs with a stream each would leave none for anything else.

/** @import { ServerEvent } from "./stream.js" */
import { openStream } from "./stream.js";

/** The events that say how things are now. A new tab is sent the latest of each. */
const LASTING = ["open", "closed", "state", "printer", "watch"];

/** @type {Set<MessagePort>} */
const tabs = new Set();
/** @type {Map<string, ServerEvent>} */
const latest = new Map();

openStream((event) => {
  if (event.name === "open" || event.name === "closed") latest.clear();
  if (LASTING.includes(event.name)) latest.set(event.name, event);
  for (const tab of tabs) tab.postMessage(event);
});

addEventListener("connect", (connection) => {
  const [tab] = /** @type {MessageEvent} */ (connection).ports;
  tabs.add(tab);
  // A tab's only message says that it is closing.
  tab.onmessage = () => tabs.delete(tab);
  for (const event of latest.values()) tab.postMessage(event);
});
