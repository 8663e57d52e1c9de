// The server's API, and the shapes of its answers.

/**
 * @typedef {{ offset: number, length: number }} Span
 * @typedef {{ id: number, time: number, source: string, bytes: number, title: string }} Summary
 * @typedef {Span & { x: number, y: number, width: number, height: number }} Item
 * @typedef {Span & { rule: string, severity: string, message: string, help: string }} Finding
 * @typedef {Span & { notation: string, meaning: string }} Command
 * @typedef {{ kind: string, offset: number, y?: number }} PrinterEvent
 * @typedef {{ width: number, height: number, text: string, items: Item[], events: PrinterEvent[],
 *   diagnostics: Finding[] }} Report
 * @typedef {{ name: string, dpi: { x: number, y: number }, address: string, pty: string | null, busy: boolean,
 *   held: number, printed: string }} Printer
 * @typedef {Record<string, boolean>} State
 */

/**
 * Throws the server's own words if it refuses.
 * @param {string} route
 * @param {string} [method]
 * @param {BodyInit} [body]
 */
async function call(route, method, body) {
  const response = await fetch(`api/${route}`, { method, body });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

/** @type {() => Promise<{ jobs: Summary[] }>} */
export const jobs = () => call("jobs");

/** @type {(id: number) => Promise<Report>} */
export const report = (id) => call(`jobs/${id}`);

/** @type {(id: number) => Promise<{ commands: Command[], omitted: number }>} */
export const commands = (id) => call(`jobs/${id}/commands`);

/** @type {(capture: BodyInit) => Promise<{ held?: boolean, jobs?: number[], notes: string[] }>} */
export const print = (capture) => call("jobs", "POST", capture);

/** @type {(changes: State) => Promise<State>} */
export const set = (changes) => call("state", "PATCH", JSON.stringify(changes));

export const powerCycle = () => call("power-cycle", "POST");

export const forgetJobs = () => call("jobs", "DELETE");

/**
 * Whether two stretches of the stream share a byte. An empty one counts as the byte that it stands before.
 * @param {Span} a
 * @param {Span} b
 */
export function overlap(a, b) {
  const endOfA = a.offset + Math.max(a.length, 1);
  const endOfB = b.offset + Math.max(b.length, 1);
  return a.offset < endOfB && b.offset < endOfA;
}
