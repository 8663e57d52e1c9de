// The printer's panel: its lamp, its switches and its buttons.

/** @import { Printer, State } from "./api.js" */
import * as api from "./api.js";
import { byId, count, toast } from "./dom.js";

const switches = [...byId("switches").querySelectorAll("input")];

/** @type {State} */
let state = {};
/** @type {Printer | undefined} */
let printer;
/** Changes go one at a time, so that a press of FEED never overtakes its release. */
let changing = Promise.resolve();

/** @param {State} changes */
function change(changes) {
  changing = changing.then(() => sendChanges(changes));
}

/** @param {State} changes */
async function sendChanges(changes) {
  try {
    await api.set(changes);
  } catch (error) {
    toast(error);
    // This moves the switch back.
    showState(state);
  }
}

/**
 * @param {string} lamp
 * @param {string} label
 * @param {string} detail
 */
function showLamp(lamp, label, detail) {
  byId("status").dataset.lamp = lamp;
  byId("mood").textContent = label;
  byId("held").textContent = detail;
}

/** @param {State} now */
export function showState(now) {
  state = now;
  for (const input of switches) input.checked = state[input.name];
  if (printer) showPrinter(printer);
}

/** @param {Printer} now */
export function showPrinter(now) {
  printer = now;
  const { name, address, pty, busy, held, printed } = now;
  const hasFault = switches.some((input) => state[input.name] && !input.classList.contains("mild"));
  const detail = held > 0 ? `${count(held, "byte")} held` : "";
  if (!busy) showLamp("ready", "Ready", "");
  else if (hasFault) showLamp("offline", "Offline", detail);
  else showLamp("waiting", "Waiting", detail);

  byId("model").textContent = name;
  // A printer that listens on every address is to be found where this page is.
  const reachable = address.replace(/^(0\.0\.0\.0|\[::\])/, location.hostname);
  for (const element of document.querySelectorAll(".address")) element.textContent = reachable;
  byId("serial").hidden = !pty;
  byId("pty").textContent = pty;
  byId("stopped").hidden = !printed;
  byId("printed").textContent = printed;
}

export function showDisconnected() {
  printer = undefined;
  showLamp("off", "Not running", "retrying");
}

for (const input of switches) input.addEventListener("change", () => change({ [input.name]: input.checked }));
byId("feed").addEventListener("click", () => {
  change({ "feed-button": true });
  change({ "feed-button": false });
});
byId("power").addEventListener("click", () => api.powerCycle().then(() => toast("Switched off and on again."), toast));
byId("clear").addEventListener("click", () => api.forgetJobs().catch(toast));
