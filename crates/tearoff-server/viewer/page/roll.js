// The roll of receipts: which jobs it shows, as paper or as a list, and which one is chosen.

/** @import { Summary } from "./api.js" */
import * as api from "./api.js";
import { choose, chosen, isInspectorInUse, point } from "./choice.js";
import { byId, toast } from "./dom.js";
import { Receipt } from "./receipt.js";

/** Receipts on the page at first, and added by each press of the button below them. */
const PAGE_SIZE = 30;
const MAX_REMEMBERED_JOBS = 3000;
/** A flood of jobs is drawn no more often than this. */
const REDRAW_MS = 120;

const searchField = /** @type {HTMLInputElement} */ (byId("search"));
const compactSwitch = /** @type {HTMLInputElement} */ (byId("compact"));

/** @type {Summary[]} Oldest first. */
let jobs = [];
/** @type {Set<number> | undefined} The jobs that the search has found, if there is a search. */
let found;
/** @type {Map<number, Receipt>} */
const receipts = new Map();
let maxShown = PAGE_SIZE;
/** The newest job at the last redraw. */
let lastDrawnId = 0;
/** Is 0 while no redraw is planned. */
let redrawTimer = 0;

/** Is 0 if there is no job. */
function lastJobId() {
  return jobs.at(-1)?.id ?? 0;
}

function redraw() {
  const followsNewJob = lastJobId() > lastDrawnId && !isStudyingOlderJob();
  jobs = jobs.slice(-MAX_REMEMBERED_JOBS);
  const matching = jobs.filter(({ id }) => found?.has(id) ?? true);
  const shownJobs = matching.slice(-maxShown);
  removeOtherReceipts(shownJobs);
  addMissingReceipts(shownJobs);
  lastDrawnId = lastJobId();
  byId("empty").hidden = jobs.length > 0;
  byId("tools").hidden = jobs.length === 0;
  byId("no-match").hidden = jobs.length === 0 || matching.length > 0;
  byId("older").hidden = matching.length <= maxShown;

  const isChosenShown = chosen?.element.isConnected;
  if (followsNewJob || !isChosenShown) choose(receipts.get(shownJobs.at(-1)?.id ?? 0));
}

function isStudyingOlderJob() {
  if (chosen?.summary.id === lastDrawnId) return false;
  return isInspectorInUse() || byId("desk").scrollTop > 0;
}

/** @param {Summary[]} shownJobs */
function removeOtherReceipts(shownJobs) {
  const shownIds = new Set(shownJobs.map(({ id }) => id));
  for (const [id, receipt] of receipts) {
    if (shownIds.has(id)) continue;
    receipt.element.remove();
    receipts.delete(id);
  }
}

/**
 * Puts each new receipt above the next older one.
 * @param {Summary[]} shownJobs
 */
function addMissingReceipts(shownJobs) {
  /** @type {Element | null} */
  let older = null;
  for (const job of shownJobs) {
    let receipt = receipts.get(job.id);
    if (!receipt) {
      receipt = new Receipt(job, { choose, point });
      receipt.element.classList.toggle("fresh", job.id > lastDrawnId);
      byId("roll").insertBefore(receipt.element, older);
      receipts.set(job.id, receipt);
    }
    older = receipt.element;
  }
}

/** Asks the server which jobs match the search field, and redraws. */
async function searchAndRedraw() {
  const words = searchField.value.trim();
  const ids = words ? (await api.search(words)).ids : undefined;
  // The user may have typed more meanwhile.
  if (words !== searchField.value.trim()) return;
  found = ids && new Set(ids);
  redraw();
}

function planRedraw() {
  if (redrawTimer !== 0) return;
  redrawTimer = setTimeout(() => {
    redrawTimer = 0;
    searchAndRedraw().catch(toast);
  }, REDRAW_MS);
}

/** @param {Summary} job */
export function add(job) {
  if (job.id > lastJobId()) jobs.push(job);
  planRedraw();
}

export function clear() {
  jobs = [];
  maxShown = PAGE_SIZE;
  redraw();
}

/** Fetches the jobs that the server has. Events may bring newer ones meanwhile, and those are kept. */
export async function fetchJobs() {
  const listed = (await api.jobs()).jobs;
  const lastListedId = listed.at(-1)?.id ?? 0;
  jobs = [...listed, ...jobs.filter(({ id }) => id > lastListedId)];
  planRedraw();
}

/**
 * Chooses a job and scrolls to it, whatever the page was showing.
 * @param {number} id
 */
export async function reveal(id) {
  if (id > lastJobId()) await fetchJobs();
  const place = jobs.findIndex((job) => job.id === id);
  if (place < 0) return toast(`The server has no job ${id}. It forgets the oldest jobs, and all of them when it stops.`);
  searchField.value = "";
  found = undefined;
  maxShown = Math.max(maxShown, jobs.length - place);
  redraw();
  const receipt = receipts.get(id);
  await choose(receipt);
  receipt?.element.scrollIntoView({ block: "start" });
}

searchField.addEventListener("input", planRedraw);
compactSwitch.addEventListener("change", () => byId("roll").classList.toggle("compact", compactSwitch.checked));
byId("older").addEventListener("click", () => {
  maxShown += PAGE_SIZE;
  redraw();
});
