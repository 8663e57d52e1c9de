// `tearoff/web`: the printer as WebAssembly, in a browser or in Node. types/web.d.ts describes it.

/** @import { Report } from "../types/common.cjs" */
/** @import * as api from "../types/web.js" */
import { loadModule } from "./files.js";
import { TearoffError, call, print } from "./printing.js";
import * as wasm from "./tearoff.js";

export { TearoffError };

/** @param {api.Capture} capture */
function toBytes(capture) {
  if (typeof capture === "string") return new TextEncoder().encode(capture);
  if (typeof capture === "object" && capture !== null) return new Uint8Array(/** @type {ArrayBuffer} */ (capture));
  throw new TypeError(`a capture must be a Uint8Array or a string, not ${typeof capture}`);
}

/**
 * @param {string} report as JSON
 * @returns {api.Finding[]}
 */
function findingsOf(report) {
  /** @type {Report} */
  const { printer, diagnostics } = JSON.parse(report);
  return diagnostics.map((finding) => ({ ...finding, printer }));
}

/** @type {typeof api.render} */
export async function render(data, options = {}) {
  // The printout's memory is freed when the job that refers to it is collected.
  const printout = await print(toBytes(data), options);
  const report = printout.report();
  const { printer, width, height, text, items, events } = JSON.parse(report);
  return {
    printer,
    width,
    height,
    text,
    items,
    events,
    diagnostics: findingsOf(report),
    data: printout.bytes(),
    notes: printout.notes(),
    png: async (how) => /** @type {Uint8Array<ArrayBuffer>} */ (call(() => printout.png(how?.style ?? "strip"))),
    check: async () => findingsOf(call(() => printout.checkedReport())),
    commands: async () => JSON.parse(printout.commands()),
  };
}

/** @type {typeof api.check} */
export async function check(data, { printers: names = ["generic-80"], set, from } = {}) {
  const capture = toBytes(data);
  const models = names.includes("all") ? (await printers()).map(({ name }) => name) : names;
  const findings = [];
  for (const printer of models) {
    const printout = await print(capture, { printer, set, from });
    findings.push(...findingsOf(call(() => printout.checkedReport())));
    printout.free();
  }
  return findings;
}

/** @type {typeof api.printers} */
export async function printers() {
  await loadModule();
  return JSON.parse(wasm.printers());
}
