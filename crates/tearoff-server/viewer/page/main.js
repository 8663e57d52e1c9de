// Follows the server's events, and keeps the roll of receipts in step with its jobs.

/** @import { Item, Printer, Summary } from "./api.js" */
import * as api from "./api.js";
import { byId, toast } from "./dom.js";
import "./intake.js";
import * as listing from "./listing.js";
import * as panel from "./panel.js";
import { Receipt } from "./receipt.js";

/** Receipts on the page at first, and added by each press of the button below them. */
const PAGE_SIZE = 30;
const MAX_REMEMBERED_JOBS = 3000;
/** A flood of jobs is drawn no more often than this. */
const REDRAW_MS = 120;
const RECONNECT_MS = 1000;

/** @type {Summary[]} Oldest first. */
let jobs = [];
/** @type {Map<number, Receipt>} */
const receipts = new Map();
/** @type {Receipt | undefined} */
let chosen;
/** @type {Printer | undefined} */
let printer;
let maxShown = PAGE_SIZE;
/** Is 0 while no redraw is planned. */
let redrawTimer = 0;

/** @param {Receipt} [receipt] */
function choose(receipt) {
  if (receipt === chosen) return;
  if (chosen) chosen.chosen = false;
  chosen = receipt;
  if (chosen) chosen.chosen = true;
  listing.show(chosen).catch(toast);
}

/**
 * @param {Receipt} receipt
 * @param {Item} [item]
 */
function point(receipt, item) {
  if (item) choose(receipt);
  if (receipt === chosen) listing.highlight(item, "listing");
}

/** Is 0 if there is no job. */
function lastJobId() {
  return jobs.at(-1)?.id ?? 0;
}

function redraw() {
  redrawTimer = 0;
  if (!printer) return;
  const lastDrawnId = Math.max(0, ...receipts.keys());
  const followsNewJob = lastJobId() > lastDrawnId && !isStudyingOlderJob(lastDrawnId);

  jobs = jobs.slice(-MAX_REMEMBERED_JOBS);
  const shownJobs = jobs.slice(-maxShown);
  removeOtherReceipts(shownJobs);
  addMissingReceipts(shownJobs, printer, lastDrawnId);
  byId("empty").hidden = jobs.length > 0;
  byId("older").hidden = jobs.length <= maxShown;

  const isChosenShown = chosen?.element.isConnected;
  if (followsNewJob || !isChosenShown) choose(receipts.get(lastJobId()));
}

/** @param {number} lastDrawnId */
function isStudyingOlderJob(lastDrawnId) {
  if (chosen?.summary.id === lastDrawnId) return false;
  return byId("inspector").matches(":hover, :focus-within") || byId("desk").scrollTop > 0;
}

/** @param {Summary[]} shownJobs */
function removeOtherReceipts(shownJobs) {
  for (const [id, receipt] of receipts) {
    if (shownJobs.some((job) => job.id === id)) continue;
    receipt.element.remove();
    receipts.delete(id);
  }
}

/**
 * Puts each new receipt above the next older one.
 * @param {Summary[]} shownJobs
 * @param {Printer} printer
 * @param {number} lastDrawnId
 */
function addMissingReceipts(shownJobs, { dpi }, lastDrawnId) {
  /** @type {Element | null} */
  let older = null;
  for (const job of shownJobs) {
    let receipt = receipts.get(job.id);
    if (!receipt) {
      receipt = new Receipt(job, dpi, { choose, point });
      receipt.element.classList.toggle("fresh", job.id > lastDrawnId);
      byId("roll").insertBefore(receipt.element, older);
      receipts.set(job.id, receipt);
    }
    older = receipt.element;
  }
}

function planRedraw() {
  if (redrawTimer === 0) redrawTimer = setTimeout(redraw, REDRAW_MS);
}

/** @param {Summary} job */
function addJob(job) {
  if (job.id > lastJobId()) jobs.push(job);
  planRedraw();
}

function forgetJobs() {
  jobs = [];
  maxShown = PAGE_SIZE;
  redraw();
}

/** Fetches the jobs that the server has already. Events may bring newer ones meanwhile, and those are kept. */
async function reloadJobs() {
  forgetJobs();
  const listed = await api.jobs();
  const firstIdFromEvents = jobs[0]?.id ?? Infinity;
  const earlier = listed.jobs.filter(({ id }) => id < firstIdFromEvents);
  jobs = [...earlier, ...jobs];
  planRedraw();
}

/** Starts afresh on each connection, since the server may be another one, with other jobs under the same ids. */
function connect() {
  const events = new EventSource("api/events");
  /** @type {(name: string, listener: (data: any) => void) => void} */
  const on = (name, listener) => events.addEventListener(name, (event) => listener(JSON.parse(event.data)));
  events.addEventListener("open", reloadJobs);
  events.addEventListener("error", () => {
    events.close();
    panel.showDisconnected();
    setTimeout(connect, RECONNECT_MS);
  });
  on("state", panel.showState);
  on("printer", (now) => {
    printer = now;
    panel.showPrinter(now);
  });
  on("job", addJob);
  on("cleared", forgetJobs);
  on("trouble", ({ error }) => toast(error));
}

byId("older").addEventListener("click", () => {
  maxShown += PAGE_SIZE;
  redraw();
});
connect();
