// Starts the viewer, and hands each of the server's events to the part of the page that shows it.

/** @import { Watch } from "./api.js" */
/** @import { ServerEvent } from "./stream.js" */
import { byId, make, toast } from "./dom.js";
import { editor, isEditing } from "./editing.js";
import { print } from "./intake.js";
import * as panel from "./panel.js";
import * as roll from "./roll.js";
import { openStream } from "./stream.js";
import { onTransfer } from "./transfer.js";

/** Shows the job that the page's address names, as in #job-12. */
async function revealLinkedJob() {
  const id = /^#job-(\d+)$/.exec(location.hash)?.[1];
  if (id) await roll.reveal(Number(id));
}

async function startAfresh() {
  roll.clear();
  showWatchErrors({ errors: [] });
  await roll.fetchJobs();
  await revealLinkedJob();
}

/** @param {Watch} watch */
function showWatchErrors({ errors }) {
  byId("watch-errors").replaceChildren();
  for (const { receipt, error } of errors) {
    const heading = make("h2", "", receipt === null ? "tearoff.toml cannot be used" : `${receipt} has failed`);
    byId("watch-errors").append(make("section", "", heading, make("pre", "", error)));
  }
}

/** @type {Record<string, (data: any) => void>} */
const HANDLERS = {
  open: () => startAfresh().catch(toast),
  closed: panel.showDisconnected,
  state: panel.showState,
  printer: panel.showPrinter,
  watch: showWatchErrors,
  job: roll.add,
  cleared: roll.clear,
  trouble: ({ error }) => toast(error),
};

/** @param {ServerEvent} event */
function handle({ name, data }) {
  HANDLERS[name](data);
}

function joinRelay() {
  const { port } = new SharedWorker("relay.js", { type: "module" });
  port.onmessage = (message) => handle(message.data);
  addEventListener("pagehide", () => port.postMessage("closing"), { once: true });
}

onTransfer((captures) => (isEditing() ? editor.open(captures[0]) : print(captures)));
addEventListener("hashchange", () => revealLinkedJob().catch(toast));
// This also comes when the Back button brings the page out of the browser's cache.
if ("SharedWorker" in window) addEventListener("pageshow", joinRelay);
else openStream(handle);
