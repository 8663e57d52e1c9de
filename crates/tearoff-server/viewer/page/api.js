// The server's routes, and the shapes of its answers. Those below viewer/ are only for this page.

/** @import { Listing, Model, Preview, Printout } from "./printout.js" */

/**
 * @typedef {{ id: number, time: number, source: string, bytes: number, title: string, receipt?: string,
 *   printer?: string }} Summary
 * @typedef {{ name: string, address: string, pty: string | null, busy: boolean, held: number, printed: string }} Printer
 * @typedef {Record<string, boolean>} State
 * @typedef {{ errors: { receipt: string | null, error: string }[] }} Watch
 */

/**
 * Throws the server's own words if it refuses.
 * @param {string} route
 * @param {string} [method]
 * @param {BodyInit} [body]
 */
async function request(route, method, body) {
  const response = await fetch(route, { method, body });
  if (!response.ok) throw new Error((await response.json()).error);
  return response;
}

/** @type {(...args: Parameters<typeof request>) => Promise<any>} */
const call = async (...args) => (await request(...args)).json();

/** @type {() => Promise<{ jobs: Summary[] }>} */
export const jobs = () => call("api/jobs");

/** @type {(words: string) => Promise<{ ids: number[] }>} */
export const search = (words) => call(`viewer/search?${new URLSearchParams({ words })}`);

/**
 * @param {number} id
 * @returns {Promise<Printout>}
 */
export async function printout(id) {
  const { report, dpi } = await call(`viewer/jobs/${id}`);
  return { report, dpi, picture: `viewer/jobs/${id}/png` };
}

/** @type {(id: number) => Promise<Listing>} */
export const listing = (id) => call(`api/jobs/${id}/commands`);

/** @type {(id: number) => Promise<Blob>} */
export const bytes = async (id) => (await request(`api/jobs/${id}/bin`)).blob();

/** @type {() => Promise<Model[]>} */
export const models = () => call("viewer/printers");

/**
 * Prints on a fresh printer, and leaves the live one alone.
 * @param {Blob} capture
 * @param {{ printer: string, from: string }} options
 * @returns {Promise<Preview>}
 */
export async function preview(capture, options) {
  const answer = await call(`viewer/preview?${new URLSearchParams(options)}`, "POST", capture);
  return { ...answer, picture: URL.createObjectURL(decode(answer.png, "image/png")), bytes: decode(answer.bytes) };
}

/**
 * @param {string} base64
 * @param {string} [type]
 */
function decode(base64, type) {
  return new Blob([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))], { type });
}

/** @type {(capture: BodyInit) => Promise<{ held?: boolean, jobs?: number[], notes: string[] }>} */
export const print = (capture) => call("api/jobs", "POST", capture);

/** @type {(changes: State) => Promise<State>} */
export const set = (changes) => call("api/state", "PATCH", JSON.stringify(changes));

export const powerCycle = () => call("api/power-cycle", "POST");

export const forgetJobs = () => call("api/jobs", "DELETE");
