// The chosen job, which the inspector shows.

/** @import { Summary } from "./api.js" */
/** @import { Finding, Item } from "./printout.js" */
/** @import { Receipt } from "./receipt.js" */
import * as api from "./api.js";
import { byId, downloadLink, make, toast } from "./dom.js";
import { editJob } from "./editing.js";
import { Inspector } from "./inspector.js";

const inspector = new Inspector();
inspector.element.hidden = true;
byId("desk").after(inspector.element);

/** @type {Receipt | undefined} */
export let chosen;
/** Ends when the inspector shows the chosen job. */
let showing = Promise.resolve();

/**
 * @param {Receipt} [receipt]
 * @param {Finding} [finding] one to scroll to
 */
export async function choose(receipt, finding) {
  if (receipt !== chosen) {
    if (chosen) chosen.chosen = false;
    chosen = receipt;
    if (chosen) chosen.chosen = true;
    inspector.element.hidden = !receipt;
    if (receipt) showing = show(receipt).catch(toast);
  }
  await showing;
  if (finding && receipt === chosen) inspector.goTo(finding);
}

/**
 * @param {Receipt} receipt
 * @param {Item} [item] what the pointer is over
 */
export function point(receipt, item) {
  if (item) choose(receipt);
  if (receipt === chosen) inspector.follow(item);
}

export function isInspectorInUse() {
  return inspector.element.matches(":hover, :focus-within");
}

/** @param {Receipt} receipt */
async function show(receipt) {
  const { id, title, bytes } = receipt.summary;
  const [{ printout, paper }, listing] = await Promise.all([receipt.load(), api.listing(id)]);
  // The user may have chosen another job meanwhile.
  if (chosen !== receipt) return;
  const heading = title ? `Job ${id} · ${title}` : `Job ${id}`;
  inspector.show({ title: heading, bytes, printout, listing, paper, actions: actionsFor(receipt.summary) });
  inspector.scrollToTop();
}

/** @param {Summary} job */
function actionsFor(job) {
  const edit = make("button", "", "Edit");
  edit.title = "Change the bytes and redraw them on any printer, without printing";
  edit.addEventListener("click", () => editJob(job).catch(toast));
  const link = Object.assign(make("a", "button", "Link"), { href: `#job-${job.id}`, title: "The address of this job" });
  const route = `api/jobs/${job.id}`;
  return [
    edit,
    link,
    downloadLink("PNG", `${route}/png?style=paper`, `job-${job.id}.png`),
    downloadLink("Bytes", `${route}/bin`, `job-${job.id}.bin`),
    downloadLink("Text", `${route}/text`, `job-${job.id}.txt`),
  ];
}
